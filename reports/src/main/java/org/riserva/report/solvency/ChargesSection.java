package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;
import static org.riserva.report.document.Cell.text;

import java.util.List;
import org.riserva.engine.scr.CounterpartyRisk;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.Requirement;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** Each capital charge with its shock, its article and the values before and after. */
final class ChargesSection {
  static final String ID = "capital-charges";

  private ChargesSection() {}

  static Section of(StandardFormula inForce, StandardFormula parallel) {
    Section.Builder section =
        Section.builder(ID, "Capital charges")
            .paragraph(
                "A charge is the fall in assets less liabilities, or zero. The net charge revalues"
                    + " all benefits; the gross charge holds discretionary benefits constant."
                    + " Mortality, longevity, catastrophe and lapse shocks count only the policies"
                    + " whose best estimate they raise. Each row has only what its shock touches: those assets and recoverables, and the whole best estimate of those contracts.");
    for (StandardFormula result : List.of(inForce, parallel)) {
      List<Scenario> scenarios =
          result.scenarios().stream().filter(ChargesSection::applies).toList();
      section
          .heading("Under the " + Labels.rules(result))
          .add(shocks(result, scenarios))
          .add(values(result, scenarios));
    }
    Requirement requirement = inForce.requirement();
    if (requirement != null) {
      section.heading("Counterparty default").add(counterparties(requirement.counterparty()));
    }
    return section.build();
  }

  private static boolean applies(Scenario scenario) {
    boolean supplied = scenario.risk() == Risk.DISABILITY || scenario.risk() == Risk.REVISION;
    return !supplied || scenario.charge().gross() + scenario.charge().net() > 0;
  }

  private static Table shocks(StandardFormula result, List<Scenario> scenarios) {
    ShockText words = new ShockText(result);
    Table.Builder table =
        Table.builder("Shocks, " + Labels.rules(result), "Risk", "Shock", "Article", "Parameters");
    Risk previous = null;
    for (Scenario scenario : scenarios) {
      Risk risk = scenario.risk();
      boolean byName = risk == Risk.CONCENTRATION;
      if (!byName || risk != previous) {
        table.row(
            byName ? Labels.of(risk) : label(scenario),
            text(words.shock(scenario)),
            text(ShockText.article(risk)),
            text(words.standing(risk)));
      }
      previous = risk;
    }
    return table.build();
  }

  private static Table values(StandardFormula result, List<Scenario> scenarios) {
    Table.Builder table =
        Table.builder(
            "Before and after each shock, " + Labels.rules(result),
            "Risk",
            "Assets before",
            "Assets after",
            "Best estimate before",
            "After, gross",
            "After, net",
            "Gross charge",
            "Net charge");
    for (Scenario scenario : scenarios) {
      boolean assets = scenario.assetsBefore() != 0;
      table.row(
          label(scenario),
          assets ? amount(scenario.assetsBefore()) : Cell.EMPTY,
          assets ? amount(scenario.assetsAfter()) : Cell.EMPTY,
          amount(scenario.liabilitiesBefore()),
          amount(scenario.liabilitiesAfterGross()),
          amount(scenario.liabilitiesAfterNet()),
          amount(scenario.charge().gross()),
          amount(scenario.charge().net()));
    }
    return table.build();
  }

  private static Table counterparties(CounterpartyRisk risk) {
    Table.Builder table =
        Table.builder(
            "Counterparty default (Art. 189 to 202)",
            "Counterparty",
            "Exposure",
            "Loss given default",
            "Probability",
            "Charge");
    for (CounterpartyRisk.Name name : risk.names()) {
      table.row(
          name.name(),
          amount(name.exposure()),
          amount(name.lossGivenDefault()),
          Cell.percent(name.probability(), 3));
    }
    Cell none = Cell.EMPTY;
    return table
        .row("Standard deviation of the loss", none, amount(risk.standardDeviation()))
        .subtotal("Type 1", none, none, none, amount(risk.type1()))
        .subtotal("Type 2", amount(risk.type2Exposure()), none, none, amount(risk.type2()))
        .total("Total", none, none, none, amount(risk.total()))
        .build();
  }

  private static String label(Scenario scenario) {
    String subject = scenario.subject();
    return Labels.of(scenario.risk()) + (subject == null ? "" : ": " + subject);
  }
}
