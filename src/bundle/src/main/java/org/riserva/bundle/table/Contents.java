package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/** Finds the file or sheet that holds each table, and notices those that nothing has read. */
final class Contents {
  private static final Set<String> TABLE_FILES = Set.of("csv", "tsv", "tab", "txt", "xlsx", "xlsm");
  private static final Set<String> OTHER_DATA =
      Set.of("xls", "xlsb", "ods", "numbers", "xml", "zip");
  private static final Set<String> PROSE = Set.of("notes", "lists", "readme", "license", "licence");

  private final List<BundleFile> files;
  private final List<String> tableNames;
  private final Mapping mapping;
  private final Problems problems;
  private final List<Grid> sheets = new ArrayList<>();
  private final List<Grid> candidates = new ArrayList<>();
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
          claimed.add(file.label());
        } else if (holdsBundle(file, all.get())) {
          sheets.addAll(all.get());
          claimed.add(file.label());
        }
      }
      if (TABLE_FILES.contains(file.extension())
          && !file.name().contains("/")
          && !claimed.contains(file.label())) {
        candidates.add(file);
      }
    }
    candidates.addAll(sheets);
  }

  /** Whether every workbook could be opened, so that a table that is not found is truly missing. */
  boolean isComplete() {
    return complete;
  }

  /**
   * Whether a workbook's sheets are tables. A publisher's workbook may have one sheet that happens
   * to bear a table's name, and one named for a table is that table.
   */
  private boolean holdsBundle(BundleFile workbook, List<Grid> all) {
    List<String> named =
        all.stream().map(Grid::name).filter(this::isTable).map(Names::key).toList();
    return named.size() > 1
        || (!isTable(workbook.name())
            && (named.contains("settings")
                || named.contains("policies")
                || named.size() == all.size()));
  }

  private boolean isTable(String name) {
    String key = mapping.tableKey(name);
    return tableNames.stream().map(Names::key).anyMatch(key::equals);
  }

  /** The one file or sheet that holds a table. Two are a fault, since neither can be preferred. */
  Optional<Grid> find(Table table) {
    List<Grid> found = new ArrayList<>(candidates);
    found.removeIf(grid -> !mapping.tableKey(grid.name()).equals(Names.key(table.name())));
    found.forEach(grid -> claimed.add(grid.label()));
    for (int i = found.size() - 1; i >= 0 && found.size() > 1; i--) {
      if (isTemplate(found.get(i))) {
        found.remove(i);
      }
    }
    for (int i = 1; i < found.size(); i++) {
      refuseSecond(found.get(i), found.get(0), table.name());
    }
    return found.stream().findFirst();
  }

  /** Whether it is a sheet with headings alone, which gives way to a file that has the rows. */
  private static boolean isTemplate(Grid grid) {
    if (grid instanceof BundleFile) {
      return false;
    }
    try (Cells cells = grid.cells()) {
      return cells.skip(2) < 2;
    } catch (BadInput e) {
      // A damaged sheet may hold rows, so it does not give way.
      return false;
    }
  }

  /** The files in a folder, and the files and sheets whose names begin with that folder's name. */
  Map<String, Grid> members(String folder) {
    Pattern member = Pattern.compile("(?i)\\s*" + Pattern.quote(folder) + "[\\s/_.:-]+(.+)");
    Map<String, Grid> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Grid> all = new ArrayList<>(sheets);
    files.stream().filter(Contents::isData).forEach(all::add);
    for (Grid grid : all) {
      Matcher name = member.matcher(grid.name());
      if (name.matches() && (grid.name().contains("/") || !isTable(grid.name()))) {
        claimed.add(grid.label());
        Grid first = members.putIfAbsent(name.group(1).strip(), grid);
        if (first != null) {
          refuseSecond(grid, first, name.group(1));
        }
      }
    }
    return members;
  }

  private void refuseSecond(Grid second, Grid first, String table) {
    problems.refuse(
        Place.of(second.label()),
        "and " + first.label() + " are both the table " + table + "; keep one");
  }

  private static boolean isData(BundleFile file) {
    return TABLE_FILES.contains(file.extension()) || OTHER_DATA.contains(file.extension());
  }

  /**
   * Warns of files and sheets that look like input and were not read, as a misspelt name causes.
   */
  void warnOfUnread() {
    List<Grid> unread = new ArrayList<>(sheets);
    files.stream().filter(file -> isData(file) && !file.wasRead()).forEach(unread::add);
    for (Grid grid : unread) {
      if (claimed.contains(grid.label()) || PROSE.contains(Names.key(grid.name()))) {
        continue;
      }
      if (!isTable(grid.name())) {
        problems.warn(
            Place.of(grid.label()),
            "is not a known table and was not read" + Names.suggestion(grid.name(), tableNames));
      } else if (grid instanceof BundleFile file && !TABLE_FILES.contains(file.extension())) {
        problems.refuse(
            Place.of(grid.label()), "is in a format that is not read; save it as CSV or .xlsx");
      }
    }
    for (BundleFile file : files) {
      if (file.firstLegacyLine() > 0) {
        problems.warn(
            new Place(file.label(), file.firstLegacyLine()),
            "is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8");
      }
    }
  }
}
