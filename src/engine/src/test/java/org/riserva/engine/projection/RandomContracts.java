package org.riserva.engine.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.riserva.engine.contract.BenefitTerms;
import org.riserva.engine.contract.BenefitTerms.AnnuityPayment;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.ByYear;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.OwnRates;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyRules;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.SurrenderBasis;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffRules;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.SurrenderShock;

/** Draws contracts with any combination of features that is not refused. */
public final class RandomContracts {
  private final Random random;

  public RandomContracts(long seed) {
    random = new Random(seed);
  }

  public Policy readjusted() {
    return draw(
        Product.ENDOWMENT,
        Product.PURE_ENDOWMENT,
        Product.TERM,
        Product.WHOLE_LIFE,
        Product.ANNUITY);
  }

  /** Some policies of one readjusted tariff, which is changed once it has been drawn. */
  public List<Policy> alike(int count, Consumer<Offer> change) {
    Product product =
        oneOf(
            Product.ENDOWMENT,
            Product.PURE_ENDOWMENT,
            Product.TERM,
            Product.WHOLE_LIFE,
            Product.ANNUITY);
    List<Policy> policies = new ArrayList<>(List.of(draw(change, product)));
    Tariff tariff = policies.get(0).tariff();
    while (policies.size() < count) {
      Policy policy = Cover.policy(tariff, cover -> fill(cover, tariff));
      if (PolicyRules.flaws(policy, Cover.DATE).isEmpty()) {
        policies.add(policy);
      }
    }
    return policies;
  }

  public Policy linked() {
    return draw(Product.UNIT_LINKED, Product.UNIT_LINKED, Product.INDEX_LINKED);
  }

  /** A linked policy whose tariff is changed once it has been drawn. */
  public Policy linked(Consumer<Offer> change) {
    return draw(change, Product.UNIT_LINKED, Product.UNIT_LINKED, Product.INDEX_LINKED);
  }

  public Experience experience() {
    Experience best = Experience.BEST_ESTIMATE;
    return oneOf(
        best,
        best,
        Experience.FIRST_ORDER,
        Experience.OFFICE,
        best.withMortalityFactor(1.15),
        best.withCatastrophe(0.0015),
        best.withExpenses(1.1, 0.01),
        best.withLapses(SurrenderShock.times(1.5)),
        best.stoppingAtOnce());
  }

  @SafeVarargs
  public final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Policy draw(Product... products) {
    return draw(offer -> {}, products);
  }

  private Policy draw(Consumer<Offer> change, Product... products) {
    Product product = oneOf(products);
    PremiumType premium =
        product.linked()
            ? oneOf(PremiumType.SINGLE, PremiumType.CONSTANT)
            : oneOf(PremiumType.values());
    while (true) {
      Tariff tariff =
          Offer.tariff(product, premium, ((Consumer<Offer>) this::fill).andThen(change));
      if (TariffRules.flaws(tariff).isEmpty()) {
        Policy policy = Cover.policy(tariff, cover -> fill(cover, tariff));
        if (PolicyRules.flaws(policy, Cover.DATE).isEmpty()) {
          return policy;
        }
      }
    }
  }

  private void fill(Offer t) {
    t.timing = oneOf(ClaimTiming.values());
    t.frequency = oneOf(1, 1, 2, 4, 12);
    t.minimumRate = oneOf(0.0, 0.01, 0.02);
    t.guaranteeTerm = sometimes(2 + random.nextInt(10), null);
    t.laterMinimumRate = oneOf(-1.0, 0.0);
    t.basis =
        sometimes(
            oneOf(SurrenderBasis.values()),
            t.product.linked() ? null : oneOf(null, SurrenderBasis.RESERVE));
    t.surrender =
        oneOf(
            Surrender.NONE,
            Surrender.level(0.04, 0.015),
            new Surrender(List.of(0.1, 0.08, 0.06, 0.03), 0));
    t.charges = oneOf(ByYear.NONE, new ByYear(List.of(0.08, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01)));
    t.paidUpRate = oneOf(0.0, 0.06);
    t.canBePaidUp = sometimes(false, true);
    t.cover = sometimes(oneOf(BenefitTerms.Cover.values()), BenefitTerms.Cover.LEVEL);
    t.loanRate = t.cover == BenefitTerms.Cover.LOAN ? 0.04 : 0;
    t.deathCover = oneOf(DeathCover.MULTIPLE, oneOf(DeathCover.values()));
    t.riskLoading = sometimes(0.1, 0.0);
    t.maleShare = 0.6;
    t.claimExpense = oneOf(0.0, 200.0);
    t.premiumExpense = oneOf(0.0, 0.03);
    t.reserveExpense = oneOf(0.0, 0.002);
    t.commissionOnPremium = oneOf(ByYear.NONE, new ByYear(List.of(0.5, 0.1, 0.02)));
    t.commissionOnReserve = sometimes(new ByYear(List.of(0.0, 0.0, 0.003)), ByYear.NONE);
    if (t.product.linked()) {
      fillLink(t);
      return;
    }
    t.exactRule = t.premium == PremiumType.CONSTANT && sometimes(true, false);
    t.renewalRate = t.premium == PremiumType.RECURRING ? 0.9 : null;
    if (random.nextInt(4) > 0) {
      t.participating().inflationLinked = sometimes(true, false);
      t.fund = t.inflationLinked ? null : t.fund;
    }
    if (t.product == Product.ANNUITY) {
      t.annuityPayment = oneOf(AnnuityPayment.values());
      t.escalation = oneOf(0.0, 0.02);
    }
  }

  private void fillLink(Offer t) {
    t.fund = Offer.MIXED;
    t.allocationRate = oneOf(1.0, 0.96);
    t.policyFee = oneOf(0.0, 24.0, 600.0);
    t.riskCharge = oneOf(0.0, 1.2);
    if (t.product == Product.UNIT_LINKED) {
      t.fee = 0.012;
      t.annualGuarantee = sometimes(true, false);
      if (t.annualGuarantee) {
        t.minimumRate = oneOf(0.01, 0.03);
        // Whether a fee uses up the units is judged without their top-ups, which is not exact.
        t.policyFee = Math.min(24, t.policyFee);
      }
    } else {
      t.index =
          oneOf(IndexLink.POINT_TO_POINT, IndexLink.AVERAGE, IndexLink.AVERAGE, IndexLink.SECURITY);
      t.issuerSpread = t.index == IndexLink.SECURITY ? 0.01 : 0;
    }
  }

  private void fill(Cover c, Tariff tariff) {
    Terms terms = tariff.terms();
    c.sex = oneOf(Sex.MALE, Sex.FEMALE, null);
    c.months = oneOf(random.nextInt(100), 12 * random.nextInt(8));
    c.term = 6 + random.nextInt(14);
    c.age = 35 + random.nextInt(30);
    if (terms.product().mayRunForLife() && random.nextBoolean()) {
      c.term = null;
      c.age = 78 + random.nextInt(10);
    } else if (sometimes(true, false)) {
      c.termMonths = 12 * c.term - random.nextInt(12);
      c.term = null;
    }
    if (terms.premiumType() != PremiumType.SINGLE) {
      c.netPremium = oneOf(1500.0, 6000.0, 14_000.0);
      c.premiumTerm = oneOf(null, 3 + random.nextInt(10));
      c.premiumMonths = c.premiumTerm == null ? sometimes(30 + random.nextInt(90), null) : null;
      c.paidUp = random.nextInt(10) == 0;
    }
    c.count = oneOf(1.0, 3.0);
    c.extraMortality = sometimes(0.75, 0.0);
    c.secondAge = sometimes(c.age - 3, null);
    c.rates = sometimes(new OwnRates(0.01, oneOf(null, 0.015), oneOf(null, 7)), OwnRates.NONE);
    if (terms.benefits().deathCover() == DeathCover.PREMIUMS) {
      c.premiumsPaid = oneOf(null, 30_000.0);
    } else {
      c.deathBenefit = oneOf(null, 130_000.0);
    }
    if (terms.product() == Product.ANNUITY) {
      c.sum = 9000;
      c.initialSum = 8800.0;
      c.deferment = oneOf(0, 3 + random.nextInt(10));
      c.guaranteeYears = oneOf(0, 5);
      c.reversion = 0.6;
    } else if (terms.product().linked()) {
      c.sum = oneOf(3000.0, 100_000.0);
      c.floor = oneOf(null, 110_000.0);
      c.average = terms.link().index() == IndexLink.AVERAGE ? 0.9 * c.sum : null;
    }
  }

  private <T> T sometimes(T rare, T usual) {
    return random.nextInt(4) == 0 ? rare : usual;
  }
}
