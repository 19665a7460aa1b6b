package org.riserva.engine.contract;

/** Whether a policy can be surrendered, and for what. */
public enum SurrenderBasis {
  /** The paid-up sum, discounted to maturity or at its single premium. */
  PAID_UP,
  /** The interim reserve, or the units. */
  RESERVE,
  /** It lapses without value. */
  NOTHING,
  /** It cannot be surrendered. */
  NONE;

  public boolean pays() {
    return this == PAID_UP || this == RESERVE;
  }
}
