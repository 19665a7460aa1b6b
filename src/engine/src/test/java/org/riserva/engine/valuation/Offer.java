package org.riserva.engine.valuation;

import java.util.function.Consumer;
import org.riserva.engine.contract.Behaviour;
import org.riserva.engine.contract.BenefitTerms;
import org.riserva.engine.contract.BenefitTerms.AnnuityPayment;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.ByYear;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.contract.Expenses;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.LinkTerms;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.PremiumTerms;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SecondOrder;
import org.riserva.engine.contract.SolvencyTerms;
import org.riserva.engine.contract.SuppliedFactors;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.SurrenderBasis;
import org.riserva.engine.contract.SurrenderTerms;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffAssumptions;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.market.Fund;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.PeriodTable;

/** Builds a tariff for a test. It starts as a single-premium endowment at 2% on SI81 and SI92. */
public final class Offer {
  public static final Fund MIXED = new Fund("MIXED", 0.2, 4, 0.03);
  public static final Fund SHARES = new Fund("SHARES", 1, 0, 0.07);

  public static final Fund BONDS = new Fund("BONDS", 0, 5, 0);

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
  public ClaimTiming timing = ClaimTiming.ANNIVERSARY;
  public SurrenderBasis basis;
  public ByYear charges = ByYear.NONE;
  public boolean canBePaidUp = true;
  public double paidUpRate;
  public DynamicSurrenders dynamic;
  public BenefitTerms.Cover cover = BenefitTerms.Cover.LEVEL;
  public double loanRate;
  public DeathCover deathCover = DeathCover.MULTIPLE;
  public AnnuityPayment annuityPayment = AnnuityPayment.ARREARS;
  public double escalation;
  public double allocationRate = 1;
  public double policyFee;
  public double riskCharge;
  public Integer guaranteeTerm;
  public double laterMinimumRate = -1;
  public Double maleShare;
  public double claimExpense;
  public double premiumExpense;
  public double reserveExpense;
  public ByYear commissionOnPremium = ByYear.NONE;
  public ByYear commissionOnReserve = ByYear.NONE;

  public SolvencyTerms solvency = SolvencyTerms.USUAL;

  public static Tariff tariff(Product product, PremiumType premium, Consumer<Offer> changes) {
    Offer terms = new Offer();
    terms.product = product;
    terms.premium = premium;
    changes.accept(terms);
    return terms.build();
  }

  public Offer participating() {
    participation = new Participation(0.85, 0.005);
    fund = MIXED;
    return this;
  }

  /** Nobody dies before 120, and nobody surrenders. */
  public Offer certain() {
    AgeRates rates = AgeRates.ofDeathRates(0, new double[121]);
    first = new PeriodTable("NONE", rates, rates);
    second = first;
    surrender = Surrender.NONE;
    return this;
  }

  private Tariff build() {
    SurrenderBasis usual =
        product.paysAnnuity() && surrender.occurs() ? SurrenderBasis.RESERVE : product.usualBasis();
    return new Tariff(
        name,
        new Terms(
            product,
            new PremiumTerms(premium, frequency, exactRule),
            new InterestTerms(
                technicalRate,
                participation,
                minimumRate == null ? technicalRate : minimumRate,
                guaranteeTerm,
                laterMinimumRate,
                inflationLinked),
            new BenefitTerms(
                cover, loanRate, deathCover, annuityPayment, escalation, conversionRate),
            new SurrenderTerms(
                basis == null ? usual : basis, surrender.discount(), charges, canBePaidUp),
            new LinkTerms(
                fee, allocationRate, policyFee, riskCharge, annualGuarantee, index, issuerSpread),
            timing,
            fund == null ? null : fund.name(),
            first,
            AgeBasis.LAST_BIRTHDAY),
        new TariffAssumptions(
            new SecondOrder(second, scale, riskLoading),
            maleShare,
            new Behaviour(new ByYear(surrender.rates()), paidUpRate, renewalRate, dynamic),
            new Expenses(
                expense,
                claimExpense,
                premiumExpense,
                reserveExpense,
                commissionOnPremium,
                commissionOnReserve),
            factors,
            solvency));
  }
}
