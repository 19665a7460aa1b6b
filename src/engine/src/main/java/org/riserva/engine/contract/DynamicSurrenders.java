package org.riserva.engine.contract;

import java.util.List;

/**
 * An extra yearly surrender rate d, which turns the ordinary rate w into 1 − (1 − w)(1 − d). It is
 * read from a line through some points, which is flat beyond its ends.
 *
 * @param points by rising gap
 * @param benchmarkTerm of the yield, in years, with which policyholders compare what is credited
 */
public record DynamicSurrenders(List<Point> points, int benchmarkTerm) {
  /**
   * One point of the line.
   *
   * @param gap the credited rate less the benchmark; or a linked policy's units over its floor,
   *     less 1
   */
  public record Point(double gap, double rate) {}

  /** Multiplies d, but moves it by no more than a limit, and to 1 at most. */
  public record Shock(double factor, double mostChange) {
    /** No dynamic surrenders at all. */
    public static final Shock OFF = new Shock(0, 1);

    public static final Shock UNCHANGED = new Shock(1, 1);

    public double apply(double rate) {
      double change = Math.max(-mostChange, Math.min(mostChange, (factor - 1) * rate));
      return Math.min(1, rate + change);
    }
  }

  public DynamicSurrenders {
    points = List.copyOf(points);
    for (int i = 1; i < points.size(); i++) {
      if (!(points.get(i).gap() > points.get(i - 1).gap())) {
        throw new IllegalArgumentException("the gaps of dynamic surrenders must rise");
      }
    }
    if (points.isEmpty() || benchmarkTerm < 1) {
      throw new IllegalArgumentException("dynamic surrenders need a point and a benchmark");
    }
  }

  /** The line's rate at a gap. */
  public double at(double gap) {
    Point left = points.get(0);
    for (int i = 1; i < points.size() && gap > left.gap(); i++) {
      Point right = points.get(i);
      if (gap < right.gap()) {
        return left.rate()
            + (gap - left.gap()) / (right.gap() - left.gap()) * (right.rate() - left.rate());
      }
      left = right;
    }
    return left.rate();
  }
}
