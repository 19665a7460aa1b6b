package org.riserva.engine.valuation;

import java.util.Arrays;
import java.util.Collection;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.pricing.Prices;
import org.riserva.engine.pricing.Schedule;

/**
 * The policy that is being valued, on every measure of the plan. Amounts are times the row's count.
 * One instance moves from policy to policy, so keep what it returns, and not it or its flows.
 */
public final class ValuedPolicy {
  private final Schedule schedule = new Schedule();
  private final TableRates firstTable = new TableRates();
  private final TableRates secondTable = new TableRates();
  private final Prices[] prices;
  private final Probabilities[] probabilities;

  /** By product: its legs for one policy, a premium of 1 and no expenses. */
  private final double[] products;

  /** By product: the conversion option's price, if the policy reaches maturity. */
  private final double[] conversions;

  /** By measure. */
  final double[] legs;

  private final double[] values;
  private CohortPlan plan;

  ValuedPolicy(Collection<CohortPlan> plans) {
    plan = plans.iterator().next();
    int measures = plan.measures.size();
    prices = new Prices[plans.stream().mapToInt(p -> p.pricers.size()).max().orElse(0)];
    Arrays.setAll(prices, view -> new Prices());
    probabilities = new Probabilities[plans.stream().mapToInt(p -> p.rates.length).max().orElse(0)];
    Arrays.setAll(probabilities, rates -> new Probabilities());
    products = new double[Leg.COUNT * measures];
    conversions = new double[measures];
    legs = new double[Leg.COUNT * measures];
    values = new double[measures];
  }

  public Standing standing() {
    return schedule.standing();
  }

  public Policy policy() {
    return standing().policy();
  }

  public Tariff tariff() {
    return plan.tariff;
  }

  /** The reserve: benefits and expenses less premiums. */
  public double value(Measure measure) {
    return values[measure.index];
  }

  public double leg(Measure measure, Leg leg) {
    return legs[Leg.COUNT * measure.index + leg.slot];
  }

  /** The death, surrender and survival legs together. */
  public double benefits(Measure measure) {
    return Leg.benefits(legs, Leg.COUNT * measure.index);
  }

  /** The part of the survival leg that is the annuity conversion option. */
  public double conversionOption(Measure measure) {
    int product = plan.product[measure.index];
    double maturing = probabilities[plan.productRates[product]].inForce[standing().years()];
    return policy().count() * maturing * conversions[product];
  }

  /** What a surrender would pay today; zero for a tariff without a surrender rate. */
  public double surrenderValue() {
    return policy().count() * schedule.surrenderValue();
  }

  /** The workings of a measure, year by year. */
  public Flows flows(Measure measure) {
    int product = plan.product[measure.index];
    int view = plan.productView[product];
    return new Flows(
        standing(),
        probabilities[plan.productRates[product]],
        prices[view],
        plan.discounts[view],
        plan.expenses[measure.index],
        measure.experience.premiumOf(policy()),
        conversions[product]);
  }

  void value(CohortPlan cohort, Standing standing) {
    plan = cohort;
    cohort.pricing.load(standing, schedule);
    boolean convertible = cohort.tariff.features().conversionRate() > 0;
    int years = convertible ? Prices.LENGTH : standing.years();
    firstTable.load(cohort.tariff.mortality().firstOrder(), standing, years);
    secondTable.load(cohort.tariff.mortality().secondOrder(), standing, years);
    for (int i = 0; i < cohort.rates.length; i++) {
      cohort.rates[i].project(standing, table(cohort.rates[i]), probabilities[i]);
    }
    for (int view = 0; view < cohort.pricers.size(); view++) {
      cohort.pricers.get(view).price(schedule, prices[view]);
    }
    for (int product = 0; product < cohort.productView.length; product++) {
      conversions[product] = convertible ? conversionPrice(product) : 0;
      multiply(product, standing);
    }
    for (Measure measure : cohort.measures) {
      scale(measure, standing);
    }
  }

  private TableRates table(DecrementRates rates) {
    return rates.firstOrder ? firstTable : secondTable;
  }

  private double conversionPrice(int product) {
    DecrementRates rates = plan.rates[plan.productRates[product]];
    double[] survival = rates.survivalAfter(standing().years(), table(rates));
    return plan.pricers.get(plan.productView[product]).conversionOption(schedule, survival);
  }

  /** Each leg is Σ probability × price over the future anniversaries. */
  private void multiply(int product, Standing standing) {
    Probabilities chance = probabilities[plan.productRates[product]];
    Prices price = prices[plan.productView[product]];
    int years = standing.years();
    double death = 0;
    double surrender = 0;
    double survival = chance.inForce[years] * conversions[product];
    double premium = 0;
    for (int m = 1; m <= years; m++) {
      death += chance.death[m] * price.death[m];
      surrender += chance.surrender[m] * price.surrender[m];
      survival += chance.inForce[m] * price.survival[m];
      premium += chance.inForce[m] * price.premium[m];
    }
    if (Flows.hasInstalments(standing)) {
      for (int m = 1; m <= years; m++) {
        survival += price.annuityInstalments.expected(m, chance.inForce[m - 1], chance.death[m]);
        premium += price.premiumInstalments.expected(m, chance.inForce[m - 1], chance.death[m]);
      }
    }
    int at = Leg.COUNT * product;
    products[at + Leg.DEATH.slot] = death;
    products[at + Leg.SURRENDER.slot] = surrender;
    products[at + Leg.SURVIVAL.slot] = survival;
    products[at + Leg.PREMIUM.slot] = premium;
  }

  private void scale(Measure measure, Standing standing) {
    Policy policy = standing.policy();
    int product = plan.product[measure.index];
    double[] expensePrices = plan.expenses[measure.index];
    double expenses = 0;
    if (expensePrices.length > 0) {
      double[] inForce = probabilities[plan.productRates[product]].inForce;
      for (int m = 1; m <= standing.years(); m++) {
        expenses += inForce[m - 1] * expensePrices[m];
      }
    }
    int at = Leg.COUNT * measure.index;
    products[Leg.COUNT * product + Leg.EXPENSE.slot] = expenses;
    for (int leg = 0; leg < Leg.COUNT; leg++) {
      legs[at + leg] = policy.count() * products[Leg.COUNT * product + leg];
    }
    legs[at + Leg.PREMIUM.slot] *= measure.experience.premiumOf(policy);
    values[measure.index] = Leg.value(legs, at);
  }
}
