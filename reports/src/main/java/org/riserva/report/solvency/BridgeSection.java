package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.regulation.Change;
import org.riserva.engine.revaluation.Headline;
import org.riserva.engine.revaluation.SolvencyResults.BridgeStep;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Chart.Step;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The move from the 2016 rules to those of 2027, change by change. */
final class BridgeSection {
  private static final double HALF_A_CENT = 0.005;

  private BridgeSection() {}

  /** A figure of a headline, which may not have been computed. */
  private interface Figure {
    @Nullable Double of(Headline headline);
  }

  static Section of(
      StandardFormula old, StandardFormula reviewed, List<BridgeStep> steps, String currency) {
    Headline start = Headline.of(old);
    Section.Builder section =
        Section.builder("bridge-2027", "From the 2016 rules to those of 2027")
            .paragraph(
                "The review applies from 30 January 2027. Its changes are made here one after"
                    + " another on the same policies, assets and random numbers, so they add up"
                    + " exactly. The size of each depends on those before it."
                    + " Where deferred tax is derived, a change in the provisions moves it, and so"
                    + " the SCR as well.")
            .add(table(start, steps));
    Headline before = start;
    for (BridgeStep step : steps) {
      String effect = effect(before, step.after(), currency);
      if (step.change() != Change.OTHER || !before.equals(step.after())) {
        section.bullet(
            explanation(step.change(), new UsedParameters(old), new UsedParameters(reviewed))
                + " "
                + (effect.isEmpty() ? "It has no effect here." : effect));
      }
      before = step.after();
    }
    if (start.scr() != null) {
      section.add(waterfall("SCR", start, steps, Headline::scr));
    } else if (start.bscr() != null) {
      section.add(waterfall("Basic SCR", start, steps, Headline::bscr));
    }
    return section.add(waterfall("Risk margin", start, steps, Headline::riskMargin)).build();
  }

  private static Table table(Headline start, List<BridgeStep> steps) {
    Table.Builder table =
        Table.builder(
            "Change by change",
            "Change",
            "Best estimate",
            "Risk margin",
            "Basic SCR",
            "SCR",
            "Eligible own funds",
            "Ratio after it");
    table.subtotal("2016 rules", cells(figure -> amount(figure.of(start)), start));
    Headline last = start;
    for (BridgeStep step : steps) {
      Headline before = last;
      last = step.after();
      if (step.change() != Change.OTHER || !before.equals(last)) {
        table.row(
            step.change().title(), cells(f -> amount(move(f, before, step.after())), step.after()));
      }
    }
    Headline end = last;
    return table.total("2027 rules", cells(figure -> amount(figure.of(end)), end)).build();
  }

  private static Cell[] cells(Function<Figure, Cell> cell, Headline after) {
    return new Cell[] {
      cell.apply(Headline::bestEstimate),
      cell.apply(Headline::riskMargin),
      cell.apply(Headline::bscr),
      cell.apply(Headline::scr),
      cell.apply(Headline::eligibleOwnFunds),
      Cell.percent(after.scrRatio(), 1)
    };
  }

  private static Chart waterfall(String name, Headline start, List<BridgeStep> steps, Figure of) {
    List<Step> bars = new ArrayList<>();
    Headline before = start;
    addLevel(bars, "2016 rules", of.of(start));
    for (BridgeStep step : steps) {
      Double move = move(of, before, step.after());
      if (move != null && Math.abs(move) >= HALF_A_CENT) {
        bars.add(Step.change(step.change().title(), move));
      }
      before = step.after();
    }
    addLevel(bars, "2027 rules", of.of(before));
    return Chart.waterfall(name + " from 2016 to 2027", bars);
  }

  private static void addLevel(List<Step> bars, String label, @Nullable Double level) {
    if (level != null) {
      bars.add(Step.total(label, level));
    }
  }

  private static @Nullable Double move(Figure figure, Headline before, Headline after) {
    Double from = figure.of(before);
    Double to = figure.of(after);
    return from == null || to == null ? null : to - from;
  }

  private static String effect(Headline before, Headline after, String currency) {
    List<String> parts = new ArrayList<>();
    boolean hasScr = before.scr() != null;
    describe(parts, "the best estimate", move(Headline::bestEstimate, before, after), currency);
    describe(parts, "the risk margin", move(Headline::riskMargin, before, after), currency);
    describe(
        parts,
        hasScr ? "the SCR" : "the basic SCR",
        move(hasScr ? Headline::scr : Headline::bscr, before, after),
        currency);
    if (!parts.isEmpty()) {
      return "It " + String.join(" and ", parts) + ".";
    }
    return before.bscr() == null ? "It moves no figure that was computed." : "";
  }

  private static void describe(
      List<String> parts, String figure, @Nullable Double move, String currency) {
    if (move != null && Math.abs(move) >= HALF_A_CENT) {
      String verb = move > 0 ? "raises " : "lowers ";
      parts.add(verb + figure + " by " + Figures.money(Math.abs(move), currency));
    }
  }

  private static String explanation(Change change, UsedParameters from, UsedParameters to) {
    String what =
        switch (change) {
          case EXTRAPOLATION ->
              "forward rates that move from the last liquid one to the ultimate one replace"
                  + " Smith-Wilson, where the bundle asks for extrapolation.";
          case VOLATILITY_ADJUSTMENT ->
              "it passes on more of the spread, scaled by the insurer's own sensitivity to"
                  + " spreads.";
          case INTEREST_SHOCKS ->
              "they gain an absolute shift, so low and negative rates fall too, and they reach"
                  + " extrapolated rates only through the liquid ones and the ultimate rate.";
          case SYMMETRIC_ADJUSTMENT ->
              "they go from %s to %s either way."
                  .formatted(
                      from.percent("equity.adjustment_bound", ""),
                      to.percent("equity.adjustment_bound", ""));
          case CORRELATION ->
              "it goes from %s to %s where the fall in rates is retained."
                  .formatted(correlation(from), correlation(to));
          case DEFAULTED_LOANS ->
              "defaulted loans move from spread risk to counterparty default, a mortgage's loss gains a floor, a pledged reinsurer's collateral counts for more, and most securitisations are charged less.";
          case COST_OF_CAPITAL ->
              "it goes from %s to %s."
                  .formatted(
                      from.percent("risk_margin.cost", ""), to.percent("risk_margin.cost", ""));
          case TIME_FACTOR ->
              "later years of the run-off weigh less, down to %s."
                  .formatted(to.percent("risk_margin.decay_floor", ""));
          case OTHER -> "the bundle gives the two rule sets different numbers.";
        };
    return change.title()
        + (change.article().isEmpty() ? "" : " (" + change.article() + ")")
        + ": "
        + what;
  }

  private static String correlation(UsedParameters used) {
    return Figures.plain(used.value("market.correlation.down", "interest/spread"));
  }
}
