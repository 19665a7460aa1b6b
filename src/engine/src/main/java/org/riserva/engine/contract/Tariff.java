package org.riserva.engine.contract;

/** What a group of policies shares. {@link TariffRules} says which combinations can be valued. */
public record Tariff(String name, Terms terms, TariffAssumptions assumptions) {

  public Product product() {
    return terms.product();
  }

  /** Whether valuing it needs paths, even if no fund at book value backs it. */
  public boolean simulated() {
    return terms.simulated() || dynamic();
  }

  /** Whether its surrenders answer the market. */
  public boolean dynamic() {
    return assumptions.behaviour().dynamic() != null;
  }

  /**
   * Whether amounts may join the readjusted sum insured on later anniversaries, so that it is not
   * simply today's times one factor.
   */
  public boolean buysInTranches() {
    return terms.participating()
        && switch (terms.premiumType()) {
          case SINGLE -> false;
          case CONSTANT, RECURRING -> true;
          case INDEXED -> terms.benefits().deathCover() == BenefitTerms.DeathCover.FIXED;
        };
  }

  /**
   * The tariff under a name of the caller's, without its supplied factors, which hold for one
   * market and one date only.
   */
  public Tariff onModel(String otherName) {
    return new Tariff(
        otherName,
        terms,
        new TariffAssumptions(
            assumptions.mortality(),
            assumptions.maleShare(),
            assumptions.behaviour(),
            assumptions.expenses(),
            null,
            assumptions.solvency()));
  }

  public Tariff onModel() {
    return onModel(name);
  }

  /** The tariff as it applies to a policy that has rates of its own. */
  Tariff with(OwnRates own) {
    return new Tariff(
        name,
        terms.with(own.over(terms.interest()), terms.timing(), terms.ageBasis()),
        assumptions);
  }

  /**
   * The tariff as it applies to a further part of a policy. The part dies and leaves with the
   * policy's first row, which alone bears the expenses that are amounts.
   */
  Tariff asPartOf(Tariff lead) {
    Behaviour leaving = lead.assumptions.behaviour();
    return new Tariff(
        name,
        terms.with(terms.interest(), lead.terms.timing(), lead.terms.ageBasis()),
        new TariffAssumptions(
            lead.assumptions.mortality(),
            lead.assumptions.maleShare(),
            new Behaviour(
                leaving.surrenderRates(),
                leaving.paidUpRate(),
                assumptions.behaviour().renewalRate(),
                leaving.dynamic()),
            assumptions.expenses().sharesAlone(),
            assumptions.factors(),
            assumptions.solvency().asPartOf(lead.assumptions.solvency())));
  }
}
