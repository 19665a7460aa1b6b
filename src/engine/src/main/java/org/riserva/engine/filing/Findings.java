package org.riserva.engine.filing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.engine.filing.Finding.Severity;
import org.riserva.engine.template.rule.Outcome;
import org.riserva.engine.template.rule.Rule;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.taxonomy.Field;

/** Collects findings. A fault in every line of a long list is counted, and not kept. */
final class Findings {
  private static final int LISTED_PER_KIND = 20;
  private static final int NAMED_CELLS = 8;

  private record Kind(Severity severity, String rule, String subject) {}

  private final List<Finding> listed = new ArrayList<>();
  private final Map<Kind, Integer> counts = new LinkedHashMap<>();
  private final Set<Cell> missing = new HashSet<>();

  void add(Finding finding) {
    listed.add(finding);
  }

  /** Adds one of many that may be alike. */
  void add(Severity severity, String rule, Field subject, Supplier<Finding> finding) {
    if (counts.merge(new Kind(severity, rule, subject.toString()), 1, Integer::sum)
        <= LISTED_PER_KIND) {
      listed.add(finding.get());
    }
  }

  void missing(Cell cell) {
    if (missing.add(cell)) {
      add(
          Severity.MISSING,
          "",
          cell.field(),
          () ->
              Finding.of(
                  Severity.MISSING,
                  cell + " is missing (" + cell.field().label() + ").",
                  cell.input(),
                  cell));
    }
  }

  /** A failure that only repeats that a cell is missing is left out. */
  void failed(Outcome outcome) {
    Rule rule = outcome.rule();
    List<Cell> claimed = outcome.cells().subList(0, outcome.claimed());
    if (!claimed.isEmpty() && missing.containsAll(claimed)) {
      return;
    }
    Severity severity = rule.blocks() ? Severity.BLOCKING : Severity.WARNING;
    add(severity, rule.id(), rule.fields().get(0), () -> describe(outcome, severity, claimed));
  }

  private static Finding describe(Outcome outcome, Severity severity, List<Cell> claimed) {
    Rule rule = outcome.rule();
    Outcome.Sides sides = outcome.sides();
    List<Cell> cells = outcome.cells();
    List<Cell> named = telling(cells);
    String message = rule.description();
    if (sides != null) {
      message +=
          " The left side is "
              + plain(sides.left())
              + " and the right side "
              + plain(sides.right())
              + ".";
    }
    message +=
        named.stream()
            .map(cell -> cell + " is " + cell.shown())
            .collect(Collectors.joining("; ", " ", "."));
    Stream<String> lists =
        rule.fields().stream()
            .filter(
                field -> field.listed() && cells.stream().noneMatch(cell -> cell.field() == field))
            .map(field -> "the lines of " + field.template());
    List<Cell> filled = claimed.stream().filter(cell -> cell.value() != null).toList();
    String fix =
        Stream.concat(
                (sides == null || !sides.filled() ? claimed : filled).stream().map(Cell::input),
                lists)
            .distinct()
            .collect(Collectors.joining("; "));
    return new Finding(
        severity,
        rule.id(),
        message,
        telling(claimed),
        sides == null ? null : sides.left(),
        sides == null ? null : sides.right(),
        fix);
  }

  /** Of a long sum, its total and those of its parts that are neither empty nor zero. */
  private static List<Cell> telling(List<Cell> cells) {
    return cells.stream()
        .filter(
            cell ->
                cells.size() <= NAMED_CELLS
                    || cell.equals(cells.get(0))
                    || (cell.value() != null
                        && !(cell.value() instanceof BigDecimal number && number.signum() == 0)))
        .toList();
  }

  private static String plain(double figure) {
    BigDecimal exact =
        new BigDecimal(figure)
            .setScale(Math.abs(figure) < 100 ? 6 : 2, RoundingMode.HALF_EVEN)
            .stripTrailingZeros();
    return exact.setScale(Math.max(2, exact.scale()), RoundingMode.UNNECESSARY).toPlainString();
  }

  /** What is missing, then what blocks, then the warnings. */
  List<Finding> list() {
    List<Finding> all = new ArrayList<>(listed);
    counts.forEach(
        (kind, count) -> {
          if (count > LISTED_PER_KIND) {
            String more =
                kind.subject()
                    + " has the same fault in "
                    + (count - LISTED_PER_KIND)
                    + " more lines.";
            all.add(new Finding(kind.severity(), kind.rule(), more, List.of(), null, null, ""));
          }
        });
    all.sort(Comparator.comparing(Finding::severity));
    return all;
  }
}
