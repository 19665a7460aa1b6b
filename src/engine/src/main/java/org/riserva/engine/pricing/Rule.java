package org.riserva.engine.pricing;

/** Which part of the yearly readjustment, or of a linked benefit, is valued. */
public enum Rule {
  /** The contract as written, which gives the reserve V. */
  FULL,
  /** Without any minimum, which gives B. The put is V − B. */
  BASE,
  /** The minimum alone, which gives G. The call is V − G. */
  GUARANTEED,
  /** Today's amounts at the technical rate, whatever the market does, which gives R. */
  TRADITIONAL
}
