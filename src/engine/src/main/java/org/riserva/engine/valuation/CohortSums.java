package org.riserva.engine.valuation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.pricing.TechnicalMeans;
import org.riserva.engine.pricing.TechnicalMeans.Values;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The legs of every measure, summed over a run of policies of one cohort. Probabilities that meet
 * many markets are pooled first and priced once; the rest are priced policy by policy.
 */
final class CohortSums {
  final CohortPlan plan;

  /** By rates; absent where they are not pooled. */
  private final @Nullable TechnicalMeans[] pooled;

  /** By rates: the policies in force when each year begins, who bear its expenses. */
  private final double[][] opening;

  /** By product: the death, surrender and survival legs, and the net and gross premiums. */
  private final double[][] legs;

  CohortSums(CohortPlan plan) {
    this.plan = plan;
    pooled = new TechnicalMeans[plan.rates.length];
    opening = new double[plan.rates.length][];
    for (int rates = 0; rates < pooled.length; rates++) {
      pooled[rates] = plan.pooled[rates] ? new TechnicalMeans(plan.discounts[0].length) : null;
      opening[rates] = new double[plan.expenseYears[rates]];
    }
    legs = new double[plan.productRates.length][5];
  }

  void add(ValuedPolicy valued) {
    Policy policy = valued.policy();
    double count = policy.count();
    int years = valued.standing().years();
    for (int rates = 0; rates < pooled.length; rates++) {
      Probabilities chance = valued.probabilities(rates);
      TechnicalMeans means = pooled[rates];
      if (means != null) {
        means.add(valued.schedule(), chance.death, chance.surrender, chance.inForce);
      }
      double[] starting = opening[rates];
      for (int m = 1; m <= years && m < starting.length; m++) {
        starting[m] += count * chance.inForce[m - 1];
      }
    }
    double net = count * Experience.FIRST_ORDER.premiumOf(policy);
    double gross = count * Experience.OFFICE.premiumOf(policy);
    for (int product : plan.unpooled) {
      ProductSums own = valued.product(product);
      double[] sums = legs[product];
      sums[0] += count * own.death;
      sums[1] += count * own.surrender;
      sums[2] += count * own.survival;
      sums[3] += net * own.premium;
      sums[4] += gross * own.premium;
    }
  }

  /** Adds each measure's legs to a tariff's figures. */
  void addTo(double[] sums, Figures figures) {
    Values[] values = new Values[legs.length];
    Arrays.setAll(values, this::values);
    for (Measure measure : plan.measures) {
      int product = plan.product[measure.index];
      Values value = values[product];
      boolean net = measure.experience.premium() == Experience.Premium.NET;
      int at = figures.legsOf(measure);
      sums[at + Leg.DEATH.slot] += value.death();
      sums[at + Leg.SURRENDER.slot] += value.surrender();
      sums[at + Leg.SURVIVAL.slot] += value.survival();
      sums[at + Leg.PREMIUM.slot] += net ? value.netPremiums() : value.grossPremiums();
      sums[at + Leg.EXPENSE.slot] +=
          Vectors.dot(plan.expenses[measure.index], opening[plan.productRates[product]]);
    }
  }

  private Values values(int product) {
    TechnicalMeans means = pooled[plan.productRates[product]];
    double[] sums = legs[product];
    return means == null
        ? new Values(sums[0], sums[1], sums[2], sums[3], sums[4])
        : plan.pricers[plan.productView[product]].values(means);
  }
}
