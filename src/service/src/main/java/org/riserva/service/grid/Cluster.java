package org.riserva.service.grid;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.run.Run;
import org.riserva.close.Close;
import org.riserva.service.bundle.StoredBundle;
import org.riserva.service.installation.Installation;
import org.riserva.service.installation.Workbench;
import org.riserva.service.queue.Leader;
import org.riserva.service.queue.Pipeline;

/**
 * This node's part in a cluster. Quartz decides which node leads a close, and hands it to another
 * if the leader dies; the other nodes help. Without {@code RISERVA_GRID_MEMBERS} it closes alone.
 */
public class Cluster implements Leader {
  private static final System.Logger LOG = System.getLogger(Cluster.class.getName());

  private final Archive archive;
  private final Workbench workbench;
  private final Installation installation;
  private volatile @Nullable Membership membership;

  private record Membership(Members members, Helper helper) {}

  public Cluster(Archive archive, Workbench workbench, Installation installation) {
    this.archive = archive;
    this.workbench = workbench;
    this.installation = installation;
  }

  /**
   * Joins the other nodes, if there are to be any. It comes before the scheduler's start, so that a
   * node with another engine never leads a close either.
   *
   * @param inContext runs work on the calling thread, within the application's context
   * @throws IllegalStateException if a running node has another engine
   */
  public void join(Executor inContext) {
    if (installation.setting("RISERVA_GRID_MEMBERS").isPresent()) {
      join(new DataGrid(inContext), Close.engine().toString(), inContext);
    }
  }

  void join(Members members, String build, Executor inContext) {
    members.others().forEach(node -> requireSameEngine(node, build));
    var helper = new Helper(archive, workbench, build, members::has, inContext);
    members.serve(helper);
    membership = new Membership(members, helper);
    LOG.log(
        Level.INFO,
        "This node has engine %s, and sees these others: %s"
            .formatted(build, members.others().stream().map(Node::name).toList()));
  }

  /** Stops helping. The leader has this node's tasks done again. */
  public void leave() {
    Membership left = membership;
    membership = null;
    if (left != null) {
      left.members().withdraw();
      left.helper().close();
    }
  }

  /**
   * Quartz takes a node for dead if it is some seconds late, and then runs the queue on two nodes.
   * Each would take the run from the other until it failed, so a node that still answers keeps it.
   */
  @Override
  public boolean lead(Runnable work) {
    Membership joined = membership;
    if (joined == null) {
      return Leader.super.lead(work);
    }
    if (joined.members().others().stream().anyMatch(Cluster::isLeading)) {
      return false;
    }
    joined.helper().whileLeading(work);
    return true;
  }

  /** The command line's pipeline, with the tasks spread over the nodes that are up. */
  @Override
  public Pipeline pipeline(Run run) {
    Membership joined = membership;
    if (joined == null) {
      return Close::run;
    }
    Members members = joined.members();
    StoredBundle stored = archive.read(transaction -> StoredBundle.of(transaction, run.bundle()));
    return (bundle, out, options) -> {
      var assignment =
          Assignment.of(
              run.subject(), members.self(), joined.helper().build(), stored, options.overrides());
      try (var close = new SpreadClose(assignment, options.threads(), members.others())) {
        return Close.run(bundle, out, close.spread(options));
      }
    };
  }

  private static boolean isLeading(Node node) {
    try {
      return node.ask(new Request.Leading());
    } catch (IOException e) {
      return false;
    }
  }

  private static void requireSameEngine(Node node, String build) {
    String theirs;
    try {
      theirs = node.ask(new Request.Identify());
    } catch (IOException e) {
      // It may be starting too. Each close compares the engines again.
      LOG.log(Level.INFO, "Node " + node.name() + " does not name its engine: " + e.getMessage());
      return;
    }
    if (!theirs.equals(build)) {
      throw new IllegalStateException(
          "This node has engine %s, but node %s has %s. To upgrade, stop every node first."
              .formatted(build, node.name(), theirs));
    }
  }
}
