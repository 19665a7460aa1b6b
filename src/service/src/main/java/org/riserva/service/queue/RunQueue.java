package org.riserva.service.queue;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.file.AlteredFileException;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunStatus;
import org.riserva.bundle.problem.Problem;
import org.riserva.close.BadInputException;
import org.riserva.close.SmallHeapException;
import org.riserva.service.installation.Disks;
import org.riserva.service.installation.Outage;
import org.riserva.service.installation.Workbench;
import org.riserva.service.mail.Notices;

/**
 * Values queued runs, oldest first and one at a time: a run uses every core, and more at once would
 * only add to the heap. Quartz lets one caller in across all nodes, so a run that is found running
 * was cut off, and is taken up again.
 */
public class RunQueue {
  /** Tries that may end in a fault, with waits of 10, 20, 40 and 80 seconds between them. */
  static final int MOST_FAULTS = 5;

  /** Starts of any kind, so that a run that brings the server down does not do so for ever. */
  static final int MOST_ATTEMPTS = 30;

  private static final Duration FIRST_WAIT = Duration.ofSeconds(10);
  private static final System.Logger LOG = System.getLogger(RunQueue.class.getName());

  private final Archive archive;
  private final Workbench workbench;
  private final Disks disks;
  private final Leader leader;
  private volatile boolean stopping;

  public RunQueue(Archive archive, Workbench workbench, Disks disks, Leader leader) {
    this.archive = archive;
    this.workbench = workbench;
    this.disks = disks;
    this.leader = leader;
  }

  /**
   * Works until no run is ready. If the database is away this throws, and the run stays to resume.
   */
  public void drain() {
    boolean ourTurn = true;
    while (ourTurn && !stopping && hasWork()) {
      ourTurn = leader.lead(() -> archive.write(RunQueue::claim).ifPresent(this::attempt));
    }
  }

  public boolean hasWork() {
    return archive.read(transaction -> transaction.runs().nextInQueue()).isPresent();
  }

  /** Makes a valuation under way give up, leaving its run to resume at the next start. */
  public void stop() {
    stopping = true;
  }

  private static Optional<Run> claim(Transaction transaction) {
    Optional<Run> next = transaction.runs().nextInQueue();
    if (next.isPresent()) {
      Run run = next.get();
      if (run.attempts() >= MOST_ATTEMPTS) {
        fail(
            transaction,
            run,
            "The run was cut off " + run.attempts() + " times. See the server's log.");
        return Optional.empty();
      }
      Action action = run.status() == RunStatus.RUNNING ? Action.RUN_RESUMED : Action.RUN_STARTED;
      run.begin(transaction.now());
      transaction.ledger().append(Ledger.SYSTEM, action, run);
    }
    return next;
  }

  private void attempt(Run run) {
    var attempt = new Attempt(archive, run, () -> stopping);
    try {
      workbench.use(folder -> perform(attempt, leader.pipeline(run), folder));
    } catch (CancellationException e) {
      LOG.log(Level.INFO, "Stopped working on " + run.subject());
    } catch (AlteredFileException | SmallHeapException e) {
      attempt.ifStillHeld((transaction, held) -> fail(transaction, held, describe(e)));
    } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError e) {
      LOG.log(Level.WARNING, "A fault ended attempt " + run.attempts() + " of " + run.subject(), e);
      Optional<Outage> outage = disks.explain(e);
      String cause = outage.map(Outage::message).orElseGet(() -> describe(e));
      // The heap will be no larger next time, and each try keeps the other runs waiting.
      if (outage.equals(Optional.of(Outage.OUT_OF_MEMORY))) {
        attempt.ifStillHeld((transaction, held) -> fail(transaction, held, cause));
      } else {
        attempt.ifStillHeld((transaction, held) -> retryOrFail(transaction, held, cause));
      }
    }
  }

  private static boolean perform(Attempt attempt, Pipeline pipeline, Path folder)
      throws IOException {
    try {
      return attempt.perform(pipeline, folder);
    } catch (BadInputException e) {
      String problems =
          e.problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
      return attempt.ifStillHeld((transaction, held) -> fail(transaction, held, problems));
    }
  }

  private static void retryOrFail(Transaction transaction, Run run, String fault) {
    if (run.faults() + 1 >= MOST_FAULTS) {
      fail(transaction, run, "Given up after " + MOST_FAULTS + " tries: " + fault);
    } else {
      run.postpone(fault, transaction.now().plus(FIRST_WAIT.multipliedBy(1L << run.faults())));
      transaction.ledger().append(Ledger.SYSTEM, Action.RUN_POSTPONED, run);
    }
  }

  private static void fail(Transaction transaction, Run run, String cause) {
    run.fail(cause, transaction.now());
    transaction.ledger().append(Ledger.SYSTEM, Action.RUN_FAILED, run);
    Notices.failed(transaction, run);
  }

  private static String describe(Throwable fault) {

    Throwable cause =
        fault instanceof UncheckedIOException wrapper ? requireNonNull(wrapper.getCause()) : fault;
    String message = cause.getMessage();
    return message == null
        ? "An unexpected fault. See the server's log."
        : message.replaceAll("\\p{Cntrl}+", " ");
  }
}
