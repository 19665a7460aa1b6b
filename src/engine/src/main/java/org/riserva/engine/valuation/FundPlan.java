package org.riserva.engine.valuation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.fund.FundCase;
import org.riserva.engine.fund.FundProjection;
import org.riserva.engine.fund.Openings;
import org.riserva.engine.fund.Projections;
import org.riserva.engine.fund.YearlyMeans;
import org.riserva.engine.market.AssetValues;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Management;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.BookFactors;
import org.riserva.engine.pricing.PathPool;
import org.riserva.engine.pricing.PriceBasis;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/** The part of a {@link Plan} that projects the funds at book value. */
final class FundPlan {
  private final Backing backing;
  private final Statistics statistics;
  private final Workers workers;

  /** Those that back any policy. */
  private final List<BookFund> funds;

  private final Map<Key, FundRun> runs = new LinkedHashMap<>();
  private final Openings openings = new Openings();
  private final List<Response> responses = new ArrayList<>();

  /** All that a projection depends on. */
  private record Key(
      String fund,
      Management management,
      MonthlyDiscounts curve,
      double rateStart,
      @Nullable AssetValues assets,
      FundRun.Kind kind) {}

  FundPlan(Market market, Backing backing, Statistics statistics, Workers workers) {
    this.backing = backing;
    this.statistics = statistics;
    this.workers = workers;
    funds = market.bookFunds().stream().filter(fund -> backing.years(fund) > 0).toList();
  }

  Backing backing() {
    return backing;
  }

  List<BookFund> funds() {
    return funds;
  }

  /** About how often each fund is projected. */
  int projections() {
    return runs.size() / Math.max(1, funds.size()) + responses.size();
  }

  FundRun run(BookFund fund, MarketScenario scenario, FundRun.Kind kind) {
    Key key =
        new Key(
            fund.name(),
            fund.management(),
            scenario.discounts(),
            scenario.rateStart(),
            scenario.assets(fund),
            kind);
    return runs.computeIfAbsent(key, k -> new FundRun(fund, scenario, kind));
  }

  Response respond(MarketScenario scenario, FundShock shock) {
    Response response = new Response(scenario, shock);
    if (!funds.isEmpty()) {
      responses.add(response);
    }
    return response;
  }

  /**
   * Gives the factors that the cohorts have asked for to their projections, and asks for those'
   * means.
   */
  void prepare() {
    for (BookFactors factors : statistics.all(BookFactors.class)) {
      run(factors.fund(), factors.scenario(), FundRun.Kind.AS_EXPECTED).factors.add(factors);
      YearlyMeans.request(factors.fund(), factors.scenario(), factors.years(), statistics);
    }
    runs.values()
        .forEach(
            run ->
                YearlyMeans.request(run.fund, run.scenario, backing.years(run.fund), statistics));
  }

  /** Pools the policies, makes each projection, and adds its factors to the means. */
  void project(Means means) {
    Projections projections = new Projections(statistics, means, workers);
    Map<String, List<PathPool>> pools = new HashMap<>();
    List<FundProjection> simulated = new ArrayList<>();
    openings.prepare(
        runs.values().stream()
            .map(run -> new FundCase(run.fund, run.scenario, List.of(), 0))
            .toList(),
        workers.threads());
    for (FundRun run : runs.values()) {
      List<PathPool> backed =
          pools.computeIfAbsent(run.fund.name(), name -> backing.pools(run.fund));
      if (run.kind == FundRun.Kind.WITHOUT_DYNAMIC_SURRENDERS) {
        backed = backed.stream().map(PathPool::withoutDynamicSurrenders).toList();
      }
      run.projection =
          new FundProjection(
              new FundCase(run.fund, run.scenario, backed, 0), openings, run.factors, run.history);
      if (run.kind == FundRun.Kind.WITH_CERTAINTY) {
        projections.runWithCertainty(run.projection);
      } else {
        simulated.add(run.projection);
      }
    }
    projections.run(simulated);
  }

  /**
   * Pools what each shock changes, in a further pass over the policies, and projects the funds
   * again.
   */
  void respond(PolicyBlocks blocks) {
    if (responses.isEmpty()) {
      return;
    }
    FundPools changes =
        FundPools.of(responses.stream().map(response -> response.shock).toList(), blocks, workers);
    Projections projections = new Projections(statistics, blocks.means(), workers);
    // One market at a time, so that few shocked pools are held at once.
    for (MarketScenario scenario :
        responses.stream().map(response -> response.scenario).distinct().toList()) {
      Map<FundProjection, Response> shocked = new LinkedHashMap<>();
      for (BookFund fund : funds) {
        List<PathPool> before = backing.pools(fund);
        for (int number = 0; number < responses.size(); number++) {
          List<PathPool> pools =
              responses.get(number).scenario.equals(scenario)
                  ? changes.of(number, fund, before)
                  : List.of();
          if (!pools.isEmpty()) {
            FundCase projected =
                new FundCase(fund, scenario, pools, changes.paidToday(number, fund));
            shocked.put(
                new FundProjection(projected, openings, List.of(), null), responses.get(number));
          }
        }
      }
      projections.run(List.copyOf(shocked.keySet()));
      shocked.forEach((projection, response) -> record(projection, response, blocks.means()));
    }
  }

  /** Policies without participation do not feel the return. */
  private void record(FundProjection projection, Response response, Means means) {
    List<PathPool> pools = projection.projected().pools();
    for (int number = 0; number < pools.size(); number++) {
      PathPool pool = pools.get(number);
      if (pool.peers().tariff().terms().participating()) {
        PriceBasis basis = new PriceBasis(response.scenario, Rule.FULL, Means.ALL, pool.shock());
        double unmoved =
            pool.value(means.of(BookFactors.request(pool.peers(), basis, statistics), Means.ALL));
        response.byTariff.merge(
            pool.peers().tariff().name(), projection.value(number) - unmoved, Double::sum);
      }
    }
  }
}
