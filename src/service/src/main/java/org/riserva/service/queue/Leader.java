package org.riserva.service.queue;

import org.riserva.archive.run.Run;

/** This node as the leader of closes, be it alone or among others. */
@FunctionalInterface
public interface Leader {
  Pipeline pipeline(Run run);

  /** Does the work unless another node is leading a close, and tells whether it did. */
  default boolean lead(Runnable work) {
    work.run();
    return true;
  }
}
