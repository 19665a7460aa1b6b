package org.riserva.service.queue;

import org.riserva.engine.parallel.Progress.Phase;

/** How far a valuation is, as users are told. The last 15% are for what follows the figures. */
public record Stage(String phase, int percent) {
  public static Stage of(Phase phase, int done, int total) {
    double share = total == 0 ? 1 : (double) done / total;
    return switch (phase) {
      case SURVEYING -> new Stage("Reading the policies", (int) (15 * share));
      case SIMULATING -> new Stage("Simulating", (int) (15 + 25 * share));
      case VALUING ->
          new Stage(
              done < total ? "Valuing the policies" : "Writing the report",
              (int) (40 + 45 * share));
    };
  }
}
