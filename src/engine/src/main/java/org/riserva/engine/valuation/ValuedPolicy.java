package org.riserva.engine.valuation;

import java.util.Arrays;
import java.util.Collection;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.pricing.Prices;
import org.riserva.engine.pricing.Schedule;

/**
 * The policy that is being valued. It is priced on a measure when that is first asked for. Amounts
 * are times the row's count. One instance moves from policy to policy, so keep what it returns, and
 * not it or its flows.
 */
public final class ValuedPolicy {
  private final Schedule schedule = new Schedule();
  private final TableRates firstTable = new TableRates();
  private final TableRates secondTable = new TableRates();
  private final Probabilities[] probabilities;
  private final Prices[] prices;
  private final ProductSums[] products;
  private final double[] values;

  // Which policy, counting from 1, each of the above was last worked out for.
  private final int[] priced;
  private final int[] multiplied;
  private final int[] valued;
  private int serial;

  private CohortPlan plan;

  ValuedPolicy(Collection<CohortPlan> plans) {
    plan = plans.iterator().next();
    int measures = plan.measures.size();
    probabilities = new Probabilities[plans.stream().mapToInt(p -> p.rates.length).max().orElse(0)];
    Arrays.setAll(probabilities, rates -> new Probabilities());
    prices = new Prices[plans.stream().mapToInt(p -> p.pricers.length).max().orElse(0)];
    Arrays.setAll(prices, view -> new Prices());
    products = new ProductSums[measures];
    Arrays.setAll(products, product -> new ProductSums());
    values = new double[measures];
    priced = new int[prices.length];
    multiplied = new int[measures];
    valued = new int[measures];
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
    if (valued[measure.index] != serial) {
      valued[measure.index] = serial;
      values[measure.index] = benefits(measure) - premiums(measure) + expenses(measure);
    }
    return values[measure.index];
  }

  public double leg(Measure measure, Leg leg) {
    return switch (leg) {
      case DEATH -> policy().count() * product(measure).death;
      case SURRENDER -> policy().count() * product(measure).surrender;
      case SURVIVAL -> policy().count() * product(measure).survival;
      case PREMIUM -> premiums(measure);
      case EXPENSE -> expenses(measure);
    };
  }

  /** The death, surrender and survival legs together. */
  public double benefits(Measure measure) {
    return policy().count() * product(measure).benefits();
  }

  /** The part of the survival leg that is the annuity conversion option. */
  public double conversionOption(Measure measure) {
    return policy().count()
        * chance(measure).inForce[standing().years()]
        * product(measure).conversion;
  }

  /** What a surrender would pay today; zero for a tariff without a surrender rate. */
  public double surrenderValue() {
    return policy().count() * schedule.surrenderValue();
  }

  /** The workings of a measure, year by year. */
  public Flows flows(Measure measure) {
    double conversion = product(measure).conversion;
    int view = plan.productView[plan.product[measure.index]];
    return new Flows(
        standing(),
        chance(measure),
        prices[view],
        plan.discounts[view],
        plan.expenses[measure.index],
        measure.experience.premiumOf(policy()),
        conversion);
  }

  void moveTo(CohortPlan cohort, Standing standing) {
    plan = cohort;
    serial++;
    cohort.pricing.load(standing, schedule);
    int years = convertible() ? Prices.LENGTH : standing.years();
    firstTable.load(cohort.tariff.mortality().firstOrder(), standing, years);
    secondTable.load(cohort.tariff.mortality().secondOrder(), standing, years);
    for (int i = 0; i < cohort.rates.length; i++) {
      cohort.rates[i].project(standing, table(cohort.rates[i]), probabilities[i]);
    }
  }

  Schedule schedule() {
    return schedule;
  }

  Probabilities probabilities(int rates) {
    return probabilities[rates];
  }

  ProductSums product(int product) {
    if (multiplied[product] != serial) {
      multiply(product);
    }
    return products[product];
  }

  private ProductSums product(Measure measure) {
    return product(plan.product[measure.index]);
  }

  private void multiply(int product) {
    multiplied[product] = serial;
    int view = plan.productView[product];
    if (priced[view] != serial) {
      priced[view] = serial;
      plan.pricers[view].price(schedule, prices[view]);
    }
    int number = plan.productRates[product];
    double conversion = 0;
    if (convertible()) {
      DecrementRates rates = plan.rates[number];
      conversion =
          plan.pricers[view].conversionOption(
              schedule, rates.survivalAfter(standing().years(), table(rates)));
    }
    products[product].multiply(standing(), probabilities[number], prices[view], conversion);
  }

  private double premiums(Measure measure) {
    return policy().count() * measure.experience.premiumOf(policy()) * product(measure).premium;
  }

  private double expenses(Measure measure) {
    double[] expensePrices = plan.expenses[measure.index];
    double[] inForce = chance(measure).inForce;
    int years = Math.min(standing().years(), expensePrices.length - 1);
    double expenses = 0;
    for (int m = 1; m <= years; m++) {
      expenses += inForce[m - 1] * expensePrices[m];
    }
    return policy().count() * expenses;
  }

  private Probabilities chance(Measure measure) {
    return probabilities[plan.productRates[plan.product[measure.index]]];
  }

  private boolean convertible() {
    return plan.tariff.features().conversionRate() > 0;
  }

  private TableRates table(DecrementRates rates) {
    return rates.firstOrder ? firstTable : secondTable;
  }
}
