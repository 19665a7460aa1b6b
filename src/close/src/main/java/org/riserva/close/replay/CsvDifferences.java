package org.riserva.close.replay;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riserva.evidence.Entries;

/** Sets each cell of one policies.csv or cashflows.csv against the same cell of another. */
final class CsvDifferences {
  private static final String POLICY = "policy";
  private static final String TARIFF = "tariff";

  /** A column's place on each side, or -1. */
  private record Column(String name, int recorded, int recomputed) {}

  private final boolean policies;

  /** These are text even where they look like numbers, and no such file is without them. */
  private final List<String> names;

  private final List<String> recordedHeadings;
  private final List<String> recomputedHeadings;
  private final Strictness strictness;
  private final Findings findings = new Findings();
  private final List<Column> columns = new ArrayList<>();

  private CsvDifferences(
      boolean policies, List<String> recorded, List<String> recomputed, Strictness strictness) {
    this.policies = policies;
    this.strictness = strictness;
    names = policies ? List.of(POLICY, TARIFF) : List.of(TARIFF, "first_month");
    recordedHeadings = recorded;
    recomputedHeadings = recomputed;
    for (int place = 0; place < recorded.size(); place++) {
      columns.add(new Column(recorded.get(place), place, recomputed.indexOf(recorded.get(place))));
    }
    for (String name : recomputed) {
      if (!recorded.contains(name)
          && (strictness == Strictness.SAME_ENGINE || names.contains(name))) {
        columns.add(new Column(name, -1, recomputed.indexOf(name)));
      }
    }
  }

  /** Rows are in the bundle's order on both sides, so they are compared as they stream past. */
  static Findings ofPolicies(Path recorded, Path recomputed, Strictness strictness)
      throws IOException {
    try (CsvReader<CsvRecord> leftFile = lenientReader(recorded);
        CsvReader<CsvRecord> rightFile = lenientReader(recomputed)) {
      Iterator<CsvRecord> left = leftFile.iterator();
      Iterator<CsvRecord> right = rightFile.iterator();
      CsvDifferences found = new CsvDifferences(true, next(left), next(right), strictness);
      while (left.hasNext() || right.hasNext()) {
        found.compare(next(left), next(right));
      }
      return found.findings;
    }
  }

  /** A tariff may gain or lose periods, so rows are matched by tariff and first month. */
  static Findings ofCashFlows(Path recorded, Path recomputed, Strictness strictness)
      throws IOException {
    try (CsvReader<CsvRecord> leftFile = lenientReader(recorded);
        CsvReader<CsvRecord> rightFile = lenientReader(recomputed)) {
      Iterator<CsvRecord> left = leftFile.iterator();
      Iterator<CsvRecord> right = rightFile.iterator();
      CsvDifferences found = new CsvDifferences(false, next(left), next(right), strictness);
      Map<String, List<String>> periods = new LinkedHashMap<>();
      while (right.hasNext()) {
        List<String> row = next(right);
        periods.put(found.name(row, found.recomputedHeadings), row);
      }
      while (left.hasNext()) {
        List<String> row = next(left);
        List<String> match = periods.remove(found.name(row, found.recordedHeadings));
        found.compare(row, match == null ? List.of() : match);
      }
      periods.values().forEach(row -> found.compare(List.of(), row));
      return found.findings;
    }
  }

  /** Another engine may have written rows of another shape. That is a difference, not a failure. */
  private static CsvReader<CsvRecord> lenientReader(Path file) throws IOException {
    return CsvReader.builder()
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(file);
  }

  /** The next row's cells; none past the end. */
  private static List<String> next(Iterator<CsvRecord> rows) {
    return rows.hasNext() ? rows.next().getFields() : List.of();
  }

  private String name(List<String> row, List<String> headings) {
    String first = cell(row, headings.indexOf(names.get(0)));
    return policies ? first : first + ", month " + cell(row, headings.indexOf(names.get(1)));
  }

  private void compare(List<String> before, List<String> after) {
    String id = before.isEmpty() ? name(after, recomputedHeadings) : name(before, recordedHeadings);
    for (Column column : columns) {
      String recorded = cell(before, column.recorded());
      String recomputed = cell(after, column.recomputed());
      if (recorded.equals(recomputed)) {
        continue;
      }
      boolean text = names.contains(column.name());
      double one = text ? Double.NaN : number(recorded);
      double other = text ? Double.NaN : number(recomputed);
      boolean roundedTotal = !policies && strictness.acceptsTotals(one, other);
      if (!roundedTotal && !strictness.acceptsCells(one, other)) {
        double size = Math.abs(orZero(one) - orZero(other));
        findings.add(
            policies
                ? new Difference(Entries.POLICIES, id, column.name(), recorded, recomputed, size)
                : new Difference(
                    Entries.CASH_FLOWS,
                    "",
                    "cashflows[" + id + "]." + column.name(),
                    recorded,
                    recomputed,
                    size));
      }
    }
  }

  private static String cell(List<String> row, int place) {
    return place >= 0 && place < row.size() ? row.get(place) : Difference.ABSENT;
  }

  /** NaN, which is close to nothing, for what is no finite number. */
  private static double number(String cell) {
    try {
      double value = cell.equals(Difference.ABSENT) ? Double.NaN : Double.parseDouble(cell);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
