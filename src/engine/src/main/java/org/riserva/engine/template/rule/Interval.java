package org.riserva.engine.template.rule;

/** A figure, and how far either way the true one may lie from it. */
record Interval(double centre, double radius) {
  static final Interval ZERO = new Interval(0, 0);

  Interval plus(Interval other) {
    return new Interval(centre + other.centre, radius + other.radius);
  }

  Interval negated() {
    return new Interval(0 - centre, radius);
  }

  Interval times(Interval other) {
    return new Interval(
        centre * other.centre,
        Math.abs(centre) * other.radius + Math.abs(other.centre) * radius + radius * other.radius);
  }

  /** A root has no tolerance of its own. */
  Interval root() {
    return new Interval(Math.sqrt(Math.max(0, centre)), 0);
  }

  /** Zero where the two overlap, and otherwise the sign of this less the other. */
  int compare(Interval other) {
    double gap = centre - other.centre;
    return Math.abs(gap) <= radius + other.radius ? 0 : (int) Math.signum(gap);
  }
}
