package org.riserva.close;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The changes that a what-if run makes to a bundle's assumptions, leaving its files as they are.
 */
public final class WhatIf {
  private static final String CURVE_SHIFT = "curve_shift";
  private static final String MORTALITY_SCALE = "mortality_scale";
  private static final String SURRENDER_SCALE = "surrender_scale";
  private static final String EXPENSE_SCALE = "expense_scale";

  /** A change worth offering in a form. Values are decimals, or carry a %. */
  public record Choice(String key, String label) {}

  public static final List<Choice> CHOICES =
      List.of(
          new Choice(CURVE_SHIFT, "Add to every spot rate (such as -0.5%)"),
          new Choice(MORTALITY_SCALE, "Multiply second-order death rates by (such as 1.1)"),
          new Choice(SURRENDER_SCALE, "Multiply surrender and paid-up rates by (such as 1.5)"),
          new Choice(EXPENSE_SCALE, "Multiply all expenses and commission by (such as 1.1)"),
          new Choice("expense_inflation", "Expense inflation"),
          new Choice("rate_volatility", "Volatility of the short rate"),
          new Choice("equity_volatility", "Equity volatility"),
          new Choice("equity_correlation", "Correlation of equity and rates"),
          new Choice("symmetric_adjustment", "Symmetric adjustment"),
          new Choice("paths", "Paths"),
          new Choice("seed", "Seed"));

  private WhatIf() {}

  /** The caution on every page of a what-if run's report; null for a real close. */
  static @Nullable String mark(SortedMap<String, String> overrides) {
    if (overrides.isEmpty()) {
      return null;
    }
    return overrides.entrySet().stream()
        .map(change -> change.getKey() + " = " + change.getValue())
        .collect(Collectors.joining(", ", "What-if run, not for filing: ", ""));
  }

  /** Any other key is a setting. The bundle's reader checks those, and the range of each value. */
  static org.riserva.bundle.WhatIf parse(SortedMap<String, String> overrides) {
    Map<String, String> settings = new TreeMap<>(overrides);
    double shift = take(settings, CURVE_SHIFT, 0);
    double mortality = take(settings, MORTALITY_SCALE, 1);
    double surrender = take(settings, SURRENDER_SCALE, 1);
    double expense = take(settings, EXPENSE_SCALE, 1);
    return new org.riserva.bundle.WhatIf(settings, shift, mortality, surrender, expense);
  }

  private static double take(Map<String, String> overrides, String key, double unchanged) {
    String text = overrides.remove(key);
    if (text == null) {
      return unchanged;
    }
    if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+) ?%?")) {
      throw new BadInputException(
          "what-if", key + " \"" + text + "\" is not a number such as 1.1 or -0.5%");
    }
    BigDecimal value = new BigDecimal(text.replace("%", "").strip());
    return value.movePointLeft(text.contains("%") ? 2 : 0).doubleValue();
  }
}
