package org.riserva.service.scheduler;

import java.time.Duration;

/** The scheduler's jobs, each with how often it looks for work that it was not woken for. */
public enum Task {
  /**
   * The month-, quarter- and year-end job. It also has a trigger at the time of each next close.
   */
  PERIOD_END(Duration.ofMinutes(1)),
  VALUATION(Duration.ofSeconds(10)),
  MAIL(Duration.ofSeconds(15)),
  HOUSEKEEPING(Duration.ofHours(1));

  private final Duration interval;

  Task(Duration interval) {
    this.interval = interval;
  }

  Duration interval() {
    return interval;
  }
}
