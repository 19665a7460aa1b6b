package org.riserva.engine.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.engine.contract.PremiumType.CONSTANT;
import static org.riserva.engine.contract.PremiumType.INDEXED;
import static org.riserva.engine.contract.PremiumType.RECURRING;
import static org.riserva.engine.contract.PremiumType.SINGLE;
import static org.riserva.engine.contract.Product.ANNUITY;
import static org.riserva.engine.contract.Product.ENDOWMENT;
import static org.riserva.engine.contract.Product.INDEX_LINKED;
import static org.riserva.engine.contract.Product.PURE_ENDOWMENT;
import static org.riserva.engine.contract.Product.TERM;
import static org.riserva.engine.contract.Product.UNIT_LINKED;
import static org.riserva.engine.contract.Product.WHOLE_LIFE;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.SurrenderBasis;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;

/** Factors, running sums and strike grids give what rolling each policy along each path gives. */
class FactorMethodTest {
  private static final Market MARKET = Books.MARKET;
  private static final Consumer<Cover> AS_IS = c -> {};
  private static final Consumer<Cover> LIMITED = c -> c.premiumTerm = 12;
  private static final Consumer<Cover> FOR_LIFE =
      c -> {
        c.age = 62;
        c.term = null;
      };
  private static final Consumer<Cover> DEFERRED =
      FOR_LIFE.andThen(LIMITED).andThen(c -> c.deferment = 12);

  static Stream<Named<Policy>> readjusted() {
    return Stream.of(
        of("single", ENDOWMENT, SINGLE, t -> {}, c -> c.count = 3),
        of("on the anniversary", ENDOWMENT, INDEXED, t -> {}, c -> c.months = 60),
        of("indexed, limited", ENDOWMENT, INDEXED, t -> t.minimumRate = 0.01, LIMITED),
        of("constant", ENDOWMENT, CONSTANT, t -> t.minimumRate = 0.025, AS_IS),
        of("constant, limited", ENDOWMENT, CONSTANT, t -> {}, LIMITED),
        of("constant, last premium year", ENDOWMENT, CONSTANT, t -> {}, c -> c.premiumTerm = 6),
        of("constant, paid up", ENDOWMENT, CONSTANT, t -> {}, c -> c.premiumTerm = 3),
        of("constant, exact rule", ENDOWMENT, CONSTANT, t -> t.exactRule = true, LIMITED),
        of("without participation", ENDOWMENT, CONSTANT, t -> t.participation = null, AS_IS),
        of(
            "no retained rate",
            ENDOWMENT,
            SINGLE,
            t -> t.participation = new Participation(0.8, null),
            AS_IS),
        of("pure endowment", PURE_ENDOWMENT, SINGLE, t -> {}, c -> c.deathBenefit = 40_000.0),
        of("term", TERM, CONSTANT, t -> {}, c -> c.netPremium = 500.0),
        of("whole life", WHOLE_LIFE, CONSTANT, t -> {}, FOR_LIFE.andThen(LIMITED)),
        of("whole life, premiums for life", WHOLE_LIFE, CONSTANT, t -> {}, FOR_LIFE),
        of("immediate annuity", ANNUITY, SINGLE, t -> {}, FOR_LIFE),
        of("deferred annuity", ANNUITY, INDEXED, t -> {}, DEFERRED),
        of("annuity beside constant premiums", ANNUITY, CONSTANT, t -> {}, c -> c.premiumTerm = 12),
        of("monthly annuity", ANNUITY, INDEXED, t -> t.frequency = 12, DEFERRED),
        of("quarterly premiums", ENDOWMENT, CONSTANT, t -> t.frequency = 4, LIMITED),
        of("half-yearly premiums", ENDOWMENT, INDEXED, t -> t.frequency = 2, AS_IS),
        of("recurring", ENDOWMENT, RECURRING, t -> t.renewalRate = 0.9, AS_IS),
        of(
            "surrenders by year",
            ENDOWMENT,
            SINGLE,
            t ->
                t.surrender =
                    new Surrender(List.of(0.0, 0.2, 0.15, 0.1, 0.09, 0.08, 0.05, 0.02), 0.01),
            AS_IS),
        of(
            "inflation",
            ENDOWMENT,
            INDEXED,
            t -> {
              t.inflationLinked = true;
              t.fund = null;
            },
            AS_IS));
  }

  static Stream<Named<Policy>> linked() {
    Consumer<Offer> units = t -> t.fee = 0.012;
    Consumer<Cover> floored = c -> c.floor = 95_000.0;
    return Stream.of(
        of("units", UNIT_LINKED, SINGLE, units, AS_IS),
        of("maturity guarantee", UNIT_LINKED, SINGLE, units, floored),
        of(
            "more units on death",
            UNIT_LINKED,
            SINGLE,
            units,
            floored.andThen(c -> c.deathBenefit = 130_000.0)),
        of(
            "annual guarantee",
            UNIT_LINKED,
            SINGLE,
            units.andThen(t -> t.annualGuarantee = true),
            AS_IS),
        of(
            "point to point",
            INDEX_LINKED,
            SINGLE,
            t -> t.index = IndexLink.POINT_TO_POINT,
            floored),
        of(
            "averaged",
            INDEX_LINKED,
            SINGLE,
            t -> t.index = IndexLink.AVERAGE,
            c -> c.average = 90_000.0),
        of(
            "averaged and floored",
            INDEX_LINKED,
            SINGLE,
            t -> t.index = IndexLink.AVERAGE,
            floored.andThen(c -> c.average = 90_000.0)));
  }

  @ParameterizedTest
  @MethodSource("readjusted")
  void factorsEqualTheRoll(Policy policy) {
    for (Rule rule : List.of(Rule.FULL, Rule.BASE, Rule.GUARANTEED)) {
      compare(policy, 128, MARKET.central(), rule, 1e-5);
    }
    compare(policy, 128, MARKET.rateStartingAt(0.05), Rule.FULL, 1e-5);
    compare(policy, 128, MARKET.curveMovedTo(Curve.flat(-0.005)), Rule.FULL, 1e-5);
    compare(policy, 128, MARKET.equityTimes(0.6), Rule.FULL, 1e-5);
  }

  /** Between its edges a strike grid interpolates, which may cost 0.002% of the sum insured. */
  @ParameterizedTest
  @MethodSource("linked")
  void strikeGridsEqualTheRoll(Policy policy) {
    compare(policy, 4096, MARKET.central(), Rule.FULL, 2);
    compare(policy, 4096, MARKET.rateStartingAt(0.005), Rule.FULL, 2);
    compare(policy, 4096, MARKET.equityTimes(0.6), Rule.FULL, 2);
  }

  private static void compare(
      Policy policy, int paths, MarketScenario scenario, Rule rule, double tolerance) {
    Book book = Books.book(MARKET, paths, List.of(policy));
    Plan plan = new Plan(book, Workers.SINGLE);
    Measure measure = plan.measure(Experience.BEST_ESTIMATE, scenario, rule);
    Sum ofPolicy = plan.sum(valued -> valued.value(measure));
    // With this many markets, the totals come from technical means where the contract allows it.
    for (double rate : new double[] {0.01, 0.02, 0.04}) {
      plan.measure(Experience.OFFICE, MARKET.curveMovedTo(Curve.flat(rate)), Rule.GUARANTEED);
    }
    Totals totals = plan.run(PolicyOutput.NONE);
    double rolled = new PathRoll(policy, MARKET, scenario, rule).value(book.simulation());

    assertThat(totals.of(ofPolicy)).as("policy, %s", rule).isCloseTo(rolled, within(tolerance));
    assertThat(totals.value(measure)).as("total, %s", rule).isCloseTo(rolled, within(tolerance));
  }

  private static Named<Policy> of(
      String name,
      Product product,
      PremiumType premium,
      Consumer<Offer> terms,
      Consumer<Cover> cover) {
    Consumer<Offer> usual = product.linked() ? t -> t.fund = Offer.MIXED : Offer::participating;
    Consumer<Offer> lapsing = t -> t.basis = product == ANNUITY ? SurrenderBasis.NOTHING : null;
    return Named.of(
        name,
        Cover.policy(Offer.tariff(product, premium, usual.andThen(lapsing).andThen(terms)), cover));
  }
}
