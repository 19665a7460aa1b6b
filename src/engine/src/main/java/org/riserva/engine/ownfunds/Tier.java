package org.riserva.engine.ownfunds;

/** The quality of an own-fund item (Dir. Art. 94). */
public enum Tier {
  UNRESTRICTED,
  /** Tier 1 that is limited to a share of all tier 1. */
  RESTRICTED,
  TWO,
  THREE
}
