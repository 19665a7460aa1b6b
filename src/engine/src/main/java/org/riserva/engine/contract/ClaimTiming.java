package org.riserva.engine.contract;

/** When deaths and surrenders are counted and paid. */
public enum ClaimTiming {
  /** On the anniversary that ends their policy year, as in the papers. */
  ANNIVERSARY,
  MONTH_END,
  MONTH_START;

  public boolean monthly() {
    return this != ANNIVERSARY;
  }
}
