package org.riserva.service.access;

import java.util.concurrent.CancellationException;
import org.riserva.engine.parallel.Progress;

/**
 * Whoever waits for long work. As the progress of a valuation, it ends that once they have left.
 */
public interface Audience extends Progress {
  Audience PRESENT = () -> false;

  boolean hasLeft();

  /** Whether waiting takes one of the server's HTTP threads, of which there are only so many. */
  default boolean holdsAThread() {
    return true;
  }

  /** Throws {@link CancellationException} if nobody waits any more. */
  default void requirePresent() {
    if (hasLeft()) {
      throw new CancellationException("Nobody waits for this any more");
    }
  }

  @Override
  default void advanced(Phase phase, int done, int total) {
    requirePresent();
  }
}
