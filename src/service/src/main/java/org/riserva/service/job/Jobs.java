package org.riserva.service.job;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.archive.Archive;
import org.riserva.archive.run.RunStatus;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.analysis.Analyses;
import org.riserva.service.audit.Audits;
import org.riserva.service.installation.Disks;
import org.riserva.service.installation.Outage;

/**
 * Does replays and comparisons one at a time, for callers who ask later how far they are. They
 * change nothing and can be asked for again, so they are kept in this node's memory only.
 */
public class Jobs {
  static final int MOST_UNDER_WAY = 10;
  private static final int MOST_KEPT = 100;
  private static final Duration KEPT_FOR = Duration.ofDays(1);
  private static final System.Logger LOG = System.getLogger(Jobs.class.getName());

  private final Archive archive;
  private final Audits audits;
  private final Analyses analyses;
  private final Disks disks;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  /** Oldest first. */
  private final List<Job> jobs = new ArrayList<>();

  public Jobs(Archive archive, Audits audits, Analyses analyses, Disks disks) {
    this.archive = archive;
    this.audits = audits;
    this.analyses = analyses;
    this.disks = disks;
  }

  /** Queues {@link Audits#replay}. If the caller has the same under way, that is returned. */
  public JobView replay(Caller caller, long runId) {
    archive.read(transaction -> new Access(transaction, caller).runWithResults(runId));
    return queue(new Job.Order(caller.name(), runId, null), owner -> audits.replay(owner, runId));
  }

  /** Queues {@link Analyses#compare}, likewise. */
  public JobView compare(Caller caller, long runId, long otherRunId) {
    Analyses.requireComparable(
        archive.read(transaction -> new Access(transaction, caller).runWithResults(runId)),
        archive.read(transaction -> new Access(transaction, caller).runWithResults(otherRunId)));
    return queue(
        new Job.Order(caller.name(), runId, otherRunId),
        owner -> analyses.compare(owner, runId, otherRunId));
  }

  /** One of the caller's own jobs, while they may still read its run. */
  public JobView get(Caller caller, String id) {
    return own(caller, id).view();
  }

  public JobView cancel(Caller caller, String id) {
    Job job = own(caller, id);
    if (!job.end(RunStatus.CANCELLED, null, archive.now())) {
      throw Refusal.conflict("The job has ended already.");
    }
    return job.view();
  }

  /** Cancels every job, as the server stops. */
  public synchronized void stop() {
    jobs.forEach(job -> job.end(RunStatus.CANCELLED, null, archive.now()));
    worker.shutdown();
  }

  private Job own(Caller caller, String id) {
    Job job =
        find(id)
            .filter(found -> found.order().user().equals(caller.name()))
            .orElseThrow(
                () ->
                    Refusal.notFound(
                        "such job of yours on this node. Jobs are forgotten after a day, and at a restart"));
    archive.read(transaction -> new Access(transaction, caller).run(job.order().runId()));
    return job;
  }

  private synchronized Optional<Job> find(String id) {
    forgetOld();
    return jobs.stream().filter(job -> job.id().equals(id)).findFirst();
  }

  private synchronized JobView queue(Job.Order order, Function<Caller, Object> work) {
    List<Job> underWay = jobs.stream().filter(job -> !job.hasLeft()).toList();
    for (Job job : underWay) {
      if (job.order().equals(order)) {
        return job.view();
      }
    }
    if (underWay.size() >= MOST_UNDER_WAY) {
      throw Refusal.busy("jobs");
    }
    var job = new Job(order, archive.now());
    jobs.add(job);
    forgetOld();
    worker.execute(() -> perform(job, work));
    return job.view();
  }

  private void forgetOld() {
    Instant limit = archive.now().minus(KEPT_FOR);
    jobs.removeIf(job -> job.endedBefore(limit));
    if (jobs.size() > MOST_KEPT) {
      jobs.stream().filter(Job::hasLeft).findFirst().ifPresent(jobs::remove);
    }
  }

  private void perform(Job job, Function<Caller, Object> work) {
    try {
      job.begin();
      Object outcome = work.apply(new Caller(job.order().user(), job));
      job.end(RunStatus.COMPLETED, outcome, archive.now());
    } catch (CancellationException e) {
      job.end(RunStatus.CANCELLED, null, archive.now());
    } catch (Refusal e) {
      String why =
          Stream.concat(Stream.of(e.getMessage()), e.problems().stream().map(Object::toString))
              .collect(Collectors.joining("\n"));
      job.end(RunStatus.FAILED, why, archive.now());
    } catch (RuntimeException | Error e) {
      LOG.log(Level.ERROR, "Fault in job " + job.id(), e);
      String unexplained = "The server's log has the cause under the reference " + job.id() + ".";
      job.end(
          RunStatus.FAILED,
          disks.explain(e).map(Outage::message).orElse(unexplained),
          archive.now());
    }
  }
}
