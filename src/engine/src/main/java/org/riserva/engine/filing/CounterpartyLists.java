package org.riserva.engine.filing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.CounterpartyExposure.Kind;
import org.riserva.engine.scr.CounterpartyRisk;
import org.riserva.engine.solvency.Reinsurer;
import org.riserva.engine.solvency.Requirement;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.valuation.reinsurance.Treaty;

/** The names of the annual submission: the reinsurers of S.31.01, and the largest of S.26.02. */
final class CounterpartyLists {
  private static final String REINSURERS = "S.31.01";
  private static final Source STATED = Source.stated("the tables counterparties and treaties");
  private static final Source VALUED =
      Source.computed(
          "the close, from the tables treaties and counterparties", "technical-provisions");
  private static final Source DEFAULT_RISK =
      Source.computed(
          "the close, from the cash and derivatives in assets, and from counterparties",
          "capital-charges");
  private static final Source CODE =
      Source.byDefault(
          "column group_lei or issuer_lei of assets, a reinsurer's code in S.31.01, or else the table cells");
  private static final int LARGEST = 10;

  private CounterpartyLists() {}

  static boolean isReinsured(Draft draft) {
    return !reinsurers(draft).isEmpty();
  }

  private static List<String> reinsurers(Draft draft) {
    return Stream.concat(
            draft.counterparties(Kind.REINSURANCE).stream().map(CounterpartyExposure::name),
            draft.inputs().solvency().provisions().treaties().stream().map(Treaty::counterparty))
        .distinct()
        .toList();
  }

  static void fill(Draft draft) {
    Sheet sheet = draft.sheets().get(REINSURERS);
    for (String name : reinsurers(draft)) {
      Integer step =
          draft.counterparties(Kind.REINSURANCE).stream()
              .filter(row -> row.name().equals(name))
              .findFirst()
              .map(row -> row.credit().step())
              .orElse(null);
      Line line =
          sheet
              .line(name, "")
              .put("C0155", draft.inputs().currency(), Source.byDefault("the setting currency"))
              .put("C0180", name, Source.byDefault(STATED.text()))
              .put("C0230", InvestmentLists.creditStep(step), STATED);
      draft.requireColumns(line, "C0040", "C0190", "C0200");
    }
    Results results = draft.results();
    if (results != null) {
      results
          .standardFormula()
          .provisions()
          .reinsurers()
          .forEach(reinsurer -> recoverables(draft, sheet.line(reinsurer.name(), ""), reinsurer));
      Requirement requirement = results.standardFormula().requirement();
      if (requirement != null) {
        largest(draft, requirement.counterparty().names());
      }
    }
  }

  private static void recoverables(Draft draft, Line line, Reinsurer reinsurer) {
    line.put(
            "C0080",
            reinsurer.sum(part -> part.line().nonLife() ? 0 : part.beforeDefault()),
            VALUED)
        .put("C0090", reinsurer.sum(Reinsurer.Recoverable::adjustment), VALUED)
        .put("C0100", reinsurer.sum(Reinsurer.Recoverable::total), VALUED)
        .put("C0250", reinsurer.riskMitigation(), VALUED);
    if (reinsurer.lines().stream().anyMatch(part -> part.line().nonLife())) {
      draft.requireColumns(line, "C0060", "C0070");
    }
    if (reinsurer.collateral() > 0) {
      draft.requireColumns(line, "C0150");
    }
    if (reinsurer.lines().stream().anyMatch(part -> part.given() != 0 && !part.line().nonLife())) {
      draft.require(draft.sheets().get("S.13.01").own(), "R0010", "C0290");
    }
  }

  private static void largest(Draft draft, List<CounterpartyRisk.Name> names) {
    Line line = draft.sheets().get("S.26.02").own();
    Map<String, Object> codes = codes(draft);
    int row = 110;
    for (CounterpartyRisk.Name name :
        names.stream()
            .filter(each -> each.lossGivenDefault() > 0)
            .sorted(Comparator.comparingDouble(each -> -each.lossGivenDefault()))
            .limit(LARGEST)
            .toList()) {
      String code = "R0" + row;
      line.put(code, "C0020", name.name(), Source.byDefault(DEFAULT_RISK.text()))
          .put(code, "C0030", codes.get(name.name()), CODE)
          .put(code, "C0050", name.lossGivenDefault(), DEFAULT_RISK)
          .put(code, "C0060", name.probability(), DEFAULT_RISK);
      if (!codes.containsKey(name.name())
          && draft.filing().cells().stream()
              .noneMatch(cell -> cell.template().equals("S.26.02") && cell.row().equals(code))) {
        Cell cell = draft.sheets().cell("S.26.02", code, "C0030").orElseThrow();
        draft
            .findings()
            .add(
                Finding.of(
                    Finding.Severity.WARNING,
                    cell + " is empty, since the bundle has no LEI for " + name.name() + ".",
                    CODE.text(),
                    cell));
      }
      row += 10;
    }
  }

  /** Each name's LEI, as far as the bundle gives it anywhere. */
  private static Map<String, Object> codes(Draft draft) {
    Map<String, Object> codes = new HashMap<>();
    for (Asset asset : draft.assets()) {
      Map<String, Object> cells = draft.described(asset).cells();
      for (String column :
          asset.type().isDerivative() ? List.of("C0270", "C0340") : List.of("C0210", "C0250")) {
        if (cells.get(column) instanceof String code
            && (code.startsWith("LEI/") || !codes.containsKey(asset.name()))) {
          codes.put(asset.name(), code);
        }
      }
    }
    for (FilingInputs.Supplied cell : draft.filing().cells()) {
      if (cell.template().equals(REINSURERS)
          && cell.column().equals("C0040")
          && cell.value() instanceof String code) {
        codes.put(cell.line(), code.startsWith("LEI/") ? code : "None");
      }
    }
    return codes;
  }
}
