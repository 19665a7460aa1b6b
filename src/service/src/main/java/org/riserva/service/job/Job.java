package org.riserva.service.job;

import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.run.RunStatus;
import org.riserva.report.document.Document;
import org.riserva.service.access.Audience;
import org.riserva.service.audit.RunCheck;
import org.riserva.service.queue.Stage;

/**
 * One job's state. It is the audience of its own work, which therefore stops once it is cancelled.
 */
final class Job implements Audience {
  /** Who asked for what. A comparison has a second run. */
  record Order(String user, long runId, @Nullable Long otherRunId) {}

  private final String id = UUID.randomUUID().toString();
  private final Order order;
  private final Instant queuedAt;
  private RunStatus status = RunStatus.QUEUED;
  private int valuation = 1;
  private Stage stage = new Stage("Reading the stored files", 0);
  private @Nullable Instant finishedAt;

  /** A check, a document, or the words of a failure. */
  private @Nullable Object outcome;

  Job(Order order, Instant queuedAt) {
    this.order = order;
    this.queuedAt = queuedAt;
  }

  String id() {
    return id;
  }

  Order order() {
    return order;
  }

  synchronized void begin() {
    requirePresent();
    status = RunStatus.RUNNING;
  }

  /** Ends the job unless it has ended already, and tells whether it did. */
  synchronized boolean end(RunStatus how, @Nullable Object result, Instant now) {
    if (hasLeft()) {
      return false;
    }
    status = how;
    outcome = result;
    finishedAt = now;
    return true;
  }

  synchronized boolean endedBefore(Instant time) {
    return Objects.requireNonNullElse(finishedAt, Instant.MAX).isBefore(time);
  }

  @Override
  public synchronized boolean hasLeft() {
    return !status.inProgress();
  }

  @Override
  public boolean holdsAThread() {
    return false;
  }

  @Override
  public synchronized void advanced(Phase phase, int done, int total) {
    requirePresent();
    Stage next = Stage.of(phase, done, total);
    if (next.percent() < stage.percent()) {
      valuation++;
    }
    stage = next;
  }

  synchronized JobView view() {
    return new JobView(
        id,
        order.runId(),
        order.otherRunId(),
        status,
        valuation,
        status == RunStatus.RUNNING ? stage.phase() : null,
        status == RunStatus.COMPLETED ? 100 : stage.percent(),
        queuedAt,
        finishedAt,
        outcome instanceof String failure ? failure : null,
        outcome instanceof RunCheck check ? check : null,
        outcome instanceof Document document ? document : null);
  }
}
