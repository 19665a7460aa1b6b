package org.riserva.engine.filing;

import java.util.List;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.sheet.Source;

/**
 * What the companions of S.22.01 hold beyond the computed templates, and what they must be given.
 */
final class MeasuresForms {
  private static final Source VALUED =
      Source.computed(
          "the close, which applies the adjustment to all its business", "risk-free-curves");
  private static final Source AT_HOME =
      Source.byDefault("the close, with all business taken to be written in the home country");

  private MeasuresForms() {}

  static void fill(Draft draft) {
    Measures measures = Measures.of(draft);
    Sheets sheets = draft.sheets();
    if (measures.transitional()) {
      List.of("R0010", "R0050")
          .forEach(row -> draft.require(sheets.get("S.22.05").own(), row, "C0010"));
    }

    Results results = draft.results();
    if (measures.volatilityAdjustment() && results != null) {
      sheets
          .find("S.22.06")
          .ifPresent(sheet -> byBusiness(sheet, results.standardFormula().provisions()));
      sheets.find("S.22.07").ifPresent(sheet -> byCurrency(draft, sheet, results));
    }
  }

  private static void byBusiness(Sheet sheet, Provisions provisions) {
    for (boolean nonLife : List.of(false, true)) {
      if (provisions.lines().stream().anyMatch(line -> line.value().line().nonLife() == nonLife)) {
        double subject =
            provisions.sum(
                line -> line.value().line().nonLife() == nonLife ? line.value().bestEstimate() : 0);
        Line line =
            sheet
                .line(nonLife ? "non-life" : "life", "")
                .put("Z0010", nonLife ? "x79" : "x65", VALUED);
        List.of("C0030", "C0040")
            .forEach(
                column ->
                    line.put("R0020", column, subject, VALUED)
                        .put("R0030", column, subject, AT_HOME));
      }
    }
  }

  private static void byCurrency(Draft draft, Sheet sheet, Results results) {
    double subject = results.standardFormula().bestEstimate();
    double adjustment = results.standardFormula().curve().volatilityAdjustment();
    String currency = draft.inputs().currency();
    boolean euro = currency.equals("EUR");
    Line line = euro ? sheet.own() : sheet.line(currency, "").put("R0010", currency, VALUED);
    line.put("R0020", euro ? "C0040" : "C0050", subject, VALUED);
    if (euro) {
      sheet
          .line("home", "")
          .put("C0020", draft.home(), AT_HOME)
          .put("R0040", "C0040", subject, AT_HOME)
          .put("R0040", "C0048", adjustment, VALUED);
    } else {
      line.put("R0020", "C0058", adjustment, VALUED);
    }
    // The taxonomy's labels do not say in which unit the two sensitivities are filed.
    (euro ? List.of("C0042", "C0044") : List.of("C0052", "C0054"))
        .forEach(column -> draft.require(line, "R0020", column));
  }
}
