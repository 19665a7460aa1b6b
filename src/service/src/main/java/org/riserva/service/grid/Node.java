package org.riserva.service.grid;

import java.io.IOException;

/** Another node of the cluster. */
interface Node {
  /** Its address in the grid, as the operator listed it. */
  String name();

  /**
   * Waits for the answer of the node's {@link Helper}.
   *
   * @throws IOException if the node has left, is silent for too long, or refuses or fails
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  <T> T ask(Request<T> request) throws IOException;
}
