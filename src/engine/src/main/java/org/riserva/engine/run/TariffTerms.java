package org.riserva.engine.run;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffMortality;
import org.riserva.engine.market.Fund;
import org.riserva.engine.mortality.AgeBasis;

/** A {@link Tariff} as the results repeat it, with names in place of its fund and tables. */
public record TariffTerms(
    Product product,
    PremiumType premium,
    double technicalRate,
    @Nullable Participation participation,
    double minimumRate,
    @Nullable String fund,
    String firstOrderTable,
    String secondOrderTable,
    double secondOrderScale,
    AgeBasis ageBasis,
    Surrender surrender,
    double managementFee,
    double annualExpense,
    boolean suppliedFactors,
    Features features) {

  public static TariffTerms of(Tariff tariff) {
    Fund fund = tariff.fund();
    TariffMortality mortality = tariff.mortality();
    return new TariffTerms(
        tariff.product(),
        tariff.premium(),
        tariff.technicalRate(),
        tariff.participation(),
        tariff.minimumRate(),
        fund == null ? null : fund.name(),
        mortality.firstOrder().name(),
        mortality.secondOrder().name(),
        mortality.secondOrderScale(),
        mortality.ageBasis(),
        tariff.surrender(),
        tariff.managementFee(),
        tariff.annualExpense(),
        tariff.factors() != null,
        tariff.features());
  }
}
