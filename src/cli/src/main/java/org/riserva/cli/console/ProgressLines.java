package org.riserva.cli.console;

import java.io.PrintWriter;
import java.time.Duration;
import org.riserva.engine.parallel.Progress;

/**
 * Reports progress in whole lines, which suit a log as well as a terminal. Quick work is silent.
 */
final class ProgressLines implements Progress {
  private static final long PAUSE = Duration.ofSeconds(1).toNanos();

  private final PrintWriter err;
  private boolean spoke;
  private long lastLine = System.nanoTime();

  ProgressLines(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void advanced(Phase phase, int done, int total) {
    // Once the work has proved long, each phase also says when it begins and ends.
    if (System.nanoTime() - lastLine >= PAUSE || (spoke && (done == 0 || done == total))) {
      spoke = true;
      lastLine = System.nanoTime();
      String work =
          switch (phase) {
            case SURVEYING -> "Surveying the policies";
            case SIMULATING -> "Simulating the market";
            case VALUING -> "Valuing the policies";
          };
      err.println(work + ": " + 100L * done / Math.max(1, total) + "%");
    }
  }
}
