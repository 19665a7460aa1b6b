package org.riserva.service.server;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.service.installation.Disks;
import org.riserva.service.installation.Outage;
import org.riserva.service.scheduler.CloseScheduler;

/**
 * What the health checks report. The database and the scheduler are down until the application has
 * started.
 *
 * <p>Nothing may be injected here. Payara answers {@code /health} while the application starts, and
 * a check that asked for the archive then would deadlock with the start: each would hold one of
 * CDI's lock on that bean and the EJB container's lock on its singletons.
 */
@ApplicationScoped
public class Vitals {
  private static final Duration PATIENCE = Duration.ofSeconds(4);

  private volatile @Nullable Started started;

  private record Started(
      Probe<Boolean> database, Probe<Boolean> scheduler, Probe<Optional<String>> disks) {}

  public void watch(Archive archive, CloseScheduler scheduler, Disks disks) {
    started =
        new Started(
            new Probe<>(() -> isReadable(archive), false, PATIENCE),
            new Probe<>(scheduler::isWorking, false, PATIENCE),
            new Probe<>(
                () -> disks.shortage().map(Outage::message),
                Optional.of("A disk does not answer."),
                PATIENCE));
  }

  public boolean databaseIsUp() {
    Started probes = started;
    return probes != null && probes.database().answer();
  }

  public boolean schedulerIsUp() {
    Started probes = started;
    return probes != null && probes.scheduler().answer();
  }

  /** What is wrong with a disk, if anything is. */
  public Optional<String> diskTrouble() {
    Started probes = started;
    return probes == null ? Optional.empty() : probes.disks().answer();
  }

  private static boolean isReadable(Archive archive) {
    archive.read(transaction -> transaction.ledger().latest());
    return true;
  }
}
