package org.riserva.close;

import java.util.Locale;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.valuation.Effort;

/**
 * The engine's estimate of a close, beside the heap that this program has.
 *
 * @param neededHeapBytes the least for the close and for what else the program holds
 * @param seconds the valuation's rough time on this machine's processors
 */
public record Forecast(long neededHeapBytes, long heapBytes, double seconds) {
  private static final long MEGABYTE = 1 << 20;

  /** A collector keeps back part of what {@code -Xmx} gives it: the parallel one a ninth. */
  private static final double USABLE_SHARE = 0.85;

  private static final int STEP_MEGABYTES = 64;

  public static Forecast of(Inputs inputs, Options options) {
    Effort effort = Engine.estimate(inputs, options.threads());
    return new Forecast(
        effort.leastHeapBytes() + options.heapTaken(),
        Runtime.getRuntime().maxMemory(),
        effort.seconds());
  }

  public boolean fits() {
    return neededHeapBytes <= heapBytes;
  }

  /** Throws {@link SmallHeapException} unless the close fits. */
  public void requireFit() {
    if (!fits()) {
      throw new SmallHeapException(describe());
    }
  }

  /** The estimate in words, or else the heap to set. */
  public String describe() {
    String heap =
        String.format(
            Locale.ROOT,
            "The close needs about %,d MB of heap, and Java has %,d MB.",
            (neededHeapBytes + MEGABYTE - 1) / MEGABYTE,
            heapBytes / MEGABYTE);
    long steps = (long) Math.ceil(neededHeapBytes / USABLE_SHARE / MEGABYTE / STEP_MEGABYTES);
    return fits()
        ? heap + " It takes roughly " + time() + "."
        : heap
            + " Start Riserva with JAVA_TOOL_OPTIONS=-Xmx"
            + steps * STEP_MEGABYTES
            + "m or more.";
  }

  private String time() {
    if (seconds < 120) {
      return Math.max(2, Math.round(seconds)) + " seconds";
    }
    return seconds < 7200
        ? Math.round(seconds / 60) + " minutes"
        : Math.round(seconds / 3600) + " hours";
  }
}
