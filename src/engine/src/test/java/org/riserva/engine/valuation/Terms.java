package org.riserva.engine.valuation;

import java.util.function.Consumer;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SuppliedFactors;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffMortality;
import org.riserva.engine.market.Fund;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.PeriodTable;

/** Builds a tariff for a test. It starts as a single-premium endowment at 2% on SI81 and SI92. */
public final class Terms {
  public static final Fund MIXED = new Fund("MIXED", 0.2, 4, 0.03);
  public static final Fund SHARES = new Fund("SHARES", 1, 0, 0.07);

  public String name = "T";
  public Product product = Product.ENDOWMENT;
  public PremiumType premium = PremiumType.SINGLE;
  public double technicalRate = 0.02;
  public Participation participation;
  public Double minimumRate;
  public Fund fund;
  public MortalityTable first = ItalianTables.SI81;
  public MortalityTable second = ItalianTables.SI92;
  public double scale = 0.75;
  public Surrender surrender = Surrender.level(0.04, 0.015);
  public double fee;
  public double expense = 30;
  public SuppliedFactors factors;
  public int frequency = 1;
  public boolean exactRule;
  public Double renewalRate;
  public boolean inflationLinked;
  public boolean annualGuarantee;
  public IndexLink index;
  public double issuerSpread;
  public double conversionRate;
  public double riskLoading;

  public static Tariff tariff(Product product, PremiumType premium, Consumer<Terms> changes) {
    Terms terms = new Terms();
    terms.product = product;
    terms.premium = premium;
    changes.accept(terms);
    return terms.build();
  }

  public Terms participating() {
    participation = new Participation(0.85, 0.005);
    fund = MIXED;
    return this;
  }

  /** Nobody dies before 120, and nobody surrenders. */
  public Terms certain() {
    AgeRates rates = AgeRates.ofDeathRates(0, new double[121]);
    first = new PeriodTable("NONE", rates, rates);
    second = first;
    surrender = Surrender.NONE;
    return this;
  }

  private Tariff build() {
    return new Tariff(
        name,
        product,
        premium,
        technicalRate,
        participation,
        minimumRate == null ? technicalRate : minimumRate,
        fund,
        new TariffMortality(first, second, scale, AgeBasis.LAST_BIRTHDAY),
        surrender,
        fee,
        expense,
        factors,
        new Features(
            frequency,
            exactRule,
            renewalRate,
            inflationLinked,
            annualGuarantee,
            index,
            issuerSpread,
            conversionRate,
            riskLoading));
  }
}
