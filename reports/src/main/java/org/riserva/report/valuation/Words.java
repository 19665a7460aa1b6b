package org.riserva.report.valuation;

import java.util.Locale;

/** Turns the engine's names into a reader's words. */
final class Words {
  private Words() {}

  /** PURE_ENDOWMENT becomes "Pure endowment". */
  static String of(Enum<?> constant) {
    return capitalised(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
