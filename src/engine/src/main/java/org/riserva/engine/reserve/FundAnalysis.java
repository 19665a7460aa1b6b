package org.riserva.engine.reserve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.fund.FundCase;
import org.riserva.engine.fund.FundHistory;
import org.riserva.engine.fund.FundProjection;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Management;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.FundRun;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/** Plans the {@link FundResults} of each fund at book value. */
public final class FundAnalysis {
  /** No fund that is open to new business would certify more. */
  private static final double PLAUSIBLE_RETURN = 0.15;

  /** As a share of the fund's market value. */
  private static final double MATERIAL = 0.001;

  private final List<Planned> funds = new ArrayList<>();
  private final Plan plan;
  private final Measure guaranteed;
  private final Series surrenders;
  private final Sum reserves;
  private final Sum guarantees;

  private record Planned(
      BookFund fund,
      FundRun expected,
      FundHistory history,
      FundRun certain,
      Map<Management.Action, FundRun> without,
      @Nullable FundRun steady,
      @Nullable FundRun capped) {}

  private FundAnalysis(Plan plan, MarketScenario scenario) {
    this.plan = plan;
    Measure traditional = ReserveBases.on(plan).traditional();
    guaranteed = plan.measure(Experience.BEST_ESTIMATE, scenario, Rule.GUARANTEED);
    surrenders =
        plan.flows(
            plan.measure(Experience.BEST_ESTIMATE, scenario, Rule.FULL),
            2 * plan.years(),
            FundAnalysis::addSurrenders);
    ToDoubleFunction<ValuedPolicy> weight =
        p ->
            p.tariff().terms().participating() && minimum(p) > -1
                ? Math.max(0, p.value(traditional))
                : 0;
    reserves = plan.sum(weight);
    guarantees = plan.sum(p -> weight.applyAsDouble(p) * minimum(p));
    plan.bookFunds().forEach(fund -> funds.add(plan(fund, scenario)));
  }

  /** Takes the best estimate's market. It is absent, and costs nothing, without such a fund. */
  public static @Nullable FundAnalysis of(Plan plan, MarketScenario scenario) {
    return plan.bookFunds().isEmpty() ? null : new FundAnalysis(plan, scenario);
  }

  /** It can be asked once. */
  public List<FundResults> results(Totals totals) {
    return funds.stream()
        .map(planned -> results(planned, totals.where(tariff -> backs(planned.fund(), tariff))))
        .toList();
  }

  private Planned plan(BookFund fund, MarketScenario scenario) {
    Management management = fund.management();
    Function<Management, FundRun> managed =
        other -> plan.project(fund.with(other), scenario, FundRun.Kind.AS_EXPECTED);
    Map<Management.Action, FundRun> without = new EnumMap<>(Management.Action.class);
    for (Management.Action action : Management.Action.values()) {
      if (management.takes(action)) {
        without.put(action, managed.apply(management.without(action)));
      }
    }
    boolean dynamic =
        plan.tariffsInUse().stream().anyMatch(tariff -> backs(fund, tariff) && tariff.dynamic());
    FundRun expected = managed.apply(management);
    FundHistory history = new FundHistory();
    expected.tell(history::add);
    return new Planned(
        fund,
        expected,
        history,
        plan.project(fund, scenario, FundRun.Kind.WITH_CERTAINTY),
        without,
        dynamic ? plan.project(fund, scenario, FundRun.Kind.WITHOUT_DYNAMIC_SURRENDERS) : null,
        management.maximumReturn() == null
            ? managed.apply(management.cappedAt(PLAUSIBLE_RETURN))
            : null);
  }

  private FundResults results(Planned planned, Totals totals) {
    BookFund fund = planned.fund();
    FundProjection expected = planned.expected().projection();
    double value = expected.value();
    double certain = planned.certain().projection().value();
    List<FundResults.Without> without = new ArrayList<>();
    planned
        .without()
        .forEach(
            (action, run) ->
                without.add(new FundResults.Without(action, run.projection().value())));
    if (planned.steady() != null) {
      without.add(new FundResults.Without(null, planned.steady().projection().value()));
    }
    FundResults.Closing closing = null;
    if (planned.capped() != null) {
      double saving = value - planned.capped().projection().value();
      closing =
          new FundResults.Closing(
              PLAUSIBLE_RETURN, saving, saving > MATERIAL * expected.marketValue());
    }
    double[] paid = totals.of(surrenders);
    return new FundResults(
        fund.name(),
        expected.marketValue(),
        expected.bookValue(),
        value,
        expected.shareholders(),
        expected.marketValue() - value - expected.shareholders(),
        expected.standardError(plan.book().simulation()),
        totals.value(guaranteed),
        certain,
        value - certain,
        without,
        closing,
        highestGuarantee(expected.projected()),
        totals.of(reserves) == 0 ? null : totals.of(guarantees) / totals.of(reserves),
        planned.history().summaries(),
        IntStream.range(0, expected.projected().years())
            .mapToObj(y -> new FundResults.Surrenders(y + 1, paid[2 * y], paid[2 * y + 1]))
            .toList());
  }

  private static @Nullable Double highestGuarantee(FundCase projected) {
    return projected.pools().stream()
        .map(pool -> pool.peers().minimumRate())
        .filter(rate -> rate > -1)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  private static double minimum(ValuedPolicy row) {
    return row.tariff().terms().interest().minimumIn(row.standing().duration() + 1);
  }

  private static boolean backs(BookFund fund, Tariff tariff) {
    return fund.name().equals(tariff.terms().fund());
  }

  private static void addSurrenders(Series.Flow flow, Series.Adder sums) {
    if (flow.kind().leg() == Leg.SURRENDER) {
      sums.add(
          2 * (Contract.yearOf(flow.month()) - 1) + (flow.kind() == PaymentKind.SURRENDER ? 0 : 1),
          flow.amount());
    }
  }
}
