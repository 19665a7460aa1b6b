package org.riserva.service.scheduler;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.quartz.JobPersistenceException;
import org.quartz.impl.jdbcjobstore.JobStoreTX;
import org.quartz.spi.OperableTrigger;

/**
 * Keeps {@code DisallowConcurrentExecution} true across nodes. When one node starts a job while
 * another holds that job's next trigger, Quartz 2.5 has the second hand the trigger back as waiting
 * instead of blocked. It then fires at once, and the job runs on both.
 */
final class ExclusiveStore extends JobStoreTX {
  private volatile long lastLook = System.nanoTime();

  @Override
  public List<OperableTrigger> acquireNextTriggers(long noLaterThan, int most, long window)
      throws JobPersistenceException {
    List<OperableTrigger> triggers = super.acquireNextTriggers(noLaterThan, most, window);
    lastLook = System.nanoTime();
    return triggers;
  }

  /** How long ago Quartz's own thread last took the store's lock and looked for work. */
  Duration sinceLastLook() {
    return Duration.ofNanos(System.nanoTime() - lastLook);
  }

  @Override
  protected void releaseAcquiredTrigger(Connection connection, OperableTrigger trigger)
      throws JobPersistenceException {
    super.releaseAcquiredTrigger(connection, trigger);
    String state = checkBlockedState(connection, trigger.getJobKey(), STATE_WAITING);
    try {
      getDelegate()
          .updateTriggerStateFromOtherState(connection, trigger.getKey(), state, STATE_WAITING);
    } catch (SQLException e) {
      throw new JobPersistenceException("A trigger cannot be blocked again", e);
    }
  }
}
