package org.riserva.engine.filing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.filing.Context.Member;
import org.riserva.engine.filing.Finding.Severity;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/** Turns cells into facts. Cells with the same metric and dimensions are one fact. */
final class Facts {
  private final Map<List<Member>, Context> contexts = new LinkedHashMap<>();
  private final Map<List<String>, List<Member>> fixed = new HashMap<>();
  private final Findings findings;

  private Facts(Findings findings) {
    this.findings = findings;
  }

  /** Fills each empty cell that is the same fact as a filled one, since a portal sees it so. */
  static void share(Sheets sheets) {
    Map<Field.Concept, Cell> filled = new HashMap<>();
    List<Cell> cells =
        sheets.filed().stream()
            .flatMap(
                sheet ->
                    sheet.form().fields().stream()
                        .filter(field -> !field.listed())
                        .map(field -> new Cell(sheet.own(), field)))
            .toList();
    cells.stream()
        .filter(cell -> cell.value() != null)
        .forEach(cell -> filled.putIfAbsent(cell.field().concept(), cell));
    for (Cell cell : cells) {
      Cell twin = filled.get(cell.field().concept());
      if (twin != null && cell.value() == null) {
        cell.line()
            .put(cell.field(), twin.value(), Source.derived(twin + ", which is the same fact"));
      }
    }
  }

  /** The first context has no dimensions. */
  static List<Context> of(Sheets sheets, Findings findings) {
    Facts facts = new Facts(findings);
    facts.context(List.of());
    for (Sheet sheet : sheets.filed()) {
      for (Form.Part part : sheet.form().parts()) {
        int number = 0;
        for (Line line : sheet.linesOf(part)) {
          facts.keys(part, line, ++number).ifPresent(keys -> facts.add(part, line, keys));
        }
      }
    }
    return List.copyOf(facts.contexts.values());
  }

  /** Empty if the line lacks a key, without which its cells are no facts. */
  private Optional<List<Member>> keys(Form.Part part, Line line, int number) {
    List<Member> keys = new ArrayList<>();
    for (Form.Axis axis : part.axes()) {
      if (axis.use() == Form.Use.ARTIFICIAL) {
        line.put(
            axis.field(), Integer.toString(number), Source.derived("the line's place in the list"));
      }
      String value = (String) line.value(axis.field());
      if (value == null && axis.use() == Form.Use.MANDATORY) {
        findings.missing(new Cell(line, axis.field()));
        return Optional.empty();
      }
      if (!axis.element().isEmpty() || (value != null && !value.equals(axis.omitted()))) {
        keys.add(new Member(axis.field().concept().name(), axis.element(), value));
      }
    }
    return Optional.of(keys);
  }

  private void add(Form.Part part, Line line, List<Member> keys) {
    List<String> dimensions = null;
    Context context = null;
    for (Field field : part.cells()) {
      if (line.value(field) != null) {
        if (context == null || !field.concept().dimensions().equals(dimensions)) {
          dimensions = field.concept().dimensions();
          List<Member> members =
              new ArrayList<>(fixed.computeIfAbsent(dimensions, Facts::explicit));
          members.addAll(keys);
          members.sort(Comparator.comparing(Member::dimension));
          context = context(members);
        }
        add(context, new Cell(line, field));
      }
    }
  }

  private static List<Member> explicit(List<String> dimensions) {
    return dimensions.stream()
        .map(pair -> pair.split("=", -1))
        .map(pair -> new Member(pair[0], "", pair[1]))
        .toList();
  }

  private Context context(List<Member> members) {
    return contexts.computeIfAbsent(members, key -> new Context(members, new ArrayList<>()));
  }

  private void add(Context context, Cell cell) {
    for (Cell earlier : context.facts()) {
      if (earlier.field().concept().name().equals(cell.field().concept().name())) {
        if (!agree(earlier.value(), cell.value())) {
          String message =
              earlier
                  + " and "
                  + cell
                  + " are one fact, but hold "
                  + earlier.shown()
                  + " and "
                  + cell.shown()
                  + ".";
          String fix =
              Stream.of(earlier, cell)
                  .map(Cell::input)
                  .distinct()
                  .collect(Collectors.joining("; "));
          findings.add(
              Severity.BLOCKING,
              "",
              cell.field(),
              () -> Finding.of(Severity.BLOCKING, message, fix, earlier, cell));
        }
        return;
      }
    }
    context.facts().add(cell);
  }

  /** Two sums of the same figures may round to neighbours. */
  private static boolean agree(@Nullable Object one, @Nullable Object other) {
    if (one instanceof BigDecimal first && other instanceof BigDecimal second) {
      return first.subtract(second).abs().compareTo(first.ulp()) <= 0;
    }
    return Objects.equals(one, other);
  }
}
