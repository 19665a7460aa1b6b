package org.riserva.service.grid;

import java.util.List;
import java.util.UUID;

/** The nodes of the cluster, as this one sees them now. */
interface Members {
  /** This node's identity, which is new after each start. */
  UUID self();

  boolean has(UUID member);

  List<Node> others();

  /** Has the helper answer the other nodes from now on. */
  void serve(Helper helper);

  /** Answers no more. */
  void withdraw();
}
