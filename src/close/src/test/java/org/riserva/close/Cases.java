package org.riserva.close;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riserva.report.document.Document;
import org.riserva.report.document.DocumentJson;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;

/** The bundles under cases/, and quick copies of them to change. */
final class Cases {
  private Cases() {}

  static Path named(String name) {
    return Path.of(System.getProperty("riserva.root"), "cases", name);
  }

  /** A copy with few paths. */
  static Path quick(String name, Path copy) throws IOException {
    edit(copy(name, copy).resolve("settings.csv"), "paths,\\d+", "paths,256");
    return copy;
  }

  static Path copy(String name, Path copy) throws IOException {
    try (Stream<Path> files = Files.walk(named(name))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).toList()) {
        Path target = copy.resolve(named(name).relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }

    return copy;
  }

  static void edit(Path file, String pattern, String replacement) throws IOException {
    String text = Files.readString(file);
    String edited = text.replaceFirst(pattern, replacement);
    if (edited.equals(text)) {
      throw new IllegalArgumentException(file + " has no " + pattern);
    }
    Files.writeString(file, edited);
  }

  /** A plain CSV file's rows, by their first cell. */
  static Map<String, Map<String, String>> csv(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] columns = lines.get(0).split(",", -1);
    Map<String, Map<String, String>> rows = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < columns.length; i++) {
        row.put(columns[i], cells[i]);
      }
      rows.put(cells[0], row);
    }
    return rows;
  }

  static Document report(Path out) throws IOException {
    try (InputStream in = Files.newInputStream(out.resolve("report.json"))) {
      return DocumentJson.read(in);
    }
  }

  static Stream<Row> rows(Document document, String section) {
    return document.section(section).orElseThrow().blocks().stream()
        .flatMap(block -> block instanceof Table table ? table.rows().stream() : Stream.empty());
  }

  /** A section's rows as a reader sees them, with a bar between cells. */
  static Stream<String> lines(Document document, String section) {
    return rows(document, section)
        .map(row -> row.cells().stream().map(cell -> cell.display(document.scale())).toList())
        .map(cells -> String.join(" | ", cells));
  }
}
