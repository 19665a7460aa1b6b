package org.riserva.engine.mortality;

/** Picks the column of a mortality table. */
public enum Sex {
  MALE,
  FEMALE
}
