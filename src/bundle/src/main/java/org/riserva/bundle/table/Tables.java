package org.riserva.bundle.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.BundleFiles;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.ForeignFormat;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/**
 * The tables and settings of an open bundle. Whatever is wrong with them is gathered in {@link
 * #problems}, so a reader goes on as far as it can and its caller looks there at the end.
 */
public final class Tables implements AutoCloseable {

  private static final Column<Boolean> STRICT =
      Column.flag(
          "strict", "Whether a warning that may change a figure refuses the bundle. Default no.");

  /** What this reader itself takes from a bundle. */
  public static final Subject SUBJECT =
      new Subject(
          "Reading",
          Stream.concat(Dialect.SETTINGS.stream(), Stream.of(STRICT)).toList(),
          List.of(Settings.TABLE, Mapping.TABLE));

  /** The table of settings. */
  public static final Table SETTINGS = Settings.TABLE;

  private final Problems problems = new Problems();
  private final BundleFiles files;
  private final Mapping mapping;
  private final Contents contents;
  private final Map<Table, List<Header>> parts = new HashMap<>();
  private final List<Runnable> closers = new ArrayList<>();
  private final Row settings;
  private Dialect dialect = Dialect.UNSTATED;

  private Tables(BundleFiles files, List<Subject> subjects, Map<String, String> overrides) {
    List<Subject> all = new ArrayList<>(subjects);
    if (!all.contains(SUBJECT)) {
      all.add(SUBJECT);
    }
    List<Table> tables = all.stream().flatMap(subject -> subject.tables().stream()).toList();
    this.files = files;
    this.mapping = new Mapping(tables);
    this.contents = new Contents(files.files(), tables, mapping, problems);
    Settings stated =
        new Settings(
            all.stream().flatMap(subject -> subject.settings().stream()).distinct().toList(),
            problems);
    this.settings = readSettings(stated, overrides);
  }

  /**
   * Opens a folder, a zip, a workbook or a single file, and reads its mapping and settings.
   *
   * @param subjects every setting and table that it may hold
   * @throws BadInput if it cannot be opened at all
   */
  public static Tables open(Path path, List<Subject> subjects) {
    return open(path, subjects, Map.of());
  }

  /**
   * The same, with some settings replaced.
   *
   * @param overrides values by setting, written as in the table
   */
  public static Tables open(Path path, List<Subject> subjects, Map<String, String> overrides) {
    BundleFiles files = BundleFiles.open(path);
    try {
      return new Tables(files, subjects, overrides);
    } catch (RuntimeException e) {
      files.close();
      throw e;
    }
  }

  private Row readSettings(Settings stated, Map<String, String> overrides) {
    if (has(Mapping.TABLE)) {
      read(Mapping.TABLE, mapping::add);
    }
    boolean unreadable =
        !contents.find(SETTINGS).isEmpty()
            && !readParts(parts(SETTINGS), part -> stated.read(part, mapping));
    new TreeMap<>(overrides)
        .forEach((name, value) -> stated.override(name, value, Place.of("changed settings")));
    String file = place(SETTINGS).file();
    dialect = stated.dialect(file);
    return stated.row(file, unreadable);
  }

  public Problems problems() {
    return problems;
  }

  /** The settings, as one row. Declare none as required: use {@link Row#require} where needed. */
  public Row settings() {
    return settings;
  }

  /** Every file of the bundle, in the order of their names. */
  public List<BundleFile> files() {
    return files.files();
  }

  /**
   * The tables of a family, by their own names in any letter case: the files {@code folder/NAME},
   * and the files and sheets {@code folder_NAME} or {@code folder NAME}.
   */
  public Map<String, Grid> members(String folder) {
    return contents.members(folder);
  }

  /**
   * Whether the bundle holds the table. One with headings and no rows counts as absent: silently if
   * it is a sheet, as in a template, and with a warning if it is a file, as after a failed export.
   */
  public boolean has(Table table) {
    List<Header> all = parts(table);
    if (all.isEmpty()
        || problems.attempt(() -> all.stream().anyMatch(Tables::hasRows)).orElse(true)) {
      return !contents.find(table).isEmpty();
    }
    for (Header part : all) {
      try (Cells cells = part.grid().cells()) {
        new TableReader(part, mapping, problems).skipTitles(cells);
      }
    }
    if (contents.find(table).get(0) instanceof BundleFile) {
      problems.warn(place(table), "has no rows below its headings, so the table counts as absent");
    }
    return false;
  }

  private static boolean hasRows(Header header) {
    return header.countRows(1) > 0;
  }

  /** Whether a heading stands for one of a table's columns, as it is or through the mapping. */
  public boolean knowsHeading(Table table, String heading) {
    return !mapping.headings(table).getOrDefault(Names.key(heading), "").isEmpty();
  }

  /** The table's file or sheet, or its bare name if the bundle lacks it. */
  public Place place(Table table) {
    return Place.of(
        contents.find(table).stream().map(Grid::label).findFirst().orElse(table.name()));
  }

  /**
   * Hands on each row whose cells are all good, and reports the others. A table that is missing or
   * has no rows is a fault, so ask {@link #has} first if it is optional.
   *
   * @return whether no fault was found meanwhile, by this reader or by the visitor
   */
  public boolean read(Table table, Consumer<Row> visitor) {
    long before = problems.count();
    return readEvery(table, onlySound(visitor)) && problems.count() == before;
  }

  /** The same for any grid, whatever its name. */
  public boolean read(Table table, Grid grid, Consumer<Row> visitor) {
    long before = problems.count();
    readRows(partsOf(table, List.of(grid)), 1, onlySound(visitor));
    return problems.count() == before;
  }

  /**
   * Like {@link #read(Table, Consumer)}, but also hands on the rows with a bad cell, so that the
   * visitor can check their other cells. It must then ask {@link Row#isSound}.
   *
   * @return whether the table was read to its end
   */
  public boolean readEvery(Table table, Consumer<Row> visitor) {
    return readEvery(table, 1, visitor);
  }

  /**
   * The same for a long table, on no more than this many threads. The visitor stays on this one.
   */
  public boolean readEvery(Table table, int threads, Consumer<Row> visitor) {
    return require(table) && readRows(parts(table), threads, visitor);
  }

  /**
   * Reads a table in which each row's value has a type of its own.
   *
   * @param typeOf sees each sound row, and gives a column of its own to read the value as, or none
   * @return the values, as one row of those columns
   */
  public Row readMixed(
      Table table, Column<String> value, Function<Row, Optional<Column<?>>> typeOf) {
    MixedValues mixed = new MixedValues();
    List<Column<?>> columns = new ArrayList<>();
    List<MixedValues.Entry> entries = new ArrayList<>();
    readParts(
        parts(table),
        part -> {
          int position = part.names().indexOf(value.name());
          new TableReader(part, mapping, problems)
              .read(
                  dialect,
                  1,
                  (row, cells) -> {
                    Optional<Column<?>> column =
                        row.isSound() ? typeOf.apply(row) : Optional.empty();
                    if (column.isPresent()) {
                      columns.add(column.get());
                      entries.add(mixed.take(row.get(value, ""), cells, position, row.place()));
                    }
                  });
        });
    return mixed.typed(columns, entries, place(table).file(), dialect, problems);
  }

  /** Refuses a bundle without settings, once, so that no single setting is called missing. */
  public void requireSettings() {
    if (!require(SETTINGS)) {
      settings.setAllFaulty();
    }
  }

  private boolean require(Table table) {
    boolean present = !contents.find(table).isEmpty();
    if (present || !contents.isComplete()) {
      return present;
    }
    for (BundleFile file : files()) {
      Optional<ForeignFormat> format = ForeignFormat.of(file);
      if (format.isPresent()
          && (files().size() == 1 || Names.key(file.name()).equals(table.name()))) {
        contents.claim(file);
        problems.refuse(Place.of(file.label()), format.get().advice());
        return false;
      }
    }
    String name = table.name();
    problems.refuse(
        place(table),
        "this table is missing; it should be a file " + name + ".csv or a sheet of that name");
    return false;
  }

  private boolean readRows(List<Header> all, int threads, Consumer<Row> visitor) {
    return readParts(
        all,
        part -> {
          Place place = Place.of(part.grid().label());
          if (hasRows(part)) {
            new TableReader(part, mapping, problems)
                .read(dialect, threads, (row, cells) -> visitor.accept(row));
          } else if (all.stream().noneMatch(Tables::hasRows)) {
            throw new BadInput(place, "has no rows below its headings");
          } else {
            problems.warn(
                place, "has no rows below its headings, though other parts of the table do");
          }
        });
  }

  /** Whether there are parts, and each was read to its end. */
  private boolean readParts(List<Header> all, Consumer<Header> reader) {
    boolean complete = !all.isEmpty();
    for (Header part : all) {
      complete &= problems.completes(() -> reader.accept(part));
    }
    return complete;
  }

  private static Consumer<Row> onlySound(Consumer<Row> visitor) {
    return row -> {
      if (row.isSound()) {
        visitor.accept(row);
      }
    };
  }

  /** Empty if the table is absent, or its headings are faulty. */
  private List<Header> parts(Table table) {
    return parts.computeIfAbsent(table, wanted -> partsOf(wanted, contents.find(wanted)));
  }

  private List<Header> partsOf(Table table, List<Grid> sources) {
    sources.forEach(contents::claim);
    return problems.attempt(() -> Parts.of(table, sources, mapping, problems)).orElse(List.of());
  }

  /**
   * Notes that a reader has taken a file or sheet in a layout of its own, and answers for all of
   * it.
   */
  public void claim(Grid grid) {
    contents.claim(grid);
  }

  /**
   * The sheets, and the files at the top or in one folder, that are no table and that no reader has
   * taken.
   */
  public List<Grid> unclaimed(String folder) {
    return contents.unclaimed(folder);
  }

  /** Whether a sheet is in a workbook whose sheets are tables, where each is answered for. */
  public boolean isAmongTables(Grid sheet) {
    return contents.sheets().contains(sheet);
  }

  /** Whether the mapping says that a file or sheet is not to be read. */
  public boolean skips(Grid grid) {
    return mapping.skips(grid);
  }

  /**
   * Reports the files and sheets that nothing has read, and applies the setting {@code strict}.
   * Call it when all reading is done.
   */
  public void finish() {
    new Unread(contents, mapping, problems).report(files());
    if (settings.get(STRICT, false)) {
      problems.refuseWarnings(" (a warning, which the setting strict refuses)");
    }
  }

  /** Keeps something that was read from the tables, such as a temporary file, as long as them. */
  public void onClose(Runnable closer) {
    closers.add(closer);
  }

  @Override
  public void close() {
    try (files) {
      closers.forEach(Runnable::run);
    }
  }
}
