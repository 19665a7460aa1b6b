package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.published.Population.Kind;
import org.riserva.bundle.published.Population.Measure;
import org.riserva.bundle.published.Sheet.Line;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.Sex;

/**
 * Reads deaths, death rates and exposures by year and age: the Human Mortality Database's 1x1
 * period files, which are joined by the country in their titles, and long tables with a row for
 * each cell.
 */
public final class PopulationFiles {
  private static final Pattern TITLE =
      Pattern.compile("(?i)(.{1,200}?)[, ]+(deaths|death rates|exposure to risk) \\(period 1x1\\)");
  private static final Column<Integer> YEAR =
      Column.whole("year", "").required().between(1500, 2500);
  private static final Map<Column<Double>, Kind> KINDS = kinds();
  private static final Table TABLE = table();

  private final Map<String, Population> byName = new LinkedHashMap<>();

  /**
   * Reads one file into the population that it belongs to.
   *
   * @throws BadInput if it is not such a file. Faults in its rows go to {@code tables}
   */
  public void read(Tables tables, Grid grid) {
    if (!read(tables, grid.name(), Sheet.of(grid))) {
      throw new BadInput(
          Place.of(grid.label()),
          "has no headings year and age with deaths, mx or exposure, and is not a 1x1 period file"
              + " of the Human Mortality Database");
    }
  }

  public List<Population> populations() {
    return List.copyOf(byName.values());
  }

  /** Reads the sheet if it is laid out by year and age, and says whether it was. */
  boolean read(Tables tables, String name, Sheet original) {
    Sheet sheet = original.splitAtBlanks();
    // A sentence among the titles may have both words too, once it is split at its blanks.
    Optional<Line> found =
        sheet.heading(
            line ->
                line.has("year")
                    && line.has("age")
                    && (original.lines().contains(line)
                        || Math.min(line.indexOf("year"), line.indexOf("age")) == 0));
    if (found.isEmpty()) {
      return false;
    }
    Line heading = found.get();
    if (!heading.has("male", "female", "total")) {
      List<String> headings =
          heading.texts().stream().map(text -> text.replaceFirst("(?i)^central[ _]*", "")).toList();
      readRows(tables, name, sheet.countsBelow(heading, headings));
      return true;
    }
    String title = String.join(" ", sheet.lines().get(0).texts()).replaceAll("[,\\s]+", " ");
    Matcher parts = TITLE.matcher(title);
    if (!parts.lookingAt()) {
      throw new BadInput(
          sheet.place(sheet.lines().get(0)),
          "its title does not say Deaths, Death rates or Exposure to risk (period 1x1), the files"
              + " of the Human Mortality Database that are read");
    }
    String measure =
        switch (parts.group(2).toLowerCase(Locale.ROOT)) {
          case "deaths" -> "deaths";
          case "death rates" -> "mx";
          default -> "exposure";
        };
    List<String> headings = heading.texts().stream().map(text -> ours(measure, text)).toList();
    readRows(tables, parts.group(1), sheet.below(heading, headings));
    return true;
  }

  private static String ours(String measure, String heading) {
    return switch (Names.key(heading)) {
      case "total" -> measure;
      case "male", "female" -> measure + "_" + heading;
      default -> heading;
    };
  }

  private void readRows(Tables tables, String name, Sheet sheet) {
    Place place = Place.of(sheet.label());
    Population population =
        byName.computeIfAbsent(Names.code(name), code -> new Population(name, place));
    Set<Integer> ages = new HashSet<>();
    Set<Integer> years = new HashSet<>();
    boolean sound =
        tables.read(
            TABLE,
            sheet,
            row -> {
              ages.add(row.get(PlainTable.AGE));
              years.add(row.get(YEAR));
              add(row, population);
            });
    int missing = ages.size() * years.size() - (sheet.lines().size() - 1);
    if (sound && missing > 0) {
      tables
          .problems()
          .warn(
              place, missing + " combinations of its ages and years have no row; is it cut short?");
    }
  }

  private static void add(Row row, Population population) {
    int age = row.get(PlainTable.AGE);
    int year = row.get(YEAR);
    for (Map.Entry<Column<Double>, Kind> entry : KINDS.entrySet()) {
      Column<Double> column = entry.getKey();
      if (row.has(column) && !population.put(entry.getValue(), age, year, row.get(column))) {
        row.refuse(column, "is a second value for age " + age + " in " + year);
        return;
      }
    }
  }

  private static Map<Column<Double>, Kind> kinds() {
    Map<Column<Double>, Kind> kinds = new LinkedHashMap<>();
    for (Measure measure : Measure.values()) {
      addKind(kinds, measure, null);
      if (measure != Measure.WEIGHT) {
        addKind(kinds, measure, Sex.MALE);
        addKind(kinds, measure, Sex.FEMALE);
      }
    }
    return kinds;
  }

  private static void addKind(Map<Column<Double>, Kind> kinds, Measure measure, @Nullable Sex sex) {
    String name = (measure + (sex == null ? "" : "_" + sex)).toLowerCase(Locale.ROOT);
    Column<Double> column = measure == Measure.MX ? Column.rate(name, "") : Column.number(name, "");
    kinds.put(column.atLeast(0), new Kind(measure, sex));
  }

  private static Table table() {
    List<Column<?>> columns = new ArrayList<>(List.of(YEAR, PlainTable.AGE));
    columns.addAll(KINDS.keySet());
    return Table.of("population", "", columns.toArray(Column<?>[]::new));
  }
}
