package org.riserva.service.server;

import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.service.scheduler.CloseScheduler;

/**
 * What the health checks report. Everything is down until the application has started.
 *
 * <p>Nothing may be injected here. Payara answers {@code /health} while the application starts, and
 * a check that asked for the archive then would deadlock with the start: each would hold one of
 * CDI's lock on that bean and the EJB container's lock on its singletons.
 */
@ApplicationScoped
public class Vitals {
  private volatile @Nullable Started started;

  private record Started(Archive archive, CloseScheduler scheduler) {}

  public void watch(Archive archive, CloseScheduler scheduler) {
    started = new Started(archive, scheduler);
  }

  public boolean databaseIsUp() {
    Started parts = started;
    if (parts == null) {
      return false;
    }
    try {
      parts.archive().read(transaction -> transaction.ledger().latest());
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }

  public boolean schedulerIsUp() {
    Started parts = started;
    return parts != null && parts.scheduler().isWorking();
  }
}
