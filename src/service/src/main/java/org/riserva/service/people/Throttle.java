package org.riserva.service.people;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riserva.service.access.Refusal;

/**
 * Slows down guessing. After some free failures a key must wait 30 seconds, and twice as long after
 * each further one, up to a quarter of an hour. Failures are forgotten one by one as time passes.
 */
final class Throttle {
  private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

  private static final int MOST_DOUBLINGS = 10;

  private final int freeFailures;
  private final Duration memoryOfEach;
  private final Map<String, Failures> failures = new HashMap<>();

  private record Failures(long count, Instant latest) {}

  Throttle(int freeFailures, Duration memoryOfEach) {
    this.memoryOfEach = memoryOfEach;
    this.freeFailures = freeFailures;
  }

  /** Refuses while a key has to wait. */
  synchronized void admit(String key, Instant now) {
    Failures past = failures.get(key);
    if (past == null || past.count() < freeFailures) {
      return;
    }
    Duration doubled =
        FIRST_WAIT.multipliedBy(1L << Math.min(past.count() - freeFailures, MOST_DOUBLINGS));
    Instant until = past.latest().plus(Collections.min(List.of(doubled, LONGEST_WAIT)));
    if (now.isBefore(until)) {
      long seconds = Math.max(2, Duration.between(now, until).plusMillis(999).toSeconds());
      throw new Refusal(
          Refusal.Reason.THROTTLED,
          "Too many failed logins. Try again in " + seconds + " seconds.");
    }
  }

  synchronized void fail(String key, Instant now) {
    failures.values().removeIf(past -> remembered(past, now) <= 0);
    failures.merge(
        key, new Failures(1, now), (past, unused) -> new Failures(remembered(past, now) + 1, now));
  }

  synchronized void forgive(String key) {
    failures.remove(key);
  }

  private long remembered(Failures past, Instant now) {
    return past.count() - Duration.between(past.latest(), now).dividedBy(memoryOfEach);
  }
}
