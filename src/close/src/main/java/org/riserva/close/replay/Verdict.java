package org.riserva.close.replay;

import java.util.Locale;

/** What a replay found. Only the first two reproduce the run. */
public enum Verdict {
  SAME_BYTES("the files of results are identical to the bit."),
  SAME_FIGURES("another engine gives the same figures, to within rounding."),
  DIFFERENT_UNDER_ANOTHER_ENGINE("another engine gives different figures."),
  DIFFERENT_UNDER_SAME_ENGINE("the engine that made the run gives different results."),
  INPUTS_REFUSED("the pack verifies, but the engine refuses its inputs."),
  NOT_VERIFIED("the evidence pack does not verify.");

  private final String meaning;

  Verdict(String meaning) {
    this.meaning = meaning;
  }

  public boolean reproduced() {
    return this == SAME_BYTES || this == SAME_FIGURES;
  }

  /** For programs, such as {@code same_bytes}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** For people. */
  public String sentence() {
    return (reproduced() ? "Reproduced: " : "NOT REPRODUCED: ") + meaning;
  }
}
