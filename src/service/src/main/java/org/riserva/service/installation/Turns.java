package org.riserva.service.installation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.riserva.service.access.Audience;
import org.riserva.service.access.Refusal;

/** A queue of bounded length for one kind of work, served in order of arrival. */
final class Turns {
  /** How often one who waits is asked whether they still do. */
  private static final long LOOK_MILLIS = 200;

  private final String work;
  private final int atOnce;
  private final int mostWaiting;

  /** Those at work, and then those who wait. */
  private final List<Object> line = new ArrayList<>();

  /** A queue for some work, named as in "The server is busy with other ...". */
  Turns(String work, int atOnce, int mostWaiting) {
    this.work = work;
    this.atOnce = atOnce;
    this.mostWaiting = mostWaiting;
  }

  /**
   * Does a task in its turn.
   *
   * @throws Refusal at once if the queue is full
   * @throws CancellationException if the audience leaves before its turn
   */
  <T> T take(Audience audience, Supplier<T> task) {
    Object place = join(audience);
    try {
      do {
        audience.requirePresent();
      } while (!isNext(place));
      return task.get();
    } finally {
      leave(place);
    }
  }

  private synchronized Object join(Audience audience) {
    if (audience.holdsAThread() && line.size() >= atOnce + mostWaiting) {
      throw Refusal.busy(work);
    }
    var place = new Object();
    line.add(place);
    return place;
  }

  /** If it is not, waits a little. */
  @SuppressWarnings("WaitNotInLoop") // The caller loops, and asks its audience outside the lock.
  private synchronized boolean isNext(Object place) {
    if (line.indexOf(place) < atOnce) {
      return true;
    }
    try {
      wait(LOOK_MILLIS);
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The wait was interrupted");
    }
  }

  private synchronized void leave(Object place) {
    line.remove(place);
    notifyAll();
  }
}
