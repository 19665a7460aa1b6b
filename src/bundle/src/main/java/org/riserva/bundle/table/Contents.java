package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.ForeignFormat;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/** Finds the files and sheets that hold each table, by their names. */
final class Contents {
  private static final Set<String> TABLE_FILES = Set.of("csv", "tsv", "tab", "txt", "xlsx", "xlsm");
  private static final Set<String> OTHER_DATA =
      Set.of("gz", "7z", "dat", "prn", "rpt", "parquet", "dbf", "sas7bdat");

  private final List<BundleFile> files;
  private final List<String> tableNames;
  private final Mapping mapping;
  private final Problems problems;
  private final List<Grid> sheets = new ArrayList<>();
  private final List<Grid> candidates = new ArrayList<>();

  /** The labels of the files and sheets for which a reader answers. */
  private final Set<String> claimed = new HashSet<>();

  private boolean complete = true;

  Contents(List<BundleFile> files, List<Table> tables, Mapping mapping, Problems problems) {
    this.files = files;
    this.tableNames = tables.stream().map(Table::name).toList();
    this.mapping = mapping;
    this.problems = problems;
    for (BundleFile file : files) {
      if (file.isWorkbook() && !file.name().contains("/")) {
        Optional<List<Grid>> all = problems.attempt(file::sheets);
        complete &= all.isPresent();
        if (all.isEmpty()) {
          claim(file);
        } else if (holdsBundle(file, all.get())) {
          sheets.addAll(all.get());
          claim(file);
        }
      }
      if (TABLE_FILES.contains(file.extension())
          && !file.name().contains("/")
          && !isClaimed(file)) {
        candidates.add(file);
      }
    }
    candidates.addAll(sheets);
  }

  /** Whether every workbook could be opened, so that a table that is not found is truly missing. */
  boolean isComplete() {
    return complete;
  }

  void claim(Grid grid) {
    claimed.add(grid.label());
  }

  boolean isClaimed(Grid grid) {
    return claimed.contains(grid.label());
  }

  List<String> tableNames() {
    return tableNames;
  }

  /**
   * Whether a workbook's sheets are tables. A publisher's workbook may have one sheet that happens
   * to bear a table's name, and one named for a table is that table.
   */
  private boolean holdsBundle(BundleFile workbook, List<Grid> all) {
    List<String> named =
        all.stream()
            .map(sheet -> stem(sheet.name()))
            .filter(this::isTable)
            .map(Names::key)
            .toList();
    String stem = stem(workbook.name());
    boolean namedForTable =
        isTable(workbook.name())
            || (isTable(stem)
                && files.stream().filter(f -> stem(f.name()).equals(stem)).count() > 1);
    return Set.copyOf(named).size() > 1
        || (!namedForTable
            && (named.contains("settings")
                || named.contains("policies")
                || named.size() == all.size()));
  }

  private static String stem(String name) {
    return PartName.of(name).stem();
  }

  boolean isTable(String name) {
    String key = mapping.tableKey(name);
    return tableNames.stream().map(Names::key).anyMatch(key::equals);
  }

  /**
   * The file or sheet that bears a table's name, and then those that add a number to it. Two of one
   * name or number are a fault, since neither can be preferred, and so is a gap in the numbers.
   */
  List<Grid> find(Table table) {
    NavigableMap<Integer, List<Grid>> byNumber = new TreeMap<>();
    for (Grid grid : candidates) {
      PartName name =
          isTable(grid.name())
              ? new PartName(grid.name(), PartName.NONE)
              : PartName.of(grid.name());
      if (mapping.tableKey(name.stem()).equals(Names.key(table.name()))
          && (name.number() == PartName.NONE || !mapping.skips(grid))) {
        byNumber.computeIfAbsent(name.number(), number -> new ArrayList<>()).add(grid);
      }
    }
    boolean unnumbered = byNumber.containsKey(PartName.NONE);
    List<Grid> found = new ArrayList<>();
    int due = unnumbered ? 2 : 1;
    for (Map.Entry<Integer, List<Grid>> part : byNumber.entrySet()) {
      if (part.getKey() > due && unnumbered && found.size() == 1) {
        // Such as policies_25 beside policies: another year's, and left to be reported as unread.
        break;
      }
      Grid grid = only(part.getValue(), table);
      if (part.getKey() > due) {
        problems.refuse(
            Place.of(grid.label()),
            "is part %s of the table %s, but part %s is missing"
                .formatted(part.getKey(), table.name(), due));
      }
      due = part.getKey() == PartName.NONE ? due : part.getKey() + 1;
      found.add(grid);
    }
    return found;
  }

  private Grid only(List<Grid> rivals, Table table) {
    for (int i = rivals.size() - 1; i >= 0 && rivals.size() > 1; i--) {
      if (isTemplate(rivals.get(i), table)) {
        claim(rivals.remove(i));
      }
    }
    for (Grid second : rivals.subList(1, rivals.size())) {
      refuseSecond(second, rivals.get(0), table.name());
    }
    return rivals.get(0);
  }

  /** Whether it is a sheet with headings alone, which gives way to a file that has the rows. */
  private boolean isTemplate(Grid grid, Table table) {
    if (grid instanceof BundleFile) {
      return false;
    }
    try (Cells cells = grid.cells()) {
      long rows = cells.skip(2);
      return rows == 0 || (rows == 1 && Header.find(table, grid, mapping).matches() > 0);
    } catch (BadInput e) {
      // A sheet that is damaged or has no headings may hold rows, so it does not give way.
      return false;
    }
  }

  /** The files in a folder, and the files and sheets whose names begin with that folder's name. */
  Map<String, Grid> members(String folder) {
    Pattern member = Pattern.compile("(?i)\\s*" + Pattern.quote(folder) + "[\\s/_.:-]+(.+)");
    Map<String, Grid> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Grid> all = new ArrayList<>(sheets);
    files.stream().filter(Contents::isReadAsMember).forEach(all::add);
    for (Grid grid : all) {
      Matcher name = member.matcher(grid.name());
      if (name.matches() && (grid.name().contains("/") || !isTable(stem(grid.name())))) {
        claim(grid);
        Grid first = members.putIfAbsent(name.group(1).strip(), grid);
        if (first != null) {
          refuseSecond(grid, first, name.group(1));
        }
      }
    }
    return members;
  }

  List<Grid> unclaimed(String folder) {
    List<Grid> all = new ArrayList<>(candidates);
    files.stream()
        .filter(
            file ->
                TABLE_FILES.contains(file.extension())
                    && file.name().toLowerCase(Locale.ROOT).startsWith(folder + "/"))
        .forEach(all::add);
    all.removeIf(grid -> isClaimed(grid) || isTable(stem(grid.name())) || mapping.skips(grid));
    return all;
  }

  private void refuseSecond(Grid second, Grid first, String table) {
    claim(second);
    problems.refuse(
        Place.of(second.label()),
        "and " + first.label() + " are both the table " + table + "; keep one");
  }

  private static boolean isReadAsMember(BundleFile file) {
    return TABLE_FILES.contains(file.extension())
        || Set.of("xml", "zip").contains(file.extension())
        || ForeignFormat.of(file).isPresent();
  }

  /** Whether a file is of a kind that holds figures, as opposed to a document or a picture. */
  static boolean isData(BundleFile file) {
    return isReadAsMember(file) || OTHER_DATA.contains(file.extension());
  }

  /** The sheets of the workbooks whose sheets are tables. */
  List<Grid> sheets() {
    return sheets;
  }
}
