package org.riserva.service.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A question about health that is answered in time, even if what it asks hangs. Those who ask
 * meanwhile share the one question, so a monitor cannot pile up threads.
 */
final class Probe<T> {
  private final Supplier<T> question;
  private final T otherwise;
  private final Duration patience;
  private @Nullable FutureTask<T> latest;
  private long deadline;

  /** A probe whose answer is {@code otherwise} if the question fails or takes too long. */
  Probe(Supplier<T> question, T otherwise, Duration patience) {
    this.question = question;
    this.otherwise = otherwise;
    this.patience = patience;
  }

  T answer() {
    FutureTask<T> asked;
    long millis;
    synchronized (this) {
      if (latest == null || latest.isDone()) {
        latest = new FutureTask<>(question::get);
        deadline = System.nanoTime() + patience.toNanos();
        var thread = new Thread(latest, "riserva-health");
        thread.setDaemon(true);
        thread.start();
      }
      asked = latest;
      millis = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
    }
    try {
      return asked.get(millis, MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      return otherwise;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return otherwise;
    }
  }
}
