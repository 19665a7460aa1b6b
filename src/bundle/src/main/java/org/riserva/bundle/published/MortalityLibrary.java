package org.riserva.bundle.published;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.LifeExpectancy;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;

/**
 * The mortality tables that a bundle's tariffs can name. A file's kind is told from its content.
 * Where names clash, {@code mortality_bases} wins over a file, a file over a built-in table, and
 * that over a column of a wide file.
 */
public final class MortalityLibrary {
  public static final Subject SUBJECT =
      new Subject("Mortality", List.of(), List.of(PlainTable.TABLE, MortalityBases.TABLE));

  private static final Set<String> PROSE = Set.of("notes", "readme", "license", "licence");
  private static final Set<String> UNREAD = Set.of("xls", "xlsb", "ods", "numbers", "zip");
  private static final int USUAL_END = 90;

  private final Tables tables;
  private final Catalogue catalogue = new Catalogue();
  private final PopulationFiles populations = new PopulationFiles();
  private final LeeCarterFiles parameters = new LeeCarterFiles();
  private final Codes<Source> bases;
  private final Map<String, MortalityTable> named = new LinkedHashMap<>();

  /** Reads the mortality folder and {@code mortality_bases}. Faults go to {@code tables}. */
  public MortalityLibrary(Tables tables) {
    this.tables = tables;
    Problems problems = tables.problems();
    long before = problems.count();
    tables
        .members("mortality")
        .forEach((name, grid) -> problems.completes(() -> readFile(name, grid)));
    if (problems.count() == before) {
      problems.completes(() -> parameters.offer(catalogue));
      populations.populations().forEach(population -> problems.completes(() -> offer(population)));
    }
    if (problems.count() > before) {
      catalogue.markIncomplete();
    }
    catalogue.finish();
    this.bases = MortalityBases.read(tables, catalogue);
    bases.names().forEach(catalogue.tables::declare);
  }

  /**
   * The table that a cell of a tariff names, with warnings where its use looks mistaken.
   *
   * @param ageBasis the tariff's
   * @return empty if the cell is empty, or the name is unknown or its table faulty
   */
  public Optional<MortalityTable> lookup(Row row, Column<String> column, AgeBasis ageBasis) {
    Optional<Source> source =
        row.find(column)
            .flatMap(bases::find)
            .or(() -> row.lookup(column, catalogue.tables, "mortality table"));
    Optional<MortalityTable> table = source.flatMap(s -> tables.problems().attempt(s::table));
    if (source.isPresent() && table.isPresent()) {
      caution(row, column, source.get(), ageBasis);
      cautionIfShort(row, column, table.get());
      named.put(table.get().name(), table.get());
    }
    return table;
  }

  /** Of each table that was looked up, for lives who enter it in the given year. */
  public List<LifeExpectancy> lifeExpectancies(int year) {
    return named.values().stream()
        .flatMap(table -> LifeExpectancy.of(table, year).stream())
        .toList();
  }

  static String lacksTrend(int baseYear) {
    return "holds the rates of "
        + baseYear
        + " and is used without its trend; mortality_bases can add one under improvement";
  }

  private static void caution(Row row, Column<String> column, Source source, AgeBasis ageBasis) {
    if (source.unisex) {
      row.warn(
          column,
          "has one set of rates, which is used for men and women alike; mortality_bases can pair"
              + " it with another, or confirm this");
    }
    if (source.baseYear != null) {
      row.warn(column, lacksTrend(source.baseYear));
    }
    if (source.ageBasis != null && source.ageBasis != ageBasis) {
      row.warn(
          column,
          "is published for the age_basis "
              + source.ageBasis.name().toLowerCase(Locale.ROOT)
              + ", which is not the tariff's");
    }
  }

  private static void cautionIfShort(Row row, Column<String> column, MortalityTable table) {
    for (Sex sex : Sex.values()) {
      int end = table.covers(sex) ? table.lastAge(new Life(sex, 1970, 40)) : USUAL_END;
      if (end < USUAL_END) {
        row.warn(column, "ends at age " + end + ", where every life is taken to die");
      }
    }
  }

  private void readFile(String name, Grid grid) {
    if (PROSE.contains(Names.key(name))) {
      return;
    }
    if (grid instanceof BundleFile file && file.extension().equals("xml")) {
      new XtbmlFile(file).offer(name, catalogue);
      return;
    }
    if (grid instanceof BundleFile file && UNREAD.contains(file.extension())) {
      throw new BadInput(
          Place.of(grid.label()), "is in a format that is not read; save it as CSV or .xlsx");
    }
    Sheet sheet = Sheet.of(grid);
    if (PlainTable.recognises(tables, sheet)) {
      // The starter workbook has such a sheet, with nothing below its headings.
      if (grid instanceof BundleFile || !PlainTable.isBlank(sheet)) {
        PlainTable.read(tables, name, grid, catalogue);
      }
    } else if (AgeShifts.recognises(sheet)) {
      AgeShifts.read(tables, name, grid, catalogue);
    } else if (DavFile.recognises(sheet)) {
      new DavFile(tables, name, sheet, catalogue).read();
    } else if (!parameters.read(tables, name, sheet) && !populations.read(tables, name, sheet)) {
      WideTable.heading(sheet)
          .ifPresentOrElse(
              heading -> WideTable.read(tables, name, sheet, heading, catalogue),
              () -> PlainTable.read(tables, name, grid, catalogue));
    }
  }

  /** Named by a tariff as it is, a population stands for the default fit to each sex. */
  private void offer(Population population) {
    boolean bySex = population.has(Sex.MALE) || population.has(Sex.FEMALE);
    Source source =
        bySex
            ? new Source(() -> fittedBySex(population))
            : Source.ofOneSet(
                () -> Derivation.fitted(population, population.fit(null, null, null, null)));
    source.population = population;
    Catalogue.add(catalogue.tables, population.name(), source, population.place());
  }

  private static MortalityTable fittedBySex(Population population) {
    return MortalityBases.pair(
        population.name(), fitted(population, Sex.MALE), fitted(population, Sex.FEMALE));
  }

  private static @Nullable MortalityTable fitted(Population population, Sex sex) {
    return population.has(sex)
        ? Derivation.fitted(population, population.fit(sex, null, null, null))
        : null;
  }
}
