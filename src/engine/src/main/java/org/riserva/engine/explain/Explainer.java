package org.riserva.engine.explain;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.revaluation.SolvencyAnalysis;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Leg;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Portfolio;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * Values one policy alone. The paths do not depend on the rest of the portfolio, so the reserves
 * are those of the whole run.
 */
public final class Explainer {

  private record Line(String column, String title, Measure measure) {}

  private Explainer() {}

  /** The workings of the policy with this identifier, if the close has one. */
  public static Optional<Workings> explain(Inputs inputs, String id, Workers workers) {
    Book book = inputs.book();
    return explain(
        book,
        SolvencyAnalysis.bestEstimateCurve(book, inputs.solvency(), inputs.currency()),
        id,
        workers);
  }

  /** The same for a book alone, whose own curve then serves the best estimate too. */
  public static Optional<Workings> explain(Book book, String id, Workers workers) {
    return explain(book, book.market().curve(), id, workers);
  }

  private static Optional<Workings> explain(
      Book book, Curve bestEstimate, String id, Workers workers) {
    return IntStream.range(0, book.portfolio().blocks())
        .mapToObj(book.portfolio()::block)
        .flatMap(List::stream)
        .filter(policy -> policy.id().equals(id))
        .findFirst()
        .map(policy -> workings(book, bestEstimate, policy, workers));
  }

  private static Workings workings(Book book, Curve bestEstimate, Policy policy, Workers workers) {
    Plan plan = new Plan(book.withPortfolio(Portfolio.of(List.of(policy))), workers);
    ReserveBases bases = ReserveBases.on(plan);
    MarketScenario central = plan.central();
    List<Line> lines =
        List.of(
            new Line("traditional", "Traditional reserve", bases.traditional()),
            new Line("first_order", "First-order reserve", bases.first()),
            new Line("second_order", "Second-order reserve", bases.second()),
            new Line("third_order", "Third-order reserve", bases.third()),
            new Line("third_order_office", "Third-order office reserve", bases.office()),
            new Line(
                "base", "Base value", plan.measure(Experience.FIRST_ORDER, central, Rule.BASE)),
            new Line(
                "guaranteed",
                "Guaranteed value",
                plan.measure(Experience.FIRST_ORDER, central, Rule.GUARANTEED)),
            new Line(
                "best_estimate",
                "Best estimate",
                plan.measure(
                    Experience.BEST_ESTIMATE, central.withCurve(bestEstimate), Rule.FULL)));
    List<Workings.Reserve> reserves = new ArrayList<>();
    for (Line line : lines) {
      Measure unadjusted =
          plan.measure(line.measure().basis().experience(), central, Rule.TRADITIONAL);
      plan.series(
          0,
          (valued, series) ->
              reserves.add(
                  new Workings.Reserve(
                      line.column(),
                      line.title(),
                      valued.value(line.measure()),
                      payments(book.date(), valued, line.measure(), unadjusted))));
    }
    plan.run(PolicyOutput.NONE);
    Standing standing = Standing.of(policy, book.date());
    return new Workings(
        policy.id(),
        policy.tariff().name(),
        standing.life().entryAge(),
        standing.duration(),
        standing.month(),
        standing.term(),
        standing.premiumTerm(),
        policy.count(),
        List.copyOf(reserves));
  }

  private static List<Workings.Payment> payments(
      LocalDate date, ValuedPolicy valued, Measure measure, Measure unadjusted) {
    Flows flows = valued.flows(measure);
    Flows today = valued.flows(unadjusted);
    Standing standing = valued.standing();
    List<Workings.Payment> payments = new ArrayList<>();
    for (int m = 1; m <= flows.years(); m++) {
      for (Leg leg : Leg.values()) {
        double value = flows.value(leg, m);
        if (value == 0) {
          continue;
        }
        double price = flows.price(leg, m);
        double amount = today.price(leg, m) / today.discount(m);
        if (amount == 0) {
          // All of it is readjustment or a floor, so show its forward amount.
          amount = price / flows.discount(m);
        }
        payments.add(
            new Workings.Payment(
                YearMonth.from(date).plusMonths(flows.month(m)).atEndOfMonth(),
                standing.duration() + m,
                standing.age() + m - 1,
                leg,
                flows.probability(leg, m),
                amount,
                amount == 0 ? flows.discount(m) : price / amount,
                flows.discount(m),
                flows.instalments(leg, m),
                leg == Leg.PREMIUM ? -value : value));
      }
    }
    return List.copyOf(payments);
  }
}
