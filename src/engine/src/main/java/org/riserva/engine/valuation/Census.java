package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.OwnRates;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.PolicyRules;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.pricing.Peers;
import org.riserva.engine.pricing.Rolling;
import org.riserva.engine.simulation.ScenarioSource;

/** A first pass over the policies, which finds their cohorts and what each needs to have priced. */
final class Census {
  private final Book book;
  private final MarketScenario central;
  private final ScenarioSource source;
  private final Map<String, double[]> deviations = new ConcurrentHashMap<>();
  private final Map<String, Integer> tariffs = new HashMap<>();
  private final Map<Key, Integer> numbers = new LinkedHashMap<>();
  private final List<Cohort> cohorts = new ArrayList<>();
  private final List<Peers> peers = new ArrayList<>();

  /** The blocks whose first row is a further part of a policy. */
  private final BitSet continued = new BitSet();

  /**
   * What the policies of a cohort have in common.
   *
   * @param lead for a further part of a policy, the tariff of its first row
   */
  private record Key(
      String tariff,
      @Nullable String lead,
      OwnRates rates,
      int guaranteedYears,
      int surrenderMonths,
      int monthsRun,
      int period,
      Rolling rolling) {

    static Key of(Standing standing, Rolling rolling) {
      PolicyFeatures features = standing.policy().features();
      PolicyFeatures.PartOf whole = features.partOf();
      return new Key(
          standing.tariff().name(),
          whole == null ? null : whole.tariff().name(),
          features.rates(),
          Cohort.guaranteedYears(standing),
          Cohort.surrenderMonths(standing),
          standing.month(),
          standing.period(ClaimTiming.ANNIVERSARY),
          rolling);
    }

    /**
     * What its {@link Peers} have in common. A book return is the same whenever the anniversary is.
     */
    Key ofPeers(boolean atBookValue) {
      return new Key(
          tariff,
          lead,
          rates,
          guaranteedYears,
          surrenderMonths,
          atBookValue ? 0 : monthsRun,
          0,
          rolling);
    }
  }

  private record Survey(Map<Key, Cohort> cohorts, boolean continued) {}

  Census(Book book, MarketScenario central, ScenarioSource source, Workers workers) {
    this.book = book;
    this.central = central;
    this.source = source;
    for (Tariff tariff : book.tariffs()) {
      if (tariffs.putIfAbsent(tariff.name(), tariffs.size()) != null) {
        throw new IllegalArgumentException("two tariffs are named " + tariff.name());
      }
    }
    workers.inOrder(
        Progress.Phase.SURVEYING,
        book.portfolio().blocks(),
        block -> survey(book.portfolio().block(block)),
        (found, block) -> {
          found.cohorts().forEach(this::add);
          continued.set(block, block > 0 && found.continued());
        });
    findPeers();
  }

  List<Peers> peers() {
    return peers;
  }

  /** In the order in which the portfolio first has them. */
  List<Cohort> cohorts() {
    return cohorts;
  }

  int cohortOf(Standing standing) {
    return requireNonNull(numbers.get(keyOf(standing)), "the portfolio has changed");
  }

  /** The number of a cohort's tariff in the book. */
  int tariffOf(Cohort cohort) {
    return requireNonNull(
        tariffs.get(cohort.tariff().name()), "a policy's tariff is not in the book");
  }

  /** The rows of the policies that begin in a block, whose last parts may stand in the next. */
  List<Policy> wholePolicies(int block) {
    List<Policy> rows = book.portfolio().block(block);
    if (continued.get(block)) {
      rows = rows.subList(leadingParts(rows), rows.size());
    }
    if (continued.get(block + 1)) {
      List<Policy> next = book.portfolio().block(block + 1);
      rows = new ArrayList<>(rows);
      rows.addAll(next.subList(0, leadingParts(next)));
    }
    return rows;
  }

  private Key keyOf(Standing standing) {
    return Key.of(standing, Rolling.of(standing, central.discounts(), () -> deviations(standing)));
  }

  private double[] deviations(Standing standing) {
    return deviations.computeIfAbsent(
        requireNonNull(standing.terms().fund()),
        fund -> source.logDeviations(book.market().fund(fund), central.rateStart()));
  }

  private static int leadingParts(List<Policy> rows) {
    return (int) rows.stream().takeWhile(Policy::isPart).count();
  }

  private void findPeers() {
    Map<Key, List<Integer>> groups = new LinkedHashMap<>();
    numbers.forEach(
        (key, number) -> {
          Cohort cohort = cohorts.get(number);
          if (cohort.followsPaths()) {
            groups
                .computeIfAbsent(key.ofPeers(cohort.bookFund() != null), k -> new ArrayList<>())
                .add(number);
          }
        });
    for (List<Integer> group : groups.values()) {
      Peers found = new Peers(group.stream().map(cohorts::get).toList());
      group.forEach(number -> cohorts.set(number, cohorts.get(number).among(found)));
      peers.add(found);
    }
  }

  private void add(Key key, Cohort found) {
    Integer number = numbers.putIfAbsent(key, cohorts.size());
    if (number == null) {
      cohorts.add(found);
    } else {
      cohorts.get(number).demand().add(found.demand());
    }
  }

  private Survey survey(List<Policy> policies) {
    Map<Key, Cohort> found = new LinkedHashMap<>();
    for (Policy policy : policies) {
      List<Flaw> flaws = PolicyRules.flaws(policy, book.date());
      if (!flaws.isEmpty()) {
        throw new IllegalArgumentException("policy " + policy.id() + ": " + flaws.get(0).reason());
      }
      Standing standing = Standing.of(policy, book.date());
      found
          .computeIfAbsent(
              keyOf(standing), key -> Cohort.of(standing, book.market(), central, key.rolling()))
          .demand()
          .add(standing);
    }
    return new Survey(found, policies.get(0).isPart());
  }
}
