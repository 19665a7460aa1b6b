package org.riserva.engine.leecarter;

/**
 * One age of a population in one calendar year.
 *
 * @param deaths may be fractional, as the Human Mortality Database's are
 * @param exposure central exposure: the years lived at that age
 * @param weight the cell's weight in the fit; 0 leaves it out
 */
public record Observation(double deaths, double exposure, double weight) {
  /** A cell about which nothing is known. */
  public static final Observation MISSING = new Observation(0, 0, 0);

  public Observation {
    if (!(deaths >= 0 && exposure >= 0 && weight >= 0)) {
      throw new IllegalArgumentException("deaths, exposure and weight cannot be negative");
    }
  }

  /** The lives at the start of the year, taking deaths to fall at its middle. */
  double initialExposure() {
    return exposure + deaths / 2;
  }

  boolean observed() {
    return weight > 0 && exposure > 0;
  }

  boolean hasDeaths() {
    return observed() && deaths > 0;
  }
}
