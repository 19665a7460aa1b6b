package org.riserva.engine.pricing;

import org.riserva.engine.contract.Standing;

/** What the policies of one tariff and anniversary month need to have priced. */
public final class Demand {
  private int years;
  private int limitedPremiumYears;
  private boolean floors;
  private boolean instalments;

  public void add(Standing standing) {
    years = Math.max(years, standing.years());
    int premiumYears = standing.premiumTerm() - standing.duration();
    if (premiumYears < standing.years()) {
      limitedPremiumYears = Math.max(limitedPremiumYears, premiumYears);
    }
    floors |= standing.policy().floor() > 0;
    instalments |= standing.policy().frequency() > 1;
  }

  public void add(Demand other) {
    years = Math.max(years, other.years);
    limitedPremiumYears = Math.max(limitedPremiumYears, other.limitedPremiumYears);
    floors |= other.floors;
    instalments |= other.instalments;
  }

  /** The most future anniversaries of any policy; zero if there is no policy. */
  public int years() {
    return years;
  }

  /** The longest h − t among policies whose premiums end before their cover. */
  int limitedPremiumYears() {
    return limitedPremiumYears;
  }

  boolean floors() {
    return floors;
  }

  boolean instalments() {
    return instalments;
  }
}
