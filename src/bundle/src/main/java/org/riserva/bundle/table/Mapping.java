package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.Names;

/** The user's own names for our tables, columns and codes. */
final class Mapping {
  private static final Column<String> TABLE_NAME =
      Column.text("table", "The table that the row applies to. Empty means every table.");
  private static final Column<String> COLUMN =
      Column.text(
          "column",
          "Our name of the column whose code the row translates. Empty if it translates a heading"
              + " or a file name.");
  private static final Column<String> FROM =
      Column.text("from", "Your heading, code, or file or sheet name.").required();
  private static final Column<String> TO =
      Column.text(
          "to",
          "Ours. Empty skips a column, file or sheet without a warning, or reads a code as an empty cell.");

  static final Table TABLE =
      Table.of(
          "mapping",
          "Optional. Translates your own file names, headings and codes.",
          TABLE_NAME,
          COLUMN,
          FROM,
          TO);

  /** An empty table means every table, and an empty column means that a heading is translated. */
  private record Rule(String table, String column, String from, String to) {
    boolean appliesTo(Table other, String otherColumn) {
      return (table.isEmpty() || table.equals(other.name())) && column.equals(otherColumn);
    }
  }

  private final List<Table> tables;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, List<Rule>> byFrom = new HashMap<>();
  private final Map<String, String> fileNames = new HashMap<>();

  /** Headings that stand for a column of a family, by their {@link #termKey}. */
  private final Map<String, String> members = new HashMap<>();

  Mapping(List<Table> tables) {
    this.tables = tables;
  }

  /** Takes one row of the mapping table. */
  void add(Row row) {
    List<String> tableNames = tables.stream().map(Table::name).toList();
    String table = ours(row, TABLE_NAME, tableNames, "table");
    List<String> columnNames =
        tables.stream()
            .filter(candidate -> table.isEmpty() || candidate.name().equals(table))
            .flatMap(candidate -> candidate.columnNames().stream())
            .toList();
    String column = ours(row, COLUMN, columnNames, "column");
    String from = row.get(FROM);
    Optional<String> file = match(row.get(TO, ""), tableNames);
    if (column.isEmpty() && file.isPresent() && match(row.get(TO), columnNames).isEmpty()) {
      fileNames.put(Names.key(from.replaceFirst("(?i)\\.(csv|tsv|txt|xlsx)$", "")), file.get());
      return;
    }
    Optional<Column<?>> member =
        tables.stream()
            .filter(candidate -> table.isEmpty() || candidate.name().equals(table))
            .flatMap(candidate -> candidate.member(row.get(TO, "")).stream())
            .findFirst();
    if (member.isPresent() && !row.has(COLUMN)) {
      String other = members.putIfAbsent(termKey(from), member.get().name());
      if (other != null && !other.equals(member.get().name())) {
        row.refuse(FROM, "is already translated to " + Names.quote(other));
      }
      return;
    }
    Rule rule =
        row.has(COLUMN)
            ? new Rule(table, column, Names.code(from), row.get(TO, ""))
            : new Rule(table, "", Names.key(from), ours(row, TO, columnNames, "column"));
    List<Rule> rivals = byFrom.computeIfAbsent(rule.from(), key -> new ArrayList<>());
    for (Rule other : rivals) {
      boolean overlap = table.isEmpty() || other.table().isEmpty() || other.table().equals(table);
      if (overlap && other.column().equals(column) && !other.to().equals(rule.to())) {

        row.refuse(FROM, "is already translated to " + Names.quote(other.to()));
      }
    }
    if (rule.from().isEmpty() && !row.has(COLUMN)) {
      row.refuse(FROM, "has no letter or digit");
    }
    if (row.isSound()) {
      rules.add(rule);
      rivals.add(rule);
    }
  }

  private static String ours(Row row, Column<String> column, List<String> known, String what) {
    if (!row.has(column)) {
      return "";
    }
    Optional<String> name = match(row.get(column), known);
    if (name.isEmpty()) {
      row.refuse(column, "is not a known " + what + Names.suggestion(row.get(column), known));
    }
    return name.orElse("");
  }

  private static Optional<String> match(String name, List<String> known) {
    String key = Names.key(name);
    return known.stream().filter(candidate -> Names.key(candidate).equals(key)).findFirst();
  }

  /** The {@link Names#key} of the table that a file or sheet of this name holds. */
  String tableKey(String fileName) {
    return Names.key(fileNames.getOrDefault(Names.key(fileName), fileName));
  }

  /** Our column names, by the {@link Names#key} of each heading that stands for one. */
  Map<String, String> headings(Table table) {
    Map<String, String> names = new HashMap<>();
    List<String> own = table.columnNames();
    own.forEach(name -> names.put(Names.key(name), name));
    for (Rule rule : rules) {
      if (rule.appliesTo(table, "") && (rule.to().isEmpty() || own.contains(rule.to()))) {
        names.put(rule.from(), rule.to());
      }
    }
    return names;
  }

  /** The column of one of a table's families that a heading stands for. */
  Optional<Column<?>> member(Table table, String heading) {
    String ours = members.get(termKey(heading));
    if (ours != null) {
      return table.member(ours);
    }
    return table.member(heading).filter(member -> !headings(table).containsKey(Names.key(heading)));
  }

  /** A heading's {@link Names#key}, but with 2.5 apart from 25, and (1, 13) from (11, 3). */
  private static String termKey(String heading) {
    return Names.key(
        heading
            .replaceAll("(?<=\\d)\\.(?=\\d)", "point")
            .replaceAll("(?<=\\d)[\\s,;|_]+(?=\\d)", "and"));
  }

  boolean ignores(Table table, String heading) {
    String key = Names.key(heading);
    return rules.stream()
        .anyMatch(
            rule -> rule.appliesTo(table, "") && rule.from().equals(key) && rule.to().isEmpty());
  }

  /** Whether the user has said that a file or sheet, which is not needed, is not to be read. */
  boolean skips(Grid grid) {
    List<String> keys = List.of(Names.key(grid.name()), Names.key(grid.label()));
    return rules.stream()
        .anyMatch(
            rule -> rule.column().isEmpty() && rule.to().isEmpty() && keys.contains(rule.from()));
  }

  /** Our codes in one column, by the {@link Names#code} of the user's. */
  Map<String, String> codes(Table table, Column<?> column) {
    Map<String, String> codes = new HashMap<>();
    for (Rule rule : rules) {
      if (rule.appliesTo(table, column.name())) {
        codes.put(rule.from(), rule.to());
      }
    }
    return codes;
  }
}
