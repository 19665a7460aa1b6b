package org.riserva.engine.contract;

/** A tariff's less common terms. */
public record Features() {
  public static final Features NONE = new Features();
}
