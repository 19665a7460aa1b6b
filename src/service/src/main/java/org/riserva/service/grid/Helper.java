package org.riserva.service.grid;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.lang.System.Logger.Level;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.close.Options;
import org.riserva.close.Share;
import org.riserva.engine.valuation.Tasks;
import org.riserva.service.installation.Workbench;

/**
 * Does tasks of the close that another node leads, and writes nothing to the archive. The cluster
 * values one run at a time, so a new close ends the one before.
 */
final class Helper implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Helper.class.getName());

  private final Archive archive;
  private final Workbench workbench;
  private final String build;
  private final Predicate<UUID> isMember;
  private final Executor inContext;

  /** One thread, so that no two bundles are open at once. */
  private final ExecutorService reader = Executors.newSingleThreadExecutor();

  private volatile @Nullable Session current;
  private volatile boolean leading;

  Helper(
      Archive archive,
      Workbench workbench,
      String build,
      Predicate<UUID> isMember,
      Executor inContext) {
    this.archive = archive;
    this.workbench = workbench;
    this.build = build;
    this.isMember = isMember;
    this.inContext = inContext;
  }

  String build() {
    return build;
  }

  boolean isLeading() {
    return leading;
  }

  /** Tells those who ask, for as long as the work takes, that this node leads a close itself. */
  void whileLeading(Runnable work) {
    leading = true;
    try {
      work.run();
    } finally {
      leading = false;
    }
  }

  /** Starts on the bundle, and tells how many tasks this node can do at once. */
  synchronized int open(Assignment assignment) {
    if (!assignment.build().equals(build)) {
      throw new IllegalStateException("it has engine " + build + ", not " + assignment.build());
    }
    endCurrent();
    var session = new Session(assignment);
    reader.execute(session::run);
    current = session;
    return session.options.threads();
  }

  /** Waits until the close's bundle has been read, and works with its tasks. */
  <T> T with(UUID close, Function<Tasks, T> work) {
    Session session = current;
    if (session == null || !session.assignment.id().equals(close)) {
      throw new IllegalStateException("it has left that close");
    }
    T result = work.apply(session.tasks.join());
    // Nothing is vouched for that was computed while the bundle was being closed.
    session.requireOpen();
    return result;
  }

  synchronized void end(UUID close) {
    Session session = current;
    if (session != null && session.assignment.id().equals(close)) {
      endCurrent();
    }
  }

  @Override
  public synchronized void close() {
    endCurrent();
    reader.shutdown();
  }

  private void endCurrent() {
    Session session = current;
    current = null;
    if (session != null) {
      session.ended.countDown();
    }
  }

  /** Keeps one bundle open, until its close ends or its leader is gone. */
  private final class Session {
    private final Assignment assignment;
    private final Options options;
    private final CompletableFuture<Tasks> tasks = new CompletableFuture<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    Session(Assignment assignment) {
      this.assignment = assignment;
      options =
          Options.defaults()
              .withOverrides(assignment.overrides())
              .withProgress((phase, done, total) -> requireOpen());
    }

    void run() {
      try {
        inContext.execute(this::hold);
      } finally {
        tasks.completeExceptionally(new IllegalStateException("it could not read the bundle"));
        end(assignment.id());
      }
    }

    private void hold() {
      try {
        requireOpen();
        workbench.use(
            folder -> {
              Share.take(assignment.bundle().copyInto(folder, archive), options, this::lend);
              return true;
            });
      } catch (CancellationException e) {
        LOG.log(Level.INFO, assignment.run() + " ended before this node was ready for it");
      } catch (RuntimeException | OutOfMemoryError e) {
        LOG.log(Level.WARNING, "This node cannot help with " + assignment.run(), e);
      }
    }

    private void lend(Tasks ready) {
      tasks.complete(ready);
      try {
        boolean over = false;
        while (!over) {
          over = ended.await(1, SECONDS) || !isMember.test(assignment.leader());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } finally {
        ended.countDown();
      }
    }

    void requireOpen() {
      if (ended.getCount() == 0) {
        throw new CancellationException("it has left that close");
      }
    }
  }
}
