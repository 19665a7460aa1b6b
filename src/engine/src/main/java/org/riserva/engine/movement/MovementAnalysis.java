package org.riserva.engine.movement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Portfolio;
import org.riserva.engine.valuation.Retariffed;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;

/**
 * Explains the change between two books by changing one thing at a time and valuing again, always
 * on the opening book's random numbers. Each cause is measured by its own valuation, so the
 * remainder is a real check and not a part by another name.
 */
public final class MovementAnalysis {
  private final Book opening;
  private final Book closing;
  private final Workers workers;
  private final Matching matching;

  /**
   * A book's amounts, those of its policies that go on as they were, and those of its rows that
   * stopped paying between the books.
   */
  private record Valued(Amounts all, Amounts continuing, Amounts stopped) {}

  private MovementAnalysis(Book opening, Book closing, Workers workers) {
    this.opening = opening;
    this.closing = closing;
    this.workers = workers;
    matching = new Matching(opening, closing);
  }

  /** Takes two books in one currency, of which the closing one is not the earlier. */
  public static Movement between(Book opening, Book closing, Workers workers) {
    if (closing.date().isBefore(opening.date())) {
      throw new IllegalArgumentException("the closing date is before the opening date");
    }
    return new MovementAnalysis(opening, closing, workers).movement();
  }

  private Movement movement() {
    Valued start = value(opening);
    Valued end = value(closing);
    Valued startOnModel = supplied(opening) ? value(Retariffed.onModel(opening)) : start;
    Amounts aged = step(matching.aged(), opening, opening, opening.market(), opening.simulation());
    Amounts inNewMarket =
        step(matching.continuing(), opening, closing, closingMarket(movedFunds()), closingPaths());
    Amounts onNewAssumptions =
        step(
            matching.continuing(),
            closing,
            closing,
            closingMarket(closing.market().funds()),
            closingPaths());

    Amounts exits = start.continuing().less(start.all().less(end.stopped()));
    Amounts ageing = aged.less(startOnModel.continuing());
    Amounts market = inNewMarket.less(aged);
    Amounts assumptions = onNewAssumptions.less(inNewMarket);
    Amounts newBusiness = end.all().less(end.continuing()).less(end.stopped());
    Amounts unexplained =
        end.all()
            .less(start.all())
            .less(exits)
            .less(ageing)
            .less(market)
            .less(assumptions)
            .less(newBusiness);
    return new Movement(
        opening.date(),
        closing.date(),
        start.all(),
        exits,
        ageing,
        market,
        assumptions,
        newBusiness,
        unexplained,
        end.all(),
        matching.counts(),
        remarks());
  }

  /** The opening funds' asset mix with the closing returns. */
  private List<Fund> movedFunds() {
    List<Fund> funds = new ArrayList<>();
    for (Fund fund : opening.market().funds()) {
      double recent = named(closing.market(), fund).orElse(fund).recentReturn();
      funds.add(new Fund(fund.name(), fund.equityShare(), fund.bondDuration(), recent));
    }
    return funds;
  }

  /** The closing market, with any model that only the opening bundle needed. */
  private Market closingMarket(List<Fund> funds) {
    Market before = opening.market();
    Market after = closing.market();
    return new Market(
        after.curve(),
        after.rates() == null ? before.rates() : after.rates(),
        after.equity() == null ? before.equity() : after.equity(),
        funds,
        after.prices() == null ? before.prices() : after.prices(),
        after.property() == null ? before.property() : after.property(),
        after.bookFunds());
  }

  /** Given scenarios are part of their date's market. Otherwise the opening numbers serve. */
  private Simulation closingPaths() {
    boolean hasOwn = closing.simulation().given() != null || closing.market().rates() != null;
    return hasGivenScenarios() && hasOwn ? closing.simulation() : opening.simulation();
  }

  private boolean hasGivenScenarios() {
    return opening.simulation().given() != null || closing.simulation().given() != null;
  }

  private static Optional<Fund> named(Market market, Fund fund) {
    return market.funds().stream().filter(other -> other.name().equals(fund.name())).findFirst();
  }

  /**
   * Values policies at the closing date, on one book's tariffs and in a given market. Funds at book
   * value earn what they do with all the policies of a book that they back.
   */
  private Amounts step(
      Portfolio policies, Book assumptions, Book backed, Market market, Simulation paths) {
    Book book =
        new Book(
            closing.date(),
            market,
            assumptions.tariffs(),
            policies,
            paths,
            assumptions.expenseInflation());
    return value(Plan.backedBy(backed, Retariffed.onModel(book), workers)).all();
  }

  private Valued value(Book book) {
    return value(new Plan(book, workers));
  }

  private Valued value(Plan plan) {
    ReserveBases bases = ReserveBases.on(plan);
    Map<Measure, Sum> others = new HashMap<>();
    Map<Measure, Sum> stopped = new HashMap<>();
    for (Measure measure :
        List.of(
            bases.traditional(), bases.first(), bases.second(), bases.third(), bases.office())) {
      others.put(
          measure, plan.sum(p -> p.value(measure) * (1 - matching.continuingShare(p.policy()))));
      stopped.put(measure, plan.sum(p -> p.value(measure) * matching.stoppedShare(p.policy())));
    }
    Totals totals = plan.run(PolicyOutput.NONE);
    Amounts all = Amounts.of(bases, totals::value);
    return new Valued(
        all,
        all.less(Amounts.of(bases, measure -> totals.of(requireNonNull(others.get(measure))))),
        Amounts.of(bases, measure -> totals.of(requireNonNull(stopped.get(measure)))));
  }

  private List<String> remarks() {
    List<String> remarks = matching.remarks();
    if (hasGivenScenarios()) {
      remarks.add(
          "A table of scenarios belongs to its date's market, so any change of scenarios, with its noise, is in the market's part.");
    } else if (!opening.simulation().equals(closing.simulation())) {
      remarks.add(
          "The bundles differ in paths or seed, and the simulation's noise is in the unexplained part.");
    }
    if (!opening.market().bookFunds().isEmpty() || !closing.market().bookFunds().isEmpty()) {
      remarks.add(
          "All that changes the returns of a fund at book value is in the market's part: its assets, its rules and its other policies too.");
    }
    if (supplied(opening) || supplied(closing)) {
      remarks.add(
          "Supplied factors hold for one date and market, so the steps use the model's own, and the change in the gap between the two is in the unexplained part.");
    }
    return List.copyOf(remarks);
  }

  private static boolean supplied(Book book) {
    return book.tariffs().stream().anyMatch(tariff -> tariff.assumptions().factors() != null);
  }
}
