package org.riserva.engine.valuation;

import org.riserva.engine.pricing.PriceBasis;

/** A basis on which a {@link Plan} values policies. */
public final class Measure {
  final int index;
  final Experience experience;
  final PriceBasis prices;

  /** Whether its legs are added up, and not only read policy by policy. */
  boolean totalled;

  /**
   * Whether the policies of funds at book value are valued on it, as they are not for a {@link
   * Total}.
   */
  boolean inBookFunds;

  Measure(int index, Experience experience, PriceBasis prices) {
    this.index = index;
    this.experience = experience;
    this.prices = prices;
  }

  public Basis basis() {
    return new Basis(experience, prices.scenario(), prices.rule());
  }
}
