package org.riserva.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.BenefitTerms;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.contract.Expenses;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SolvencyTerms;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.SurrenderBasis;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffAssumptions;
import org.riserva.engine.contract.Terms;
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
    Features features,
    @Nullable Further further,
    @Nullable DynamicSurrenders dynamicSurrenders) {

  /**
   * The terms and assumptions that the papers' contracts do not have. The results of engine 0.1.0
   * lack them.
   *
   * @param surrenderCharges by policy year, the last for all later ones; likewise the commissions
   */
  public record Further(
      ClaimTiming claimTiming,
      SurrenderBasis surrenderBasis,
      List<Double> surrenderCharges,
      boolean canBePaidUp,
      double paidUpRate,
      BenefitTerms.Cover cover,
      double loanRate,
      BenefitTerms.DeathCover deathCover,
      BenefitTerms.AnnuityPayment annuityPayment,
      double escalation,
      double allocationRate,
      double policyFee,
      double riskCharge,
      @Nullable Integer guaranteeTerm,
      double laterMinimumRate,
      @Nullable Double maleShare,
      double premiumExpense,
      double reserveExpense,
      double claimExpense,
      List<Double> commissionOnPremium,
      List<Double> commissionOnReserve,
      @Nullable SolvencyTerms solvency) {

    static Further of(Terms terms, TariffAssumptions assumed) {
      BenefitTerms benefits = terms.benefits();
      Expenses expenses = assumed.expenses();
      return new Further(
          terms.timing(),
          terms.surrender().basis(),
          terms.surrender().charges().rates(),
          terms.surrender().canBePaidUp(),
          assumed.behaviour().paidUpRate(),
          benefits.cover(),
          benefits.loanRate(),
          benefits.deathCover(),
          benefits.annuityPayment(),
          benefits.escalation(),
          terms.link().allocationRate(),
          terms.link().policyFee(),
          terms.link().riskCharge(),
          terms.interest().guaranteeTerm(),
          terms.interest().laterMinimumRate(),
          assumed.maleShare(),
          expenses.onPremium(),
          expenses.onReserve(),
          expenses.perClaim(),
          expenses.commissionOnPremium().rates(),
          expenses.commissionOnReserve().rates(),
          assumed.solvency());
    }
  }

  public static TariffTerms of(Tariff tariff) {
    Terms terms = tariff.terms();
    TariffAssumptions assumed = tariff.assumptions();
    InterestTerms interest = terms.interest();
    return new TariffTerms(
        terms.product(),
        terms.premiumType(),
        interest.technicalRate(),
        interest.participation(),
        interest.minimumRate(),
        terms.fund(),
        terms.firstOrder().name(),
        assumed.mortality().table().name(),
        assumed.mortality().scale(),
        terms.ageBasis(),
        new Surrender(assumed.behaviour().surrenderRates().rates(), terms.surrender().discount()),
        terms.link().managementFee(),
        assumed.expenses().annual(),
        assumed.factors() != null,
        new Features(
            terms.premiums().frequency(),
            terms.premiums().exactRule(),
            assumed.behaviour().renewalRate(),
            interest.inflationLinked(),
            terms.link().annualGuarantee(),
            terms.link().index(),
            terms.link().issuerSpread(),
            terms.benefits().conversionRate(),
            assumed.mortality().riskLoading()),
        Further.of(terms, assumed),
        assumed.behaviour().dynamic());
  }
}
