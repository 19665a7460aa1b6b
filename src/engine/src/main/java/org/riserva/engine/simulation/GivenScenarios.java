package org.riserva.engine.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;

/**
 * The user's own scenarios, rescaled at each date so that together they reprice any curve, their
 * bonds and their indices exactly. It is read from several threads at once.
 */
public final class GivenScenarios {
  private final ScenarioSet set;
  private final long seed;
  private final MonthFilling filling;
  private final ScenarioChecks checks;
  private final Rescaling rescaling = new Rescaling(this);

  /** By date and series: what rescaling adds to the logarithm. */
  private final double[] logScales;

  /**
   * Passes over the scenarios once.
   *
   * @param curve the one that they are tested against
   * @param realCurve the same for consumer prices, which are not tested without it
   * @param seed for the months between their dates
   */
  public GivenScenarios(ScenarioSet set, Curve curve, @Nullable Curve realCurve, long seed) {
    this.set = set;
    this.seed = seed;
    ScenarioLayout layout = set.layout();
    ScenarioMoments moments = new ScenarioMoments(set);
    logScales = new double[layout.dates() * layout.width()];
    Arrays.setAll(logScales, at -> moments.logScale(at / layout.width(), at % layout.width()));
    if (!Arrays.stream(logScales).allMatch(scale -> Math.abs(scale) < 300)) {
      throw new IllegalArgumentException("its values are too large or too small to be averaged");
    }
    filling = new MonthFilling(layout, moments, seed);
    checks = ScenarioChecks.of(layout, moments, curve, realCurve);
  }

  /** How many scenarios there are, what they give and how many years they cover. */
  public ScenarioLayout layout() {
    return set.layout();
  }

  /** How the scenarios met the curve before they were rescaled. */
  public ScenarioChecks checks() {
    return checks;
  }

  long seed() {
    return seed;
  }

  Rescaling rescaling() {
    return rescaling;
  }

  /** Some scenarios in a row, as far as a month ahead. */
  GivenBlock block(int first, int paths, int months) {
    ScenarioLayout layout = layout();
    if (months > layout.months()) {
      throw new IllegalArgumentException(
          "the scenarios cover %s years, and %s are needed"
              .formatted(layout.years(), (months + 11) / 12));
    }
    int width = layout.width();
    double[][][] dates = new double[(months + layout.step() - 1) / layout.step() + 1][width][paths];
    for (int path = 0; path < paths; path++) {
      double[] logs = set.logs(first + path);
      for (int date = 0, at = 0; date < dates.length; date++) {
        for (int series = 0; series < width; series++, at++) {
          dates[date][series][path] = logs[at] + logScales[at];
        }
      }
    }
    return new GivenBlock(
        layout, dates, date -> filling.between(date, first, dates[date - 1], dates[date]));
  }
}
