package org.riserva.service.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quartz.JobBuilder;
import org.quartz.Trigger.TriggerState;
import org.quartz.TriggerBuilder;
import org.quartz.impl.jdbcjobstore.JobStoreTX;
import org.quartz.simpl.SimpleClassLoadHelper;
import org.quartz.spi.OperableTrigger;
import org.quartz.spi.SchedulerSignaler;
import org.riserva.service.OfficeTest;

/** The steps of two nodes' schedulers, in the order that would run one job on both. */
class ExclusiveStoreTest extends OfficeTest {
  @Test
  void aTriggerHandedBackWhileItsJobRunsElsewhereStaysBlocked() throws Exception {
    JobStoreTX store = JobStore.open(office.archive.database(), "race");
    store.setInstanceName("race");
    store.setInstanceId("both");
    store.initialize(new SimpleClassLoadHelper(), deaf());
    try {
      store.storeJob(JobBuilder.newJob(TaskJob.class).withIdentity("job").build(), true);
      OperableTrigger first = acquireNew(store);
      OperableTrigger second = acquireNew(store);

      assertThat(store.triggersFired(List.of(first)).get(0).getTriggerFiredBundle()).isNotNull();
      assertThat(store.triggersFired(List.of(second)).get(0).getTriggerFiredBundle()).isNull();
      store.releaseAcquiredTrigger(second);

      assertThat(store.getTriggerState(second.getKey())).isEqualTo(TriggerState.BLOCKED);
    } finally {
      store.clearAllSchedulingData();
      office.sql("delete from qrtz_fired_triggers");
    }
  }

  private static OperableTrigger acquireNew(JobStoreTX store) throws Exception {
    var trigger = (OperableTrigger) TriggerBuilder.newTrigger().forJob("job").build();
    long due = trigger.computeFirstFireTime(null).getTime();
    store.setMisfireThreshold(Integer.MAX_VALUE);
    store.storeTrigger(trigger, false);
    return store.acquireNextTriggers(due, 1, 0).get(0);
  }

  private static SchedulerSignaler deaf() {
    return (SchedulerSignaler)
        Proxy.newProxyInstance(
            SchedulerSignaler.class.getClassLoader(),
            new Class<?>[] {SchedulerSignaler.class},
            (proxy, method, arguments) -> null);
  }
}
