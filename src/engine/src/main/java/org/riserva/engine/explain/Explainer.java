package org.riserva.engine.explain;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.fund.BookYear;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.projection.ExpectedPayment;
import org.riserva.engine.projection.Projection;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.revaluation.SolvencyAnalysis;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.valuation.Basis;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.FundRun;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Portfolio;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * Values one policy alone. The paths do not depend on the rest of the portfolio, so the reserves
 * are those of the whole run. Only a fund at book value needs its other policies pooled.
 */
public final class Explainer {

  private record Line(String column, String title, Measure measure) {}

  private record Due(PaymentKind kind, int step) {}

  /** The kinds that are paid, as they fall within a step. */
  private static final List<PaymentKind> IN_ORDER =
      PaymentKind.ALL.stream()
          .filter(PaymentKind::isPaid)
          .sorted(Comparator.comparing(kind -> kind.moment().when()))
          .toList();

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

  /**
   * One scenario's years of a fund at book value, on the best estimate's curve. It is empty unless
   * the fund backs some policy.
   *
   * @param scenario from 1 to the number of paths
   */
  public static Optional<List<BookYear>> fund(
      Inputs inputs, String name, int scenario, Workers workers) {
    Book book = inputs.book();
    Objects.checkIndex(scenario - 1, book.simulation().paths());
    Plan plan = new Plan(book, workers);
    BookFund fund = book.market().bookFund(name);
    if (fund == null || !plan.bookFunds().contains(fund)) {
      return Optional.empty();
    }
    Curve curve = SolvencyAnalysis.bestEstimateCurve(book, inputs.solvency(), inputs.currency());
    List<BookYear> years = new ArrayList<>();
    AtomicInteger seen = new AtomicInteger();
    plan.project(fund, plan.central().withCurve(curve), FundRun.Kind.AS_EXPECTED)
        .tell(all -> years.addAll(seen.incrementAndGet() == scenario ? all : List.of()));
    plan.run(PolicyOutput.NONE);
    return Optional.of(years);
  }

  private static Workings workings(Book book, Curve bestEstimate, Policy policy, Workers workers) {
    Plan plan = Plan.backedBy(book, book.withPortfolio(Portfolio.of(List.of(policy))), workers);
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

      plan.series(
          0,
          (valued, series) ->
              reserves.add(
                  new Workings.Reserve(
                      line.column(),
                      line.title(),
                      valued.value(line.measure()),
                      payments(book, valued, line.measure()))));
    }
    plan.run(PolicyOutput.NONE);
    Standing standing = Standing.of(policy, book.date());
    return new Workings(
        policy.id(),
        policy.tariff().name(),
        standing.first().entryAge(),
        standing.duration(),
        standing.month(),
        standing.term(),
        standing.premiumTerm(),
        policy.count(),
        List.copyOf(reserves));
  }

  /** The projection gives each payment's probability and amount, and the close its value. */
  private static List<Workings.Payment> payments(Book book, ValuedPolicy valued, Measure measure) {
    Standing standing = valued.standing();
    Basis basis = measure.basis();
    Map<Due, ExpectedPayment> projected = new HashMap<>();
    for (ExpectedPayment payment :
        Projection.atTodaysAmounts(
            standing, basis.experience(), basis.rule(), book.expenseInflation())) {
      projected.put(new Due(payment.kind(), payment.step()), payment);
    }
    Flows flows = valued.flows(measure);
    List<Workings.Payment> payments = new ArrayList<>();
    for (int step = 1; step <= flows.steps(); step++) {
      int month = flows.timeline().month(step);
      int year = Contract.yearOf(standing.today() + month);
      for (PaymentKind kind : IN_ORDER) {
        double value = flows.value(kind, step);
        if (value == 0) {
          continue;
        }
        double discount = flows.discount(kind.moment(), step);
        ExpectedPayment payment = projected.get(new Due(kind, month));
        double probability =
            payment == null ? flows.probability(kind.event(), step) : payment.probability();
        // Where all of it is readjustment or a floor, its forward amount is shown.
        double amount = payment == null ? value / probability / discount : payment.amount();
        int paidIn = flows.timeline().paidIn(kind.moment(), step);
        payments.add(
            new Workings.Payment(
                YearMonth.from(book.date()).plusMonths(paidIn).atEndOfMonth(),
                year,
                standing.first().entryAge() + year - 1,
                kind,
                probability,
                amount,
                value / probability / amount,
                discount,
                kind.leg().sign() * standing.policy().count() * value));
      }
    }
    return List.copyOf(payments);
  }
}
