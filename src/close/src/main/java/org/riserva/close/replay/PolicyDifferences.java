package org.riserva.close.replay;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.riserva.evidence.Entries;

/**
 * Sets each cell of one policies.csv against the same cell of another. Rows are in the bundle's
 * order on both sides, so they are compared as they stream past.
 */
final class PolicyDifferences {
  private static final String POLICY = "policy";

  /** These are text even where they look like numbers, and no file is without them. */
  private static final Set<String> NAMES = Set.of(POLICY, "tariff");

  /** A column's place on each side, or -1. */
  private record Column(String name, int recorded, int recomputed) {}

  private final Strictness strictness;
  private final Findings findings = new Findings();
  private final List<Column> columns = new ArrayList<>();
  private final Column policy;

  private PolicyDifferences(List<String> recorded, List<String> recomputed, Strictness strictness) {
    this.strictness = strictness;
    for (int place = 0; place < recorded.size(); place++) {
      columns.add(new Column(recorded.get(place), place, recomputed.indexOf(recorded.get(place))));
    }
    for (String name : recomputed) {
      if (!recorded.contains(name)
          && (strictness == Strictness.SAME_ENGINE || NAMES.contains(name))) {
        columns.add(new Column(name, -1, recomputed.indexOf(name)));
      }
    }
    policy = new Column(POLICY, recorded.indexOf(POLICY), recomputed.indexOf(POLICY));
  }

  static Findings between(Path recorded, Path recomputed, Strictness strictness)
      throws IOException {
    try (CsvReader<CsvRecord> leftFile = lenientReader(recorded);
        CsvReader<CsvRecord> rightFile = lenientReader(recomputed)) {
      Iterator<CsvRecord> left = leftFile.iterator();
      Iterator<CsvRecord> right = rightFile.iterator();
      PolicyDifferences found = new PolicyDifferences(next(left), next(right), strictness);
      while (left.hasNext() || right.hasNext()) {
        found.compare(next(left), next(right));
      }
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

  private void compare(List<String> before, List<String> after) {
    String id =
        before.isEmpty() ? cell(after, policy.recomputed()) : cell(before, policy.recorded());
    for (Column column : columns) {
      String recorded = cell(before, column.recorded());
      String recomputed = cell(after, column.recomputed());
      if (recorded.equals(recomputed)) {
        continue;
      }
      boolean text = NAMES.contains(column.name());
      double one = text ? Double.NaN : number(recorded);
      double other = text ? Double.NaN : number(recomputed);
      if (!strictness.acceptsCells(one, other)) {
        double size = Math.abs(orZero(one) - orZero(other));
        findings.add(
            new Difference(Entries.POLICIES, id, column.name(), recorded, recomputed, size));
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
