package org.riserva.engine.filing;

import java.time.LocalDate;
import java.util.Map;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;

/** S.01.02. */
final class BasicInformation {
  private static final String COLUMN = "C0010";
  private static final Source METHOD =
      Source.computed(
          "the close, which applies the standard formula to the insurer as a whole", "scr");
  private static final Source CURVE =
      Source.computed("the settings of the risk-free curve", "risk-free-curves");
  private static final Source EQUITY = Source.computed("column treatment of assets", "");
  private static final Source ASSUMED =
      Source.byDefault("a default, which the table cells can change");

  /** Those that an instance leaves empty. */
  private static final String TECHNICAL_ROWS = "R099";

  private final Draft draft;
  private final Line line;
  private final Map<Field, Source> inputs;

  private BasicInformation(Draft draft) {
    this.draft = draft;
    line = draft.sheets().get("S.01.02").own();
    inputs = draft.inputsOf(line.form());
  }

  static void fill(Draft draft) {
    new BasicInformation(draft).fill();
  }

  private void fill() {
    FilingInputs filing = draft.filing();
    inputs.forEach((field, source) -> line.put(field, null, source));
    put("R0010", draft.inputs().entity(), Source.byDefault("the setting entity"));
    if (draft.lines().stream().noneMatch(LineOfBusiness::nonLife)) {
      put("R0040", "x95", ASSUMED);
    }
    put("R0100", "x35", ASSUMED);
    filing.statements().forEach(this::state);
    state("R0020", "LEI/" + filing.lei());
    state("R0081", filing.yearEnd());
    put("R0090", draft.date(), Source.stated("the setting valuation_date"));
    put("R0110", draft.inputs().currency(), Source.stated("the setting currency"));
    put(
        "R0210",
        filing.resubmission() ? "x38" : "x37",
        Source.stated("item resubmission of filing, and whether the run restates an approved one"));
    methods();
    for (Field field : line.form().fields()) {
      if (!field.listed() && !field.row().startsWith(TECHNICAL_ROWS)) {
        draft.require(line, field.row(), COLUMN);
      }
    }
    Cell sent = draft.sheets().cell("S.01.02", "R0080", COLUMN).orElseThrow();
    if (sent.value() instanceof String date && LocalDate.parse(date).isBefore(draft.date())) {
      String message = "The submission date, " + date + ", is before the reference date.";
      draft.findings().add(Finding.of(Finding.Severity.WARNING, message, sent.input(), sent));
    }
  }

  private void methods() {
    Measures measures = Measures.of(draft);
    put("R0130", "x3", METHOD);
    put("R0140", "x6", ASSUMED);
    put("R0150", "x17", METHOD);
    put("R0170", "x52", METHOD);
    put("R0180", measures.volatilityAdjustment() ? "x7" : "x8", CURVE);
    put("R0185", "x117", ASSUMED);
    put("R0190", "x10", CURVE);
    put(
        "R0200",
        measures.transitional() ? "x11" : "x12",
        Source.computed("the settings of the transitional on provisions", "technical-provisions"));
    put("R0205", measures.phaseIn() ? "x118" : "x119", CURVE);
    if (!draft.holds(
        asset ->
            asset.lookedThrough().stream()
                .anyMatch(held -> held.treatment() == Treatment.LONG_TERM))) {
      put("R0187", "x122", EQUITY);
      put("R0188", "x0", EQUITY);
    }
  }

  private void state(String row, Object value) {
    put(row, value, inputs.getOrDefault(line.form().field(row, COLUMN), Source.NONE));
  }

  private void put(String row, Object value, Source source) {
    line.put(row, COLUMN, value, source);
  }
}
