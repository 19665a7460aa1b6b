package org.riserva.engine.valuation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.payment.Stopping;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.pricing.PriceKey;
import org.riserva.engine.pricing.Pricer;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Statistics;

/**
 * The distinct work that values the policies of one cohort. Measures that it cannot tell apart
 * share their payments, their prices, their probabilities and the products of the last two.
 */
final class CohortPlan {
  /** Pooling costs about as much as pricing this many bases. */
  private static final int WORTH_POOLING = 4;

  /** All that a policy's payments depend on, beside the policy. */
  record PaymentsKey(Timeline timeline, Stopping stopping) {}

  /** The numbers of some payments and of the pricer that prices them. */
  record Priced(int payments, int pricer) {}

  /** The numbers of some prices and of the probabilities that multiply them. */
  record Multiplied(int prices, int probabilities, boolean expenses) {}

  /** The measures whose totals come from one pool. They differ in their markets alone. */
  record Pooled(
      int payments, int probabilities, Experience.Premium premium, double expenseFactor) {}

  final Cohort cohort;
  final List<PaymentsKey> payments;
  final List<Probabilities.Key> probabilities;
  final List<Pricer> pricers = new ArrayList<>();
  final List<Priced> prices;
  final List<Multiplied> products;

  /** By measure: the number of its product, or −1 if the cohort is not valued on it. */
  final int[] product;

  /** The totalled measures that are pooled first, and those that are priced policy by policy. */
  final List<List<Measure>> pools = new ArrayList<>();

  final List<Measure> unpooled = new ArrayList<>();

  CohortPlan(Cohort cohort, double inflation, List<Measure> measures, Statistics statistics) {
    this.cohort = cohort;
    Tariff tariff = cohort.tariff();
    Numbering<PaymentsKey> schedules = new Numbering<>();
    Numbering<Probabilities.Key> chances = new Numbering<>();
    Numbering<PriceKey> bases = new Numbering<>();
    Numbering<Priced> priced = new Numbering<>();
    Numbering<Multiplied> multiplied = new Numbering<>();
    Map<Pooled, List<Measure>> alike = new LinkedHashMap<>();
    product = new int[measures.size()];
    for (Measure measure : measures) {
      if (!measure.inBookFunds && Total.projected(tariff, cohort.market())) {
        product[measure.index] = -1;
        continue;
      }
      Experience experience = measure.experience;
      Timeline timeline = cohort.timeline(measure.prices.rule());
      int paid = schedules.of(new PaymentsKey(timeline, stopping(measure)));
      double rise =
          tariff.assumptions().expenses().inflate() ? inflation + experience.extraInflation() : 0;
      int likely =
          chances.of(
              new Probabilities.Key(timeline, experience.decrements().essence(tariff), rise));
      int pricer = bases.of(cohort.key(measure.prices));
      if (pricer == pricers.size()) {
        pricers.add(cohort.pricer(measure.prices, statistics));
      }
      product[measure.index] =
          multiplied.of(
              new Multiplied(
                  priced.of(new Priced(paid, pricer)), likely, experience.expenseFactor() != 0));
      if (measure.totalled) {
        Pooled pool = new Pooled(paid, likely, experience.premium(), experience.expenseFactor());
        alike.computeIfAbsent(pool, key -> new ArrayList<>()).add(measure);
      }
    }
    payments = schedules.keys();
    probabilities = chances.keys();
    prices = priced.keys();
    products = multiplied.keys();
    for (List<Measure> group : alike.values()) {
      long markets = group.stream().mapToInt(measure -> product[measure.index]).distinct().count();
      if (cohort.pools() && markets >= WORTH_POOLING) {
        pools.add(group);
      } else {
        unpooled.addAll(group);
      }
    }
  }

  /** A linked policy's traditional reserve is for the units that it has, so no premium counts. */
  private Stopping stopping(Measure measure) {
    Tariff tariff = cohort.tariff();
    return measure.prices.rule() == Rule.TRADITIONAL && tariff.product().linked()
        ? Stopping.AT_ONCE
        : measure.experience.stopping(tariff);
  }

  /** Gives equal keys the same number, from 0. */
  private static final class Numbering<K extends Record> {
    private final Map<K, Integer> numbers = new LinkedHashMap<>();

    int of(K key) {
      return numbers.computeIfAbsent(key, k -> numbers.size());
    }

    List<K> keys() {
      return List.copyOf(numbers.keySet());
    }
  }
}
