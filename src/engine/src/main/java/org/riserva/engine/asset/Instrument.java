package org.riserva.engine.asset;

/** The terms from which an asset's value after a shock is found. */
public sealed interface Instrument
    permits Bond, InterestSwap, CurrencyForward, LookThrough, SuppliedValues {

  /** The terms of a holding that is so many times as large. */
  Instrument times(double factor);
}
