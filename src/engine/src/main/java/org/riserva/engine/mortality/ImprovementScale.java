package org.riserva.engine.mortality;

/**
 * Yearly rates of mortality improvement: q(x, y) = q(x, y − 1) (1 − s(x, y)). A negative rate is a
 * worsening. Ages and years beyond the scale's edges have the rate of the nearest edge.
 */
public final class ImprovementScale {
  private final int firstAge;
  private final int firstYear;

  /** −ln(1 − s) by age and year. */
  private final double[][] trends;

  /** The running sums of {@link #trends} over the years. */
  private final double[][] sums;

  private ImprovementScale(int firstAge, int firstYear, double[][] trends) {
    this.firstAge = firstAge;
    this.firstYear = firstYear;
    this.trends = trends;
    this.sums = new double[trends.length][];
    for (int x = 0; x < trends.length; x++) {
      sums[x] = trends[x].clone();
      for (int y = 1; y < sums[x].length; y++) {
        sums[x][y] += sums[x][y - 1];
      }
    }
  }

  /** From {@code rates[i][j]}, the rate s below 1 at age firstAge + i in year firstYear + j. */
  public static ImprovementScale ofRates(int firstAge, int firstYear, double[][] rates) {
    double[][] trends = new double[rates.length][];
    for (int x = 0; x < rates.length; x++) {
      trends[x] = new double[rates[x].length];
      for (int y = 0; y < rates[x].length; y++) {
        trends[x][y] = -StrictMath.log1p(-rates[x][y]);
      }
    }
    return new ImprovementScale(firstAge, firstYear, trends);
  }

  /** From trends F by age, as the DAV publishes them: q(x, y) = q(x, y − 1) exp(−F(x)). */
  public static ImprovementScale ofTrends(int firstAge, double... byAge) {
    double[][] trends = new double[byAge.length][];
    for (int x = 0; x < byAge.length; x++) {
      trends[x] = new double[] {byAge[x]};
    }
    return new ImprovementScale(firstAge, 0, trends);
  }

  /**
   * This scale until the year {@code from}, the target from the year {@code to}, and between them a
   * straight line in the trend F = −ln(1 − s). This is how DAV 2004 R passes from its start trend
   * to its target trend.
   */
  public ImprovementScale fadingTo(ImprovementScale target, int from, int to) {
    if (to <= from) {
      throw new IllegalArgumentException("the transition must end after it starts");
    }
    int lowAge = Math.min(firstAge, target.firstAge);
    int endAge = Math.max(firstAge + trends.length, target.firstAge + target.trends.length);
    int lowYear = trends[0].length == 1 ? from : Math.min(from, firstYear);
    int endYear = Math.max(to + 1, target.firstYear + target.trends[0].length);
    double[][] blended = new double[endAge - lowAge][endYear - lowYear];
    for (int age = lowAge; age < endAge; age++) {
      for (int year = lowYear; year < endYear; year++) {
        double passed = Math.max(0, Math.min(1, (double) (year - from) / (to - from)));
        blended[age - lowAge][year - lowYear] =
            (1 - passed) * trend(age, year) + passed * target.trend(age, year);
      }
    }
    return new ImprovementScale(lowAge, lowYear, blended);
  }

  /** The ratio q(age, year) / q(age, baseYear), for a year before or after the base year. */
  public double factor(int age, int baseYear, int year) {
    return StrictMath.exp(sumThrough(age, baseYear) - sumThrough(age, year));
  }

  private double sumThrough(int age, int year) {
    int column = column(year);
    return sums[row(age)][column] + (year - firstYear - column) * trend(age, year);
  }

  private double trend(int age, int year) {
    return trends[row(age)][column(year)];
  }

  private int row(int age) {
    return Math.max(0, Math.min(trends.length - 1, age - firstAge));
  }

  private int column(int year) {
    return Math.max(0, Math.min(trends[0].length - 1, year - firstYear));
  }
}
