package org.riserva.close.filing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.close.filing.Instance.Fact;

/**
 * One module of EIOPA's whole mapping, read from the public files and not from Riserva's tables.
 */
final class Mapping {
  /** A cell of the mapping. */
  record Point(
      String table,
      String indicator,
      String row,
      String column,
      String metric,
      Map<String, String> dimensions) {
    /** Such as "S.02.01 R0500 C0010", for the ECB's variant too. */
    String name() {
      return (indicator.replace("SE.", "S.") + " " + row + " " + column).replace("  ", " ");
    }
  }

  private static final Map<Path, List<NamedCsvRecord>> FILES = new HashMap<>();

  private final String version;
  private final String module;
  private final Map<String, List<Point>> byMetric = new HashMap<>();
  private final Map<String, List<NamedCsvRecord>> axes;
  private final Map<String, NamedCsvRecord> dimensions;
  private final Map<String, NamedCsvRecord> metrics;
  private final Set<String> members;

  Mapping(String version, String module) {
    this.version = version;
    this.module = module;
    Map<String, String> indicators = new HashMap<>();
    own("tables")
        .filter(table -> table.getField("modules").contains(module))
        .forEach(
            table -> indicators.put(table.getField("table"), table.getField("filing_indicator")));
    own("cells")
        .filter(cell -> indicators.containsKey(cell.getField("table")))
        .forEach(
            cell -> {
              Map<String, String> fixed = new TreeMap<>();
              Stream.of(cell.getField("dimensions").split(" "))
                  .filter(pair -> !pair.isEmpty())
                  .map(pair -> pair.split("=", -1))
                  .forEach(pair -> fixed.put(pair[0], pair[1]));
              String table = cell.getField("table");
              byMetric
                  .computeIfAbsent(cell.getField("metric"), key -> new ArrayList<>())
                  .add(
                      new Point(
                          table,
                          indicators.get(table),
                          cell.getField("row"),
                          cell.getField("column"),
                          cell.getField("metric"),
                          fixed));
            });
    axes = own("axes").collect(Collectors.groupingBy(axis -> axis.getField("table")));
    dimensions =
        own("dimensions").collect(Collectors.toMap(row -> row.getField("dimension"), row -> row));
    metrics = own("metrics").collect(Collectors.toMap(row -> row.getField("metric"), row -> row));
    members =
        own("enumerations")
            .map(row -> row.getField("enumeration") + " " + row.getField("member"))
            .collect(Collectors.toSet());
  }

  /** The test is skipped without it. */
  static Path kit() {
    Path kit = Path.of(System.getProperty("riserva.data", "absent"), "xbrl");
    assumeTrue(Files.isDirectory(kit), "the public XBRL files are not at " + kit);
    return kit;
  }

  static synchronized Stream<NamedCsvRecord> read(String name) {
    return FILES
        .computeIfAbsent(
            kit().resolve(name + ".csv"),
            file -> {
              try (var reader = CsvReader.builder().ofNamedCsvRecord(file)) {
                return reader.stream().toList();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .stream();
  }

  private Stream<NamedCsvRecord> own(String name) {
    return read("dpm-" + version + "/" + name);
  }

  String schema() {
    return read("entry-points")
        .filter(
            row -> row.getField("version").equals(version) && row.getField("module").equals(module))
        .findFirst()
        .orElseThrow()
        .getField("schema_ref");
  }

  List<NamedCsvRecord> indicators() {
    return own("filing-indicators").filter(row -> row.getField("module").equals(module)).toList();
  }

  Set<String> names() {
    return byMetric.values().stream()
        .flatMap(List::stream)
        .map(Point::name)
        .collect(Collectors.toSet());
  }

  String type(Fact fact) {
    return metrics.get(fact.metric()).getField("type");
  }

  boolean allows(Fact fact) {
    return members.contains(
        metrics.get(fact.metric()).getField("enumeration") + " " + fact.value());
  }

  boolean isDefault(String dimension, String member) {
    return dimensions.get(dimension).getField("default_member").equals(member);
  }

  /** The cells that have the fact's metric and exactly its dimensions. */
  List<Point> points(Fact fact) {
    return byMetric.getOrDefault(fact.metric(), List.of()).stream()
        .filter(point -> fits(point, fact))
        .toList();
  }

  private boolean fits(Point point, Fact fact) {
    Map<String, String> rest = new TreeMap<>(fact.dimensions());
    for (NamedCsvRecord axis : axes.getOrDefault(point.table(), List.of())) {
      String dimension = axis.getField("dimension");
      String value = rest.remove(dimension);
      boolean sound =
          axis.getField("kind").equals("typed")
              ? value != null
                  && value.startsWith(dimensions.get(dimension).getField("typed_element") + ":")
                  && !(value.endsWith(Instance.NIL) && axis.getField("mandatory").equals("yes"))
              : members.contains(
                  axis.getField("enumeration")
                      + " "
                      + (value == null
                          ? dimensions.get(dimension).getField("default_member")
                          : value));
      if (!sound) {
        return false;
      }
    }
    return rest.equals(point.dimensions());
  }
}
