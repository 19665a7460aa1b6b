package org.riserva.service.grid;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.riserva.close.Options;
import org.riserva.engine.valuation.Tasks;
import org.riserva.engine.valuation.ValuedBlock;

/**
 * One close, as its leader sees it. Each processor of each node is a seat, and a task goes to the
 * next free one. A node's seats open once it is ready, so nobody waits for a slow reader. If a node
 * fails in any way its seats are dropped and its tasks take others: the leader's own always remain.
 * The engine merges results by their numbers, so who did a task leaves no trace in them.
 */
final class SpreadClose implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(SpreadClose.class.getName());

  private final Assignment assignment;
  private final Own leader;
  private final List<Lent> helpers = new ArrayList<>();
  private final Set<Seats> lost = ConcurrentHashMap.newKeySet();
  private final ExecutorService escorts = Executors.newCachedThreadPool();
  private final CompletableFuture<List<double[][]>> means = new CompletableFuture<>();
  private final Phase paths;
  private final Phase policies;

  /** Has the other nodes start reading the bundle, while the leader does the same. */
  SpreadClose(Assignment assignment, int ownThreads, List<Node> others) {
    this.assignment = assignment;
    leader = new Own(ownThreads);
    for (Node node : others) {
      try {
        helpers.add(new Lent(node, node.ask(new Request.Open(assignment))));
      } catch (IOException e) {
        log(Level.WARNING, "node " + node.name() + " takes no work: " + e.getMessage());
      }
    }
    paths = new Phase("paths");
    policies = new Phase("policies");
    helpers.forEach(helper -> escorts.execute(() -> escort(helper)));
  }

  /** The same options, with a waiting thread for each seat. */
  Options spread(Options options) {
    return options.withThreads(seats()).withSpread(SpreadTasks::new);
  }

  @Override
  public void close() {
    means.cancel(false);
    escorts.shutdownNow();
    logWork(leader);
    for (Lent helper : helpers) {
      logWork(helper);
      try {
        helper.node().ask(new Request.End(assignment.id()));
      } catch (IOException e) {
        // It drops the bundle when the next close opens, or this node leaves.
        log(Level.DEBUG, helper.name() + " was not told of the end: " + e.getMessage());
      }
    }
  }

  private int seats() {
    return leader.count() + helpers.stream().mapToInt(Lent::count).sum();
  }

  /** Opens a helper's seats for each phase, as soon as it has what that phase needs. */
  private void escort(Lent helper) {
    try {
      helper.node().ask(new Request.Ready(assignment.id()));
      paths.admit(helper);
      var request = new Request.UseMeans(assignment.id(), means.join());
      // One at a time: each copy on its way out takes heap.
      synchronized (this) {
        helper.node().ask(request);
      }
      policies.admit(helper);
    } catch (IOException e) {
      drop(helper, e);
    } catch (CancellationException e) {
      log(Level.INFO, "the close ended before " + helper.name() + " was ready for its policies");
    }
  }

  private void drop(Seats helper, IOException cause) {
    if (lost.add(helper)) {
      log(
          Level.WARNING,
          helper.name() + " is lost, and others do its tasks: " + cause.getMessage());
    }
  }

  private void logWork(Seats node) {
    log(
        Level.INFO,
        "%s did %s blocks of paths and %s of policies"
            .formatted(node.name(), paths.doneBy(node), policies.doneBy(node)));
  }

  private void log(Level level, String message) {
    LOG.log(level, assignment.run() + ": " + message);
  }

  private final class SpreadTasks implements Tasks {
    private final Tasks local;

    SpreadTasks(Tasks local) {
      this.local = local;
    }

    @Override
    public double[][] simulate(int block) {
      return paths.perform(
          () -> local.simulate(block),
          node -> node.ask(new Request.Simulate(assignment.id(), block)));
    }

    @Override
    public void useMeans(double[][][] exported) {
      means.complete(List.of(exported));
      local.useMeans(exported);
    }

    @Override
    public ValuedBlock value(int block) {
      return policies.perform(
          () -> local.value(block),
          node -> Request.Value.read(node.ask(new Request.Value(assignment.id(), block))));
    }
  }

  @FunctionalInterface
  private interface Remote<T> {
    T on(Node node) throws IOException;
  }

  /** The free seats for one kind of task. */
  private final class Phase {
    private final String name;
    private final Map<Seats, Integer> done = new ConcurrentHashMap<>();

    /** Fair, because the task that has waited longest is the one that the merge needs next. */
    private final BlockingQueue<Seats> free = new ArrayBlockingQueue<>(seats(), true);

    Phase(String name) {
      this.name = name;
      admit(leader);
    }

    void admit(Seats node) {
      free.addAll(Collections.nCopies(node.count(), node));
    }

    <T> T perform(Supplier<T> here, Remote<T> there) {
      while (true) {
        Seats seat = take();
        if (lost.contains(seat)) {
          continue;
        }
        try {
          T result = seat instanceof Lent lent ? there.on(lent.node()) : here.get();
          count(seat);
          return result;
        } catch (IOException e) {
          drop(seat, e);
        } finally {
          free.add(seat);
        }
      }
    }

    int doneBy(Seats node) {
      return done.getOrDefault(node, 0);
    }

    private void count(Seats node) {
      if (done.merge(node, 1, Integer::sum) == 1) {
        log(Level.INFO, node.name() + " has done its first block of " + name);
      }
    }

    private Seats take() {
      try {
        return free.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the run was interrupted");
      }
    }
  }

  /** A node in the close, with the number of tasks that it does at once. */
  private sealed interface Seats {
    int count();

    String name();
  }

  private record Own(int count) implements Seats {
    @Override
    public String name() {
      return "the leader";
    }
  }

  private record Lent(Node node, int count) implements Seats {
    @Override
    public String name() {
      return "node " + node.name();
    }
  }
}
