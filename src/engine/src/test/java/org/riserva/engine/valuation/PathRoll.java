package org.riserva.engine.valuation;

import java.time.Period;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.run.TariffTerms;
import org.riserva.engine.simulation.PathBlock;
import org.riserva.engine.simulation.Shocks;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.UnderlyingPaths;

/**
 * The best estimate of one policy by brute force: its contract is rolled forward year by year along
 * each path, with none of the engine's factors, grids or contract terms. It shares only the paths.
 */
final class PathRoll {
  private final Policy policy;
  private final TariffTerms tariff;
  private final MortalityTable first;
  private final MortalityTable second;
  private final Fund fund;
  private final Features features;
  private final Market market;
  private final MarketScenario scenario;
  private final Rule rule;
  private final int entryAge;
  private final int past;
  private final int gone;
  private final int term;
  private final int premiumTerm;
  private final double ratio;
  private final double[] ownPremiums;
  private final double[] wholeLifePremiums;
  private final double[] premiumAnnuities;

  private UnderlyingPaths paths;
  private int path;

  PathRoll(Policy policy, Market market, MarketScenario scenario, Rule rule) {
    this.policy = policy;
    this.market = market;
    this.scenario = scenario;
    this.rule = rule;
    tariff = TariffTerms.of(policy.tariff());
    first = policy.tariff().terms().firstOrder();
    second = policy.tariff().assumptions().mortality().table();
    fund = tariff.fund() == null ? Offer.MIXED : market.fund(tariff.fund());
    features = tariff.features();
    entryAge = Period.between(policy.birthDate(), policy.issueDate()).getYears();
    int months =
        (int) Period.between(policy.issueDate().withDayOfMonth(1), Cover.DATE).toTotalMonths();
    past = months / 12;
    gone = months % 12;
    term = policy.term() == null ? 109 - entryAge : policy.term();
    premiumTerm = policy.premiumTerm() == null ? term : policy.premiumTerm();
    ratio = policy.deathBenefitToday() / policy.sumInsured();
    ownPremiums = byYear(k -> presentValue(k, term, ratio, this::survivalBenefit));
    wholeLifePremiums = byYear(k -> presentValue(k, 130, 1, j -> 0));
    premiumAnnuities =
        byYear(k -> k < premiumTerm ? 1 + presentValue(k, premiumTerm - 1, 0, j -> 1) : 0);
  }

  double value(Simulation simulation) {
    Underlying underlying = features.inflationLinked() ? market.prices() : fund;
    double sum = 0;
    for (int block = 0; block < simulation.blocks(); block++) {
      Shocks shocks = new Shocks(simulation, block, 12 * (term - past));
      paths =
          new PathBlock(
                  market.oneFactor().startingAt(scenario.rateStart()), market.equity(), shocks)
              .of(underlying);
      for (path = 0; path < paths.paths(); path++) {
        sum += roll();
      }
    }
    return sum / simulation.paths();
  }

  private double roll() {
    double insured = policy.sumInsured();
    double premium = policy.grossPremium() == null ? 0 : policy.grossPremium();
    double readings =
        policy.features().indexAverage() == null ? 0 : past * policy.features().indexAverage();
    double renewed = 1;
    double alive = 1;
    double value = 0;
    if (features.annualGuarantee()) {
      insured /= Math.pow((1 + fund.recentReturn()) * (1 - tariff.managementFee()), gone / 12.0);
    }
    for (int k = past + 1; k <= term; k++) {
      int month = 12 * (k - past) - gone;
      int from = Math.max(0, month - 12);
      double left = (month - from) / 12.0;
      double q = 1 - Math.pow(1 - rate(second, k, tariff.secondOrderScale()), left);
      boolean inPayment = tariff.product() == Product.ANNUITY && k > policy.deferment();
      double w = inPayment ? 0 : 1 - Math.pow(1 - tariff.surrender().rate(k), left);
      value +=
          alive * left * tariff.annualExpense() * Math.pow(1.02, month / 12.0) * deflator(month);
      for (int due = month - 12 / policy.frequency(); due > from; due -= 12 / policy.frequency()) {
        double paid =
            (k > policy.deferment() && tariff.product() == Product.ANNUITY ? insured : 0)
                - (k <= premiumTerm ? premium : 0);
        value +=
            alive
                * (1 - q * (due - from) / (month - from))
                * paid
                / policy.frequency()
                * deflator(due);
      }

      double surrender;
      double floor = 0;
      if (tariff.product().linked()) {
        double units =
            policy.sumInsured() * level(month) * Math.pow(1 - tariff.managementFee(), month / 12.0);
        readings += units;
        if (features.annualGuarantee()) {
          insured *=
              Math.max(yearsReturn(month) * (1 - tariff.managementFee()), 1 + tariff.minimumRate());
        } else {
          insured = features.index() == IndexLink.AVERAGE ? readings / k : units;
        }
        floor =
            rule == Rule.BASE ? 0 : policy.floor() * Math.pow(1 + tariff.minimumRate(), k - past);
        surrender = insured * (1 - tariff.surrender().discount());
      } else {
        double rho = readjustment(month);
        insured = insured * (1 + rho) - unpaidForReadjustment(k) * rho;
        premium *= tariff.premium() == PremiumType.INDEXED ? 1 + rho : 1;
        surrender = surrenderValue(k, insured);
      }
      renewed *= features.renewalRate() == null ? 1 : features.renewalRate();
      double pension = tariff.product() == Product.ANNUITY ? policy.frequency() : 1;
      double staying =
          survivalBenefit(k) * Math.max(floor, insured) / pension
              - (k < premiumTerm ? renewed * premium / policy.frequency() : 0);
      value +=
          alive
              * deflator(month)
              * (q * Math.max(floor, ratio * insured)
                  + (1 - q) * (w * surrender + (1 - w) * staying));
      alive *= (1 - q) * (1 - w);
      if (tariff.premium() == PremiumType.RECURRING && k < premiumTerm) {
        insured += renewed * policy.netPremium() / ownPremiums[k];
      }
    }
    return policy.count() * value;
  }

  private double readjustment(int month) {
    Participation participation = tariff.participation();
    if (participation == null) {
      return 0;
    }
    double earned = yearsReturn(month) - 1;
    double share = participation.rate() * earned;
    if (participation.retainedRate() != null) {
      share = Math.min(share, earned - participation.retainedRate());
    }
    double credited =
        switch (rule) {
          case BASE -> share;
          case GUARANTEED -> tariff.minimumRate();
          default -> Math.max(share, tariff.minimumRate());
        };
    return (credited - tariff.technicalRate()) / (1 + tariff.technicalRate());
  }

  private double unpaidForReadjustment(int k) {
    if (tariff.premium() != PremiumType.CONSTANT || k >= premiumTerm) {
      return 0;
    }
    return features.exactRule()
        ? policy.netPremium() * premiumAnnuities[k] / ownPremiums[k]
        : policy.initialSumInsured() * (1 - (double) k / premiumTerm);
  }

  private double surrenderValue(int k, double insured) {
    double unpaid = Math.max(0, 1 - (double) k / premiumTerm);
    double paidUp =
        switch (tariff.premium()) {
          case INDEXED -> insured * (1 - unpaid);
          case CONSTANT -> insured - policy.initialSumInsured() * unpaid;
          default -> insured;
        };
    double discount = tariff.surrender().discount();
    if (tariff.product() == Product.WHOLE_LIFE && policy.premiumTerm() == null) {
      return (insured * ownPremiums[k] - policy.netPremium() * premiumAnnuities[k])
          * (1 - discount);
    }
    return switch (tariff.product()) {
      case ENDOWMENT, PURE_ENDOWMENT -> paidUp / Math.pow(1 + discount, term - k);
      case WHOLE_LIFE -> paidUp * wholeLifePremiums[k] * (1 - discount);
      default -> 0;
    };
  }

  private double survivalBenefit(int k) {
    return switch (tariff.product()) {
      case ANNUITY -> k > policy.deferment() ? 1 : 0;
      case TERM -> 0;
      default -> k == term ? 1 : 0;
    };
  }

  private double presentValue(int from, int to, double onDeath, IntToDoubleFunction onSurvival) {
    double alive = 1;
    double value = 0;
    for (int k = from + 1; k <= to; k++) {
      double q = rate(first, k, 1);
      value +=
          alive
              * (q * onDeath + (1 - q) * onSurvival.applyAsDouble(k))
              / Math.pow(1 + tariff.technicalRate(), k - from);
      alive *= 1 - q;
    }
    return value;
  }

  private double rate(MortalityTable table, int k, double scale) {
    AgeRates rates = ((PeriodTable) table).rates(policy.sex());
    int age = entryAge + k - 1;
    return age >= rates.lastAge() ? 1 : Math.min(1, scale * rates.at(age));
  }

  private double yearsReturn(int month) {
    double recent =
        features.inflationLinked() ? market.prices().recentReturn() : fund.recentReturn();
    return month > 12
        ? level(month) / level(month - 12)
        : Math.pow(1 + recent, gone / 12.0) * level(month);
  }

  private double level(int month) {
    double years = month / 12.0;
    double forward =
        features.inflationLinked()
            ? market.prices().realCurve().discount(years) / market.curve().discount(years)
            : scenario.jump(fund) / scenario.curve().discount(years);
    return forward * paths.growth(month)[path];
  }

  private double deflator(int month) {
    return scenario.curve().discount(month / 12.0) * paths.weight(month)[path];
  }

  private double[] byYear(IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, term).mapToDouble(value).toArray();
  }
}
