package org.riserva.report.solvency;

import static java.util.Objects.requireNonNull;
import static org.riserva.report.document.Cell.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.scr.BasicScr;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.LifeRisk;
import org.riserva.engine.scr.MarketRisk;
import org.riserva.engine.scr.MinimumCapital;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.TaxAbsorption;
import org.riserva.engine.solvency.Requirement;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Chart.Step;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The SCR as a tree and as a waterfall, and the MCR. */
final class ScrSection {
  static final String ID = "scr";

  private final List<StandardFormula> results;
  private final Table.Builder tree;

  private ScrSection(StandardFormula inForce, StandardFormula parallel) {
    results = List.of(inForce, parallel);
    tree =
        Table.builder(
            "From the sub-modules to the SCR",
            "Risk",
            "Gross, " + Labels.rules(inForce),
            "Net, " + Labels.rules(inForce),
            "Gross, " + Labels.rules(parallel),
            "Net, " + Labels.rules(parallel));
  }

  static Section of(StandardFormula inForce, StandardFormula parallel) {
    Section.Builder section = Section.builder(ID, "SCR and MCR");
    if (inForce.scr() == null) {
      section.notComputed("the SCR, because " + inForce.whyNot("scr"));
    }
    section.add(new ScrSection(inForce, parallel).tree());
    for (StandardFormula result : List.of(inForce, parallel)) {
      section.note(retained(result));
    }
    for (StandardFormula result : List.of(inForce, parallel)) {
      modules(result)
          .map(BasicScr::total)
          .filter(basic -> basic.net() > basic.gross() + 0.005)
          .ifPresent(basic -> section.warning(netAboveGross(result)));
    }
    Requirement requirement = inForce.requirement();
    if (requirement != null) {
      section.add(waterfall(inForce, requirement));
      if (requirement.operational() != null) {
        section.add(operational(requirement.operational()));
      }
    }
    if (inForce.minimumCapital() == null) {
      return section.notComputed("the MCR, because " + inForce.whyNot("mcr")).build();
    }
    return section.add(minimum(inForce, parallel)).build();
  }

  private Table tree() {
    module("Market", 0, result -> Optional.ofNullable(result.market()).map(MarketRisk::total));
    if (results.get(0).market() != null) {
      market("Interest rate", 1, MarketRisk.Charges::interest);
      market("Up", 2, MarketRisk.Charges::interestUp);
      market("Down", 2, MarketRisk.Charges::interestDown);
      market("Equity", 1, MarketRisk.Charges::equity);
      market("Property", 1, MarketRisk.Charges::property);
      market("Spread", 1, MarketRisk.Charges::spread);
      market("Concentration", 1, MarketRisk.Charges::concentration);
      market("Currency", 1, MarketRisk.Charges::currency);
      market("Diversification", 1, MarketRisk.Charges::diversification);
    }
    basic("Counterparty default", BasicScr::counterparty);
    module("Life", 0, result -> Optional.of(result.life().total()));
    life("Mortality", 1, LifeRisk.Charges::mortality);
    life("Longevity", 1, LifeRisk.Charges::longevity);
    life("Disability", 1, LifeRisk.Charges::disability);
    life("Expense", 1, LifeRisk.Charges::expense);
    life("Revision", 1, LifeRisk.Charges::revision);
    life("Lapse", 1, LifeRisk.Charges::lapse);
    life("Up", 2, LifeRisk.Charges::lapseUp);
    life("Down", 2, LifeRisk.Charges::lapseDown);
    life("Mass", 2, LifeRisk.Charges::lapseMass);
    life("Catastrophe", 1, LifeRisk.Charges::catastrophe);
    life("Diversification", 1, LifeRisk.Charges::diversification);
    basic("Health", BasicScr::health);
    basic("Non-life", BasicScr::nonLife);
    basic("Diversification", BasicScr::diversification);
    basic("Intangible assets", modules -> Charge.unabsorbed(modules.intangibles()));
    tree.add(
        charges("Basic SCR", result -> modules(result).map(BasicScr::total))
            .styled(Row.Style.TOTAL));
    step("Operational risk", r -> Optional.ofNullable(r.operational()).map(OperationalRisk::total));
    step("Absorbed by provisions", r -> Optional.of(r.absorptionByProvisions()));
    step(
        "Absorbed by deferred tax",
        r -> Optional.ofNullable(r.absorptionByTax()).map(TaxAbsorption::total));
    step("Capital add-on", r -> Optional.of(r.capitalAddOn()));
    return tree.total("SCR", amount(results.get(0).scr()), Cell.EMPTY, amount(results.get(1).scr()))
        .build();
  }

  private void market(String label, int depth, ToDoubleFunction<MarketRisk.Charges> part) {
    module(
        label,
        depth,
        result ->
            Optional.ofNullable(result.market())
                .map(m -> new Charge(part.applyAsDouble(m.gross()), part.applyAsDouble(m.net()))));
  }

  private void life(String label, int depth, ToDoubleFunction<LifeRisk.Charges> part) {
    module(
        label,
        depth,
        result ->
            Optional.of(result.life())
                .map(l -> new Charge(part.applyAsDouble(l.gross()), part.applyAsDouble(l.net()))));
  }

  private void basic(String label, Function<BasicScr, Charge> part) {
    module(label, 0, result -> modules(result).map(part));
  }

  private void module(String label, int depth, Function<StandardFormula, Optional<Charge>> part) {
    Row row = charges(label, part).indented(depth);
    tree.add(depth == 0 ? row.styled(Row.Style.SUBTOTAL) : row);
  }

  private Row charges(String label, Function<StandardFormula, Optional<Charge>> part) {
    List<Cell> cells = new ArrayList<>();
    for (StandardFormula result : results) {
      cells.add(amount(part.apply(result).map(Charge::gross).orElse(null)));
      cells.add(amount(part.apply(result).map(Charge::net).orElse(null)));
    }
    return Row.of(label, cells);
  }

  private void step(String label, Function<Requirement, Optional<Double>> part) {
    List<Cell> cells = new ArrayList<>();
    for (StandardFormula result : results) {
      cells.add(amount(Optional.ofNullable(result.requirement()).flatMap(part).orElse(null)));
      cells.add(Cell.EMPTY);
    }
    tree.add(Row.of(label, cells));
  }

  private static Optional<BasicScr> modules(StandardFormula result) {
    return Optional.ofNullable(result.requirement()).map(Requirement::modules);
  }

  private static String retained(StandardFormula result) {
    MarketRisk market = result.market();
    String scenarios =
        Labels.of(result.life().lapseScenario())
            + (market == null ? "" : " and " + Labels.of(market.interestScenario()));
    return "Under the "
        + Labels.rules(result)
        + " the net figures pick "
        + scenarios.toLowerCase(Locale.ROOT)
        + (market == null ? "." : ", and with it the market's correlation matrix.");
  }

  private static String netAboveGross(StandardFormula result) {
    return "Under the "
        + Labels.rules(result)
        + " the net basic SCR is above the gross one: the shocks raise the value of discretionary"
        + " benefits on the whole, as higher returns or longer-lived annuitants do. Art. 206 then"
        + " gives no adjustment, and the SCR rests on the smaller, gross figure.";
  }

  private static Chart waterfall(StandardFormula result, Requirement requirement) {
    BasicScr modules = requirement.modules();
    List<Step> steps = new ArrayList<>();
    steps.add(Step.change("Market", modules.market().gross()));
    steps.add(Step.change("Default", modules.counterparty().gross()));
    steps.add(Step.change("Life", modules.life().gross()));
    addIfAny(steps, "Health", modules.health().gross());
    addIfAny(steps, "Non-life", modules.nonLife().gross());
    steps.add(Step.change("Diversification", modules.diversification().gross()));
    addIfAny(steps, "Intangibles", modules.intangibles());
    steps.add(Step.total("Basic SCR", modules.total().gross()));
    OperationalRisk operational = requirement.operational();
    TaxAbsorption tax = requirement.absorptionByTax();
    Double scr = result.scr();
    if (operational != null && tax != null && scr != null) {
      steps.add(Step.change("Operational", operational.total()));
      steps.add(Step.change("Provisions", requirement.absorptionByProvisions()));
      steps.add(Step.change("Deferred tax", tax.total()));
      addIfAny(steps, "Add-on", requirement.capitalAddOn());
      steps.add(Step.total("SCR", scr));
    }
    return Chart.waterfall("How the SCR builds up, " + Labels.rules(result), steps);
  }

  private static void addIfAny(List<Step> steps, String label, double amount) {
    if (amount != 0) {
      steps.add(Step.change(label, amount));
    }
  }

  private static Table operational(OperationalRisk risk) {
    return Table.builder("Operational risk (Art. 204)", "Part", "Amount")
        .row("On earned premiums", amount(risk.onPremiums()))
        .row("On provisions", amount(risk.onProvisions()))
        .row("Cap on the larger of those", amount(risk.cap()))
        .row("On unit-linked expenses", amount(risk.onUnitLinked()))
        .total("Operational risk", amount(risk.total()))
        .build();
  }

  private static Table minimum(StandardFormula inForce, StandardFormula parallel) {
    Function<Function<MinimumCapital, Double>, Cell[]> both =
        part ->
            new Cell[] {
              amount(Optional.ofNullable(inForce.minimumCapital()).map(part).orElse(null)),
              amount(Optional.ofNullable(parallel.minimumCapital()).map(part).orElse(null))
            };
    Table.Builder table =
        Table.builder(
            "MCR (Art. 248 to 251)", "Step", Labels.rules(inForce), Labels.rules(parallel));
    if (!requireNonNull(inForce.minimumCapital()).nonLife().isEmpty()) {
      table
          .row("On life business", both.apply(MinimumCapital::linearLife))
          .row("On supplied non-life business", both.apply(MinimumCapital::linearNonLife));
    }
    return table
        .row("Linear formula", both.apply(MinimumCapital::linear))
        .row("Floor of the corridor", both.apply(MinimumCapital::floor))
        .row("Cap of the corridor", both.apply(MinimumCapital::cap))
        .row("Absolute floor", both.apply(MinimumCapital::absoluteFloor))
        .total("MCR", both.apply(MinimumCapital::total))
        .build();
  }
}
