package org.riserva.service.scheduler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quartz.JobBuilder;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.quartz.impl.DirectSchedulerFactory;
import org.quartz.impl.jdbcjobstore.InvalidConfigurationException;
import org.quartz.simpl.SimpleThreadPool;
import org.riserva.archive.Archive;
import org.riserva.evidence.Sha256;
import org.riserva.service.installation.Installation;
import org.riserva.service.installation.Wakeup;
import org.riserva.service.mail.Mailer;
import org.riserva.service.queue.Closes;
import org.riserva.service.queue.RunQueue;

/**
 * Quartz, on its database job store. Triggers are set for instants that {@code Schedule} has worked
 * out, and never by cron expressions, which skip a time that a clock change leaves out.
 */
public class CloseScheduler implements Wakeup {
  private static final System.Logger LOG = System.getLogger(CloseScheduler.class.getName());
  private static final String NAME = "riserva";

  /** How soon a node notices a trigger that another node has set. */
  private static final long IDLE_MILLIS = 5_000;

  /** No upload or run takes this long between storing a file and attaching it. */
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  /** A trigger that has not fired for this long after its time shows a scheduler that is stuck. */
  private static final Duration OVERDUE = Duration.ofMinutes(10);

  /** Quartz looks for work every few seconds, so its thread hangs or fails if it has not. */
  private static final Duration SILENT = Duration.ofSeconds(30);

  private final Archive archive;
  private final Installation installation;
  private final Closes closes;
  private final RunQueue queue;
  private final Mailer mailer;
  private volatile @Nullable Scheduler quartz;
  private volatile @Nullable ExclusiveStore store;

  public CloseScheduler(
      Archive archive, Installation installation, Closes closes, RunQueue queue, Mailer mailer) {
    this.archive = archive;
    this.installation = installation;
    this.closes = closes;
    this.queue = queue;
    this.mailer = mailer;
  }

  /**
   * Starts the jobs, and with them whatever was missed or cut off.
   *
   * @param inContext wraps the work so that Quartz's threads do it within the application's context
   */
  public void start(UnaryOperator<Consumer<Task>> inContext) {
    try {
      // Quartz looks for work only while it has a thread to spare.
      var threads = new SimpleThreadPool(Task.values().length + 1, Thread.NORM_PRIORITY);
      threads.setThreadsInheritContextClassLoaderOfInitializingThread(true);
      threads.setInstanceName(NAME);
      DirectSchedulerFactory factory = DirectSchedulerFactory.getInstance();
      store = JobStore.open(archive.database(), NAME);
      factory.createScheduler(NAME, node(), threads, store, null, 0, IDLE_MILLIS, -1);
      Scheduler scheduler = factory.getScheduler(NAME);
      var job = new TaskJob(inContext.apply(this::perform));
      scheduler.setJobFactory((fired, unused) -> job);
      quartz = scheduler;
      for (Task task : Task.values()) {
        register(scheduler, task);
      }
      scheduler.start();
    } catch (SchedulerException | SQLException | InvalidConfigurationException e) {
      throw new IllegalStateException("The scheduler cannot start", e);
    }
  }

  /** Stops the jobs, and waits for a valuation under way to give up. */
  public void stop() {
    queue.stop();
    Scheduler scheduler = quartz;
    quartz = null;
    try {
      if (scheduler != null) {
        scheduler.shutdown(true);
      }
    } catch (SchedulerException e) {
      LOG.log(Level.WARNING, "The scheduler did not stop in order", e);
    }
  }

  /** Whether Quartz has started, keeps looking for work, and fires the period-end job on time. */
  public boolean isWorking() {
    ExclusiveStore opened = store;
    if (opened == null || opened.sinceLastLook().compareTo(SILENT) > 0) {
      return false;
    }
    Scheduler scheduler = quartz;
    try {
      Trigger regular =
          scheduler == null ? null : scheduler.getTrigger(regular(Task.PERIOD_END).getKey());
      return regular != null
          && regular.getNextFireTime().toInstant().plus(OVERDUE).isAfter(Instant.now());
    } catch (SchedulerException e) {
      return false;
    }
  }

  @Override
  public void closesMayBeDue() {
    fire(Task.PERIOD_END, UUID.randomUUID().toString(), Instant.now());
  }

  @Override
  public void runQueued() {
    fire(Task.VALUATION, UUID.randomUUID().toString(), Instant.now());
  }

  private void perform(Task task) {
    switch (task) {
      case PERIOD_END -> {
        List<Instant> next = closes.advance();
        if (queue.hasWork()) {
          runQueued();
        }
        next.forEach(due -> fire(Task.PERIOD_END, "close at " + due, due));
      }
      case VALUATION -> queue.drain();
      case MAIL -> mailer.sendPending();
      case HOUSEKEEPING -> archive.files().discardUnattached(archive.now().minus(ABANDONED_AFTER));
    }
  }

  private static void register(Scheduler scheduler, Task task) throws SchedulerException {
    scheduler.scheduleJob(
        JobBuilder.newJob(TaskJob.class)
            .withIdentity(task.name())
            .storeDurably()
            .requestRecovery()
            .build(),
        Set.of(regular(task)),
        true);
  }

  private static Trigger regular(Task task) {
    return TriggerBuilder.newTrigger()
        .withIdentity("regular " + task)
        .forJob(task.name())
        .withSchedule(
            SimpleScheduleBuilder.repeatSecondlyForever(
                    Math.toIntExact(task.interval().toSeconds()))
                .withMisfireHandlingInstructionNowWithExistingCount())
        .build();
  }

  /** Sets a trigger that fires once, however late. */
  @SuppressWarnings("JavaUtilDate") // Quartz takes no Instant.
  private void fire(Task task, String name, Instant at) {
    Scheduler scheduler = quartz;
    Trigger trigger =
        TriggerBuilder.newTrigger()
            .withIdentity(name)
            .forJob(task.name())
            .startAt(Date.from(at))
            .withSchedule(
                SimpleScheduleBuilder.simpleSchedule()
                    .withMisfireHandlingInstructionIgnoreMisfires())
            .build();
    try {
      if (scheduler != null && !scheduler.checkExists(trigger.getKey())) {
        scheduler.scheduleJob(trigger);
      }
    } catch (SchedulerException e) {
      LOG.log(
          Level.WARNING, "The job " + task + " was not woken, and waits for its regular turn", e);
    }
  }

  /**
   * The same after a restart, so that a node takes up its own work without waiting to be missed.
   */
  private String node() {
    String host;
    try {
      host = InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return UUID.randomUUID().toString();
    }
    return Sha256.of((host + installation.home().toAbsolutePath()).getBytes(UTF_8))
        .substring(0, 16);
  }
}
