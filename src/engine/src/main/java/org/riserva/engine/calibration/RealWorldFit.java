package org.riserva.engine.calibration;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Real-world CIR parameters from a history of short rates, by the simple discretisation that
 * Cocozza et al. (section 5.2) take from Chan et al. (1992):
 *
 * <pre>r(t + Δ) − r(t) = speed (mean − r(t)) Δ + volatility √(r(t) Δ) ε</pre>
 *
 * <p>Least squares with the weights 1 / (r Δ) is this equation's Gaussian maximum likelihood. Steps
 * may differ in length. If any rate is zero or negative the weights are 1 / Δ, and the volatility
 * is scaled to the average rate.
 *
 * @param meanError the standard error of the mean, by the delta method
 * @param findings in plain words, every reason not to rely on the estimate
 */
public record RealWorldFit(
    LocalDate from,
    LocalDate to,
    int observations,
    double speed,
    double speedError,
    double mean,
    double meanError,
    double volatility,
    List<String> findings) {

  private static final int FEWEST = 12;
  private static final double DAYS_A_YEAR = 365.25;

  /** The short rate on one day, as a rate a year. */
  public record Fixing(LocalDate date, double rate) {}

  public RealWorldFit {
    findings = List.copyOf(findings);
  }

  /**
   * Estimates the parameters from fixings in any order.
   *
   * @throws IllegalArgumentException if the history is too short, repeats a date, or does not
   *     revert to a positive mean
   */
  public static RealWorldFit of(List<Fixing> fixings) {
    if (fixings.size() < FEWEST) {
      throw new IllegalArgumentException(
          "a history needs at least " + FEWEST + " rates, and this has " + fixings.size());
    }
    List<Fixing> history = fixings.stream().sorted(Comparator.comparing(Fixing::date)).toList();
    boolean positive = history.stream().allMatch(fixing -> fixing.rate() > 0);
    List<Step> steps = steps(history, positive);

    double weights = 0;
    double centre = 0;
    double drift = 0;
    for (Step step : steps) {
      weights += step.weight();
      centre += step.weight() * step.rate();
      drift += step.weight() * step.slope();
    }
    centre /= weights;
    drift /= weights;
    double spread = 0;
    double pull = 0;
    for (Step step : steps) {
      spread += step.weight() * square(step.rate() - centre);
      pull -= step.weight() * (step.rate() - centre) * (step.slope() - drift);
    }
    double speed = pull / spread;
    double mean = centre + drift / speed;
    if (!(speed > 0 && mean > 0 && (positive || centre > 0))) {
      throw new IllegalArgumentException(
          "these rates do not revert to a positive mean, so they give no CIR parameters; use a"
              + " longer history, or set rate_mean_real_world yourself");
    }
    double variance = 0;
    for (Step step : steps) {
      variance += step.weight() * square(step.slope() - speed * (mean - step.rate()));
    }
    variance /= steps.size() - 2;
    double speedError = Math.sqrt(variance / spread);
    double meanError = Math.sqrt(variance / weights + square((mean - centre) * speedError)) / speed;
    return new RealWorldFit(
        history.get(0).date(),
        history.get(history.size() - 1).date(),
        history.size(),
        speed,
        speedError,
        mean,
        meanError,
        Math.sqrt(positive ? variance : variance / centre),
        findings(positive, speed > 2 * speedError && mean > 2 * meanError));
  }

  /** A change of the rate per year, with the rate it started from and its weight. */
  private record Step(double rate, double slope, double weight) {}

  private static List<Step> steps(List<Fixing> history, boolean positive) {
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i < history.size(); i++) {
      Fixing before = history.get(i - 1);
      Fixing after = history.get(i);
      double years = ChronoUnit.DAYS.between(before.date(), after.date()) / DAYS_A_YEAR;
      if (years == 0) {
        throw new IllegalArgumentException("the date " + after.date() + " has two rates");
      }
      double slope = (after.rate() - before.rate()) / years;
      steps.add(new Step(before.rate(), slope, positive ? years / before.rate() : years));
    }
    return steps;
  }

  private static List<String> findings(boolean positive, boolean significant) {
    List<String> findings = new ArrayList<>();
    if (!positive) {
      findings.add(
          "The history has rates of zero or less, which CIR cannot give. The estimate therefore"
              + " weighs all levels of the rate alike.");
    }
    if (!significant) {
      findings.add(
          "The history says little about the long-run mean: the speed or the mean is within two"
              + " standard errors of zero.");
    }
    return findings;
  }

  private static double square(double value) {
    return value * value;
  }
}
