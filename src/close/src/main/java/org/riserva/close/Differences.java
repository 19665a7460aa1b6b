package org.riserva.close;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
    try (BufferedReader left = lenientReader(recorded);
        BufferedReader right = lenientReader(recomputed)) {
      List<String> leftColumns = columns(left);
      List<String> rightColumns = columns(right);
      String one = left.readLine();
      String other = right.readLine();
      while (one != null || other != null) {
        if (one == null || !one.equals(other) || !leftColumns.equals(rightColumns)) {
          Map<String, String> before = cells(one, leftColumns);
          Map<String, String> after = cells(other, rightColumns);
          String policy = (one == null ? after : before).getOrDefault("policy", "");
          compare(Entries.POLICIES, "policy " + policy + ", ", before, after);
        }
        one = left.readLine();
        other = right.readLine();
      }
    }
  }

  private static BufferedReader lenientReader(Path file) throws IOException {
    return new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8));
  }

  private static List<String> columns(BufferedReader reader) throws IOException {
    String header = reader.readLine();
    return List.of((header == null ? "" : header).split(",", -1));
  }

  /** Splits at the commas outside quotes, and keeps each cell as it was written. */
  private static Map<String, String> cells(@Nullable String line, List<String> columns) {
    Map<String, String> cells = new LinkedHashMap<>();
    boolean quoted = false;
    int column = 0;
    int from = 0;
    for (int at = 0; line != null && at <= line.length() && column < columns.size(); at++) {
      if (at == line.length() || (line.charAt(at) == ',' && !quoted)) {
        cells.put(columns.get(column++), line.substring(from, at));
        from = at + 1;
      } else if (line.charAt(at) == '"') {
        quoted = !quoted;
      }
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
