package org.riserva.service.scheduler;

import java.lang.System.Logger.Level;
import java.util.function.Consumer;
import org.quartz.DisallowConcurrentExecution;
import org.quartz.Job;
import org.quartz.JobExecutionContext;

/** Runs the task that its job is named after, once at a time across all nodes. */
@DisallowConcurrentExecution
record TaskJob(Consumer<Task> work) implements Job {
  private static final System.Logger LOG = System.getLogger(TaskJob.class.getName());

  /**
   * Every task is fired again soon, so a fault, such as a database that is away, is only logged.
   */
  @Override
  public void execute(JobExecutionContext context) {
    Task task = Task.valueOf(context.getJobDetail().getKey().getName());
    try {
      work.accept(task);
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "The job " + task + " will be tried again", e);
    }
  }
}
