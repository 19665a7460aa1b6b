package org.riserva.engine.filing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.filing.Finding.Severity;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.template.Transcript;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.EntryPoint.Content;

/** S.01.01, which says of every template that it is filed, or why not. */
final class Contents {
  static final String TEMPLATE = "S.01.01";

  /** "Not reported, other reason", or for a few templates just "not reported". */
  private static final List<String> NO_REASON = List.of("x2", "x0");

  /**
   * No ring-fenced fund, no internal model, life business alone, no cyber cover, no simplification.
   */
  private static final List<String> ALWAYS = List.of("x15", "x10", "x82", "x62", "x79", "x42");

  private static final Source KNOWN =
      Source.byDefault("what the bundle holds, unless the table cells gives another reason");
  private static final Source UNKNOWN = Source.byDefault("the table cells, which gives no reason");

  private final Draft draft;
  private final Sheets sheets;

  private Contents(Draft draft) {
    this.draft = draft;
    sheets = draft.sheets();
  }

  /** Fills it, and gives the templates that the bundle says are not reported. They are emptied. */
  static Set<String> fill(Draft draft, SuppliedCells supplied) {
    return new Contents(draft).fill(supplied);
  }

  private Set<String> fill(SuppliedCells supplied) {
    for (Content content : sheets.module().contents()) {
      Cell cell = cell(content);
      Optional<String> reason = first(cell, reasons(content.template()));
      cell.line()
          .put(
              cell.field(),
              reason.or(() -> first(cell, NO_REASON)).orElse(null),
              reason.isPresent() ? KNOWN : UNKNOWN);
    }
    Transcript.markFiled(sheets);
    List<Cell> stated = supplied.apply(TEMPLATE::equals);
    Set<String> excused = new HashSet<>();
    List<Content> unexplained = new ArrayList<>();
    for (Content content : sheets.module().contents()) {
      Cell cell = cell(content);
      String template = content.template();
      boolean pending =
          draft.results() == null && Filing.isValued(template) && sheets.find(template).isPresent();
      boolean reported = content.reported().contains(Objects.toString(cell.value(), ""));
      if (cell.value() == null) {
        draft.findings().missing(cell);
      } else if (reported && !sheets.isFiled(template) && !pending) {
        draft
            .findings()
            .add(
                Finding.of(
                    Severity.BLOCKING,
                    cell
                        + " says that "
                        + template
                        + " is reported, but the submission has none of its cells.",
                    cell.input(),
                    cell));
      } else if (!reported && stated.contains(cell)) {
        excused.add(template);
        sheets.withdraw(template);
      } else if (cell.source().equals(UNKNOWN) && !pending) {
        unexplained.add(content);
      }
    }
    warnOf(unexplained);
    return excused;
  }

  private void warnOf(List<Content> unexplained) {
    if (!unexplained.isEmpty()) {
      String message =
          "These are declared as not reported, for no stated reason, and the insurer may owe them: "
              + unexplained.stream()
                  .map(Content::template)
                  .sorted()
                  .collect(Collectors.joining(", "))
              + ".";
      Cell[] cells = unexplained.stream().map(this::cell).toArray(Cell[]::new);
      draft
          .findings()
          .add(
              Finding.of(
                  Severity.WARNING,
                  message,
                  "the table cells, which can give each one's row of S.01.01",
                  cells));
    }
  }

  private Cell cell(Content content) {
    return sheets.cell(TEMPLATE, content.row(), "C0010").orElseThrow();
  }

  private static Optional<String> first(Cell cell, List<String> codes) {
    return codes.stream().flatMap(code -> cell.field().choices().member(code).stream()).findFirst();
  }

  /** The reasons that the bundle shows to be true, of which a row may offer one. */
  private List<String> reasons(String template) {
    SolvencyInputs.Supplied charges = draft.inputs().solvency().supplied();
    boolean noNonLife =
        charges.nonLife().equals(Charge.NONE)
            && draft.lines().stream().noneMatch(LineOfBusiness::nonLife);
    boolean noHealth =
        charges.health().equals(Charge.NONE)
            && draft.lines().stream().noneMatch(LineOfBusiness::health);
    Measures measures = Measures.of(draft);
    return switch (template) {
      case "S.06.02" -> when(draft.annual(), "x23");
      case "S.06.03" ->
          FundHoldings.funds(draft).isEmpty()
              ? List.of("x21")
              : List.of(draft.annual() ? "x23" : "x19");
      case "S.07.01" ->
          when(
              !draft.holds(
                  asset ->
                      asset.type() == AssetType.STRUCTURED_NOTE
                          || asset.type() == AssetType.SECURITISATION),
              "x31");
      case "S.08.01" ->
          DerivativeList.isNeeded(draft) ? when(draft.annual(), "x23") : List.of("x3");
      case "S.22.01" -> when(!measures.any(), "x36");
      case "S.22.04" -> List.of("x39");
      case "S.22.05" -> when(!measures.transitional(), "x39");
      case "S.22.06", "S.22.07" -> when(!measures.volatilityAdjustment(), "x58");
      case "S.24.01" ->
          when(!draft.holds(asset -> Position.of(asset) == Position.PARTICIPATIONS), "x40");
      case "S.26.04" -> when(noHealth, "x13");
      case "S.26.05" -> when(noNonLife, "x13");
      case "S.27.01" -> when(noHealth && noNonLife, "x13");
      case "S.30.01", "S.30.02", "S.30.03", "S.30.04", "S.31.01" ->
          when(!CounterpartyLists.isReinsured(draft), "x44", "x43");
      case "S.52.01" ->
          when("s2c_CN:x7001".equals(sheets.get("S.01.02").own().value("R0300", "C0010")), "x7001");
      case "E.01.01" -> List.of("x44");
      default ->
          Stream.concat(ALWAYS.stream(), when(noNonLife, "x6", "x35", "x95").stream()).toList();
    };
  }

  private static List<String> when(boolean holds, String... codes) {
    return holds ? List.of(codes) : List.of();
  }
}
