package org.riserva.engine.scr;

/** The scenarios of the life module, which run through {@link #CATASTROPHE}, then of the market. */
public enum Risk {
  MORTALITY,
  LONGEVITY,
  DISABILITY,
  EXPENSE,
  REVISION,
  LAPSE_UP,
  LAPSE_DOWN,
  LAPSE_MASS,
  CATASTROPHE,
  INTEREST_UP,
  INTEREST_DOWN,
  EQUITY_TYPE1,
  EQUITY_TYPE2,
  INFRASTRUCTURE,
  INFRASTRUCTURE_CORPORATE,
  PROPERTY,
  SPREAD,
  CONCENTRATION,
  CURRENCY_UP,
  CURRENCY_DOWN,
  /** The spread shock on securitisations; {@link #SPREAD} is that on bonds and loans. */
  SECURITISATION;

  public boolean life() {
    return compareTo(CATASTROPHE) <= 0;
  }
}
