package org.riserva.engine.valuation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.pricing.Pricer;
import org.riserva.engine.pricing.Pricing;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/**
 * The distinct work that values the policies of one tariff and anniversary month. Measures that the
 * tariff cannot tell apart share their prices, their probabilities and the products of the two.
 */
final class CohortPlan {
  /** Pooling costs about as much as pricing this many views. */
  private static final int WORTH_POOLING = 4;

  final Tariff tariff;
  final Pricing pricing;
  final List<Measure> measures;
  final DecrementRates[] rates;

  /** By view, and then by future anniversary. */
  final double[][] discounts;

  /** By product: the numbers of its view and of its rates. */
  final int[] productView;

  final int[] productRates;

  /** By measure: the number of its product. */
  final int[] product;

  /** By measure: the price of each year's expense, or none. Equal ones are the same array. */
  final double[][] expenses;

  /** By rates: whether they meet so many views that the policies are pooled first. */
  final boolean[] pooled;

  /** The products that are priced policy by policy. */
  final int[] unpooled;

  /** By rates: the length of the expenses that go with them. */
  final int[] expenseYears;

  private final List<Function<Means, Pricer>> requested = new ArrayList<>();
  Pricer[] pricers = {};

  CohortPlan(
      Book book,
      Tariff tariff,
      int month,
      Pricing pricing,
      List<Measure> measures,
      Statistics statistics) {
    this.tariff = tariff;
    this.pricing = pricing;
    this.measures = measures;
    Map<Object, Integer> views = new HashMap<>();
    Map<Experience, Integer> distinctRates = new LinkedHashMap<>();
    Map<List<Integer>, Integer> products = new LinkedHashMap<>();
    Map<Object, double[]> expensePrices = new HashMap<>();
    List<double[]> viewDiscounts = new ArrayList<>();
    product = new int[measures.size()];
    expenses = new double[measures.size()][];
    for (Measure measure : measures) {
      int view = number(views, pricing.key(measure.view));
      if (view == requested.size()) {
        requested.add(pricing.request(measure.view, statistics));
        viewDiscounts.add(pricing.discounts(measure.view));
      }
      Experience experience = measure.experience;
      int decrements = number(distinctRates, DecrementRates.essence(experience, tariff));
      product[measure.index] = number(products, List.of(view, decrements));
      double expense = experience.expenseFactor() * tariff.annualExpense();
      double inflation = book.expenseInflation() + experience.extraInflation();
      expenses[measure.index] =
          expensePrices.computeIfAbsent(
              List.of(
                  expense,
                  inflation,
                  measure.view.rule() == Rule.TRADITIONAL,
                  measure.view.scenario().discounts()),
              key -> expensePrices(expense, inflation, month, viewDiscounts.get(view)));
    }
    discounts = viewDiscounts.toArray(double[][]::new);
    rates =
        distinctRates.keySet().stream()
            .map(experience -> new DecrementRates(experience, tariff, month))
            .toArray(DecrementRates[]::new);
    productView = products.keySet().stream().mapToInt(pair -> pair.get(0)).toArray();
    productRates = products.keySet().stream().mapToInt(pair -> pair.get(1)).toArray();
    pooled = new boolean[rates.length];
    int[] viewsMet = new int[rates.length];
    for (int number : productRates) {
      pooled[number] = ++viewsMet[number] >= WORTH_POOLING && pricing.pools();
    }
    unpooled =
        IntStream.range(0, productRates.length).filter(p -> !pooled[productRates[p]]).toArray();
    expenseYears = new int[rates.length];
    for (Measure measure : measures) {
      int number = productRates[product[measure.index]];
      expenseYears[number] = Math.max(expenseYears[number], expenses[measure.index].length);
    }
  }

  /** Makes the pricers, once the paths are simulated and before any policy is valued. */
  void bind(Means means) {
    pricers = requested.stream().map(request -> request.apply(means)).toArray(Pricer[]::new);
  }

  /** The expense falls due at each anniversary, for the part of its year that lies ahead. */
  private static double[] expensePrices(
      double expense, double inflation, int month, double[] discounts) {
    double[] prices = new double[expense == 0 ? 0 : discounts.length];
    for (int m = 1; m < prices.length; m++) {
      double years = m - month / 12.0;
      prices[m] =
          expense * Math.min(1, years) * StrictMath.pow(1 + inflation, years) * discounts[m];
    }
    return prices;
  }

  private static <K> int number(Map<K, Integer> numbers, K key) {
    return numbers.computeIfAbsent(key, k -> numbers.size());
  }
}
