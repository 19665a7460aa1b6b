package org.riserva.report.document;

/** The unit in which a report shows amounts, so that a column never needs many digits. */
public enum Scale {
  UNITS(1, 2, ""),
  THOUSANDS(1e3, 0, " thousand"),
  MILLIONS(1e6, 2, " million");

  private final double divisor;
  private final int decimals;
  private final String suffix;

  Scale(double divisor, int decimals, String suffix) {
    this.divisor = divisor;
    this.decimals = decimals;
    this.suffix = suffix;
  }

  /** Picks the scale for an insurer whose reserves are of the given size. */
  public static Scale suiting(double amount) {
    double size = Math.abs(amount);
    if (size < 1e8) {
      return UNITS;
    }
    return size < 1e9 ? THOUSANDS : MILLIONS;
  }

  public double divisor() {
    return divisor;
  }

  public String format(double amount) {
    return Figures.number(amount / divisor, decimals);
  }

  /** Names the unit, such as "EUR million". */
  public String label(String currency) {
    return currency + suffix;
  }
}
