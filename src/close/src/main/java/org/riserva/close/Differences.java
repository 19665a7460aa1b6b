package org.riserva.close;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riserva.close.Replay.Difference;
import org.riserva.evidence.Entries;
import org.riserva.evidence.Sha256;

/** Finds the figures in which two runs' files differ, comparing them as they were written. */
final class Differences {
  private static final int LISTED_PER_FILE = 500;
  private static final String ABSENT = "nothing";

  private final List<Difference> listed = new ArrayList<>();
  private long count;
  private long countInFile;

  private Differences() {}

  static Differences between(Path recorded, Path recomputed) throws IOException {
    Differences found = new Differences();
    for (String name : List.of(Entries.RESULTS, Entries.POLICIES)) {
      found.compareFiles(name, recorded.resolve(name), recomputed.resolve(name));
    }
    return found;
  }

  List<Difference> listed() {
    return listed;
  }

  long count() {
    return count;
  }

  private void compareFiles(String name, Path recorded, Path recomputed) throws IOException {
    if (Files.mismatch(recorded, recomputed) < 0) {
      return;
    }
    countInFile = 0;
    if (name.equals(Entries.RESULTS)) {
      compare(name, "", leaves(recorded), leaves(recomputed));
    } else {
      compareRows(recorded, recomputed);
    }
    if (countInFile == 0) {
      add(
          new Difference(
              name, "layout alone (SHA-256)", Sha256.of(recorded), Sha256.of(recomputed)));
    }
  }

  /** Each value of a JSON file by its path, such as reserves.firstOrder. */
  private static Map<String, String> leaves(Path file) throws IOException {
    Map<String, String> leaves = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          String pointer = json.getParsingContext().pathAsPointer().toString();
          leaves.put(pointer.replaceFirst("^/", "").replace('/', '.'), json.getText());
        }
      }
    }
    return leaves;
  }

  /** Rows are in the bundle's order on both sides, so they are compared as they stream past. */
  private void compareRows(Path recorded, Path recomputed) throws IOException {
    try (CsvReader<CsvRecord> leftFile = lenientReader(recorded);
        CsvReader<CsvRecord> rightFile = lenientReader(recomputed)) {
      Iterator<CsvRecord> left = leftFile.iterator();
      Iterator<CsvRecord> right = rightFile.iterator();
      List<String> leftColumns = next(left);
      List<String> rightColumns = next(right);
      while (left.hasNext() || right.hasNext()) {
        List<String> one = next(left);
        List<String> other = next(right);
        if (!one.equals(other) || !leftColumns.equals(rightColumns)) {
          Map<String, String> before = cells(one, leftColumns);
          Map<String, String> after = cells(other, rightColumns);
          String policy = (one.isEmpty() ? after : before).getOrDefault("policy", "");
          compare(Entries.POLICIES, "policy " + policy + ", ", before, after);
        }
      }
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

  private static Map<String, String> cells(List<String> row, List<String> columns) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int column = 0; column < Math.min(row.size(), columns.size()); column++) {
      cells.put(columns.get(column), row.get(column));
    }
    return cells;
  }

  private void compare(
      String file, String prefix, Map<String, String> recorded, Map<String, String> recomputed) {
    Set<String> names = new LinkedHashSet<>(recorded.keySet());
    names.addAll(recomputed.keySet());
    for (String name : names) {
      String before = recorded.getOrDefault(name, ABSENT);
      String after = recomputed.getOrDefault(name, ABSENT);
      if (!before.equals(after)) {
        add(new Difference(file, prefix + name, before, after));
      }
    }
  }

  private void add(Difference difference) {
    count++;
    if (countInFile++ < LISTED_PER_FILE) {
      listed.add(difference);
    }
  }
}
