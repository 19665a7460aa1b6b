package org.riserva.bundle;

import java.util.Map;

/**
 * Changes to a bundle for one run.
 *
 * @param settings values by setting, written as in the table, which replace the bundle's
 * @param curveShift added to every spot rate, compounded annually
 * @param mortalityScale multiplies each tariff's second-order scale
 * @param surrenderScale multiplies each surrender and paid-up rate, which is then capped at 1
 * @param expenseScale multiplies all of a tariff's expenses and its commission
 */
public record WhatIf(
    Map<String, String> settings,
    double curveShift,
    double mortalityScale,
    double surrenderScale,
    double expenseScale) {

  public static final WhatIf NONE = new WhatIf(Map.of(), 0, 1, 1, 1);

  public WhatIf {
    settings = Map.copyOf(settings);
  }
}
