package org.riserva.engine.risk;

import java.util.List;

/** The exposures of the first-order reserve's parts (De Felice and Moriconi 2002, chapter 7). */
public record Sensitivities(Parts portfolio, List<TariffParts> tariffs) {

  /** The benefits are the survival and the death benefits together. */
  public record Parts(Exposure premiums, Exposure benefits, Exposure survival, Exposure death) {}

  /** The parts of one tariff. */
  public record TariffParts(String tariff, Parts parts) {}
}
