package org.riserva.engine.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.simulation.ScenarioLayout.Index;

/**
 * How given scenarios meet today's curve, before they are rescaled to it.
 *
 * @param martingaleTests of the deflator, each index and the bond nearest to ten years, at a few
 *     years. Every series is tested at every whole year too, and its worst failure is added
 * @param start for each bond
 */
public record ScenarioChecks(List<MartingaleTest> martingaleTests, List<Start> start) {
  private static final double LEVEL = 0.001;
  private static final double LISTED_TERM = 10;

  /**
   * Today's spot rates at one term, compounded annually.
   *
   * @param scenarios that of the scenario which is furthest from the curve
   * @param passed whether the two are within ten basis points
   */
  public record Start(double term, double curve, double scenarios, boolean passed) {
    private static final double LIMIT = 0.001;
  }

  public ScenarioChecks {
    martingaleTests = List.copyOf(martingaleTests);
    start = List.copyOf(start);
  }

  static ScenarioChecks of(
      ScenarioLayout layout, ScenarioMoments moments, Curve curve, @Nullable Curve realCurve) {
    Tester tester = new Tester(layout, moments);
    tester.test(MartingaleSums.BOND, ScenarioLayout.DEFLATOR, curve, true);
    for (Index index : layout.indices()) {
      Curve prices = index == Index.CONSUMER_PRICES ? realCurve : years -> 1;
      if (prices != null) {
        tester.test(index.code().replace('_', ' '), layout.series(index), prices, true);
      }
    }
    double listed =
        Collections.min(layout.terms(), Comparator.comparingDouble(k -> Math.abs(k - LISTED_TERM)));
    List<Start> start = new ArrayList<>();
    for (double term : layout.terms()) {
      int series = layout.bond(start.size());
      String name = BigDecimal.valueOf(term).stripTrailingZeros().toPlainString() + "-year bond";
      tester.test(name, series, years -> curve.discount(years + term), term == listed);
      double log = moments.startFurthestFrom(series, StrictMath.log(curve.discount(term)));
      double own = StrictMath.expm1(-log / term);
      double rate = curve.spotRate(term);
      start.add(new Start(term, rate, own, Math.abs(own - rate) <= Start.LIMIT));
    }
    return new ScenarioChecks(tester.tests, start);
  }

  private static final class Tester {
    private final ScenarioLayout layout;
    private final ScenarioMoments moments;
    private final List<MartingaleTest> tests = new ArrayList<>();
    private final double listedQuantile;

    /** Wider, so that all the unlisted tests together fail by chance no more often than one. */
    private final double otherQuantile;

    Tester(ScenarioLayout layout, ScenarioMoments moments) {
      this.layout = layout;
      this.moments = moments;
      TDistribution law = new TDistribution(Math.max(1, layout.scenarios() - 1));
      listedQuantile = law.inverseCumulativeProbability(1 - LEVEL / 2);
      int all = layout.width() * Math.max(1, layout.years());
      otherQuantile = law.inverseCumulativeProbability(1 - LEVEL / 2 / all);
    }

    void test(String asset, int series, Curve prices, boolean listed) {
      List<MartingaleTest> own = new ArrayList<>();
      List<MartingaleTest> failures = new ArrayList<>();
      for (int year = 1; year <= layout.years(); year++) {
        boolean shown = listed && MartingaleSums.YEARS.contains(year);
        int date = 12 * year / layout.step();
        double mean = moments.mean(date, series) / prices.discount(year);
        double error = moments.standardError(date, series) / prices.discount(year);
        // A skewed sample that lacks its largest values has both too low a mean and too low a
        // spread.
        double band = (shown ? listedQuantile : otherQuantile) * error / Math.min(1, mean);
        MartingaleTest test = MartingaleSums.test(asset, year, mean, error, band);
        if (shown) {
          own.add(test);
        } else if (!test.passed()) {
          failures.add(test);
        }
      }
      failures.stream()
          .max(Comparator.comparingDouble(test -> Math.abs(test.mean() - 1) / test.halfWidth()))
          .ifPresent(own::add);
      own.sort(Comparator.comparingInt(MartingaleTest::years));
      tests.addAll(own);
    }
  }
}
