package org.riserva.engine.leecarter;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * The mortality index forecast as a random walk with drift, k(t) = k(t − 1) + drift + σ ε (Cocozza
 * et al., equation 16).
 *
 * <p>With n yearly changes observed, the forecast h years ahead has the variance σ² h (1 + h / n):
 * the walk's own, and that of the estimated drift. The errors of a and b are not included.
 *
 * @param volatility σ, the sample standard deviation of the yearly changes
 * @param confidence the probability that each interval is meant to hold, such as 0.95
 */
public record IndexForecast(double drift, double volatility, double confidence, List<Point> years) {

  /** One future year's central forecast and the ends of its interval. */
  public record Point(int year, double k, double lower, double upper) {}

  public IndexForecast {
    years = List.copyOf(years);
  }

  /** Forecasts {@code horizon} years past the last of a model that has at least three. */
  public static IndexForecast of(LeeCarter model, int horizon, double confidence) {
    List<LeeCarter.Year> past = model.years();
    int changes = past.size() - 1;
    if (changes < 2) {
      throw new IllegalArgumentException("a forecast interval needs at least three years");
    }
    double squares = 0;
    for (int t = 1; t <= changes; t++) {
      double surprise = past.get(t).k() - past.get(t - 1).k() - model.drift();
      squares += surprise * surprise;
    }
    double volatility = StrictMath.sqrt(squares / (changes - 1));
    double z = new NormalDistribution().inverseCumulativeProbability((1 + confidence) / 2);
    List<Point> years = new ArrayList<>();
    for (int h = 1; h <= horizon; h++) {
      int year = model.yearSpan().last() + h;
      double k = model.index(year);
      double width = z * volatility * StrictMath.sqrt(h * (1 + (double) h / changes));
      years.add(new Point(year, k, k - width, k + width));
    }
    return new IndexForecast(model.drift(), volatility, confidence, years);
  }
}
