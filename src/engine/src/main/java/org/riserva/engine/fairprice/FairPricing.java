package org.riserva.engine.fairprice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.valuation.NotComputed;

/**
 * The participating tariffs in Bacinello's market of one constant rate and one volatility.
 *
 * @param marketRate today's one-year rate, continuously compounded
 */
public record FairPricing(double marketRate, List<TariffFairness> tariffs) {

  /**
   * One participating tariff.
   *
   * @param volatility of its fund over the coming year
   * @param fairParticipation at which a year's crediting costs what the fund earns
   * @param hedgePut the price of a year's put on one unit of reserve, struck at the minimum rate
   * @param hedgeCost the same on the tariff's traditional reserve, where that is positive
   * @param specimen the premiums of an endowment on the tariff's terms
   * @param notComputed why any of these is absent
   */
  public record TariffFairness(
      String tariff,
      double minimumRate,
      double participation,
      @Nullable Double volatility,
      @Nullable Double fairParticipation,
      @Nullable Double hedgePut,
      @Nullable Double hedgeCost,
      @Nullable Specimen specimen,
      List<NotComputed> notComputed) {}

  /** Bacinello's endowment on a tariff's financial terms and first-order table. */
  public record Specimen(Sex sex, int age, int term, double sumInsured, FairPremiums premiums) {}
}
