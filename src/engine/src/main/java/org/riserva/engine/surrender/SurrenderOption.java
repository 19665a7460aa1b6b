package org.riserva.engine.surrender;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.valuation.NotComputed;

/**
 * The right to surrender on any future anniversary, valued on second-order mortality and gross
 * premiums.
 *
 * @param paths that the exercise rules were fitted to and valued on
 * @param total over the tariffs that were valued
 * @param notValued the tariffs that can be surrendered and were left out, and why
 */
public record SurrenderOption(
    int paths, Values total, List<Values> tariffs, List<NotComputed> notValued) {

  /**
   * The office reserve under three kinds of behaviour.
   *
   * @param tariff absent for the total
   * @param withoutSurrenders if nobody surrenders
   * @param experience at the tariff's surrender rates
   * @param rational if everyone surrenders just when that is worth more than staying; a lower
   *     bound, since the fitted rule is not the very best one
   * @param experienceOption experience less without surrenders, which is negative if they profit
   * @param rationalOption rational less without surrenders
   */
  public record Values(
      @Nullable String tariff,
      double withoutSurrenders,
      double experience,
      double rational,
      double experienceOption,
      double rationalOption) {}
}
