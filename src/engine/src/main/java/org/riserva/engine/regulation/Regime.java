package org.riserva.engine.regulation;

import java.time.LocalDate;

/** A version of the Solvency II rules. */
public enum Regime {
  /** Delegated Regulation (EU) 2015/35, as amended up to 2026. */
  RULES_2016("2016"),
  /** The review: Directive (EU) 2025/2 and Delegated Regulation (EU) 2026/269. */
  RULES_2027("2027");

  private static final LocalDate REVIEW_APPLIES = LocalDate.of(2027, 1, 30);

  private final String label;

  Regime(String label) {
    this.label = label;
  }

  public static Regime inForceOn(LocalDate date) {
    return date.isBefore(REVIEW_APPLIES) ? RULES_2016 : RULES_2027;
  }

  /** The year by which bundles, results and reports name these rules. */
  public String label() {
    return label;
  }
}
