package org.riserva.engine.contract;

import java.util.ArrayList;
import java.util.List;

/** The combinations of terms that the model defines. Anything else is refused by name. */
public final class TariffRules {
  private TariffRules() {}

  public static List<Flaw> flaws(Tariff tariff) {
    List<Flaw> flaws = new ArrayList<>();
    boolean linked = tariff.product().linked();
    if (tariff.fund() == null && (linked || tariff.discretionary())) {
      flaws.add(new Flaw("fund", "a participating or linked tariff needs a fund"));
    }
    if (linked && tariff.premium() != PremiumType.SINGLE) {
      flaws.add(new Flaw("premium", "a linked tariff can only be valued with a single premium"));
    }
    if (linked && tariff.participation() != null) {
      flaws.add(new Flaw("participation", "a linked tariff takes the whole return of its fund"));
    }
    if (tariff.product().follows() != Product.Follows.UNITS && tariff.managementFee() != 0) {
      flaws.add(new Flaw("management_fee", "only a unit-linked tariff has a management fee"));
    }
    if (tariff.factors() != null && !takesFactors(tariff)) {
      flaws.add(
          new Flaw(
              "tariff",
              "supplied factors apply only to participating tariffs with single or indexed"
                  + " premiums"));
    }
    flaws.addAll(FeatureRules.flaws(tariff));
    return flaws;
  }

  private static boolean takesFactors(Tariff tariff) {
    return tariff.participation() != null
        && (tariff.premium() == PremiumType.SINGLE || tariff.premium() == PremiumType.INDEXED);
  }
}
