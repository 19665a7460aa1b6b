package org.riserva.bundle.published;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.LifeExpectancy;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;

/**
 * The mortality tables that a bundle's tariffs can name. A file's kind is told from its content.
 * Where names clash, {@code mortality_bases} wins over a file, a file over a built-in table, and
 * that over a column of a wide file.
 */
public final class MortalityLibrary {
  private static final Column<String> SELECT_LAYOUT =
      Column.choice(
          "select_layout",
          "What the rows of every select table are. If empty, each table's own numbers decide. The"
              + " column layout of mortality_bases says it for one table.",
          Layout.ENTRY_AGE.code(),
          Layout.ATTAINED_AGE.code());

  public static final Subject SUBJECT =
      new Subject(
          "Mortality", List.of(SELECT_LAYOUT), List.of(PlainTable.TABLE, MortalityBases.TABLE));

  private final Tables tables;
  private final Catalogue catalogue;
  private final MortalityFiles files;
  private final Codes<Source> bases;
  private final Map<String, MortalityTable> named = new LinkedHashMap<>();

  /** Reads the mortality folder and {@code mortality_bases}. Faults go to {@code tables}. */
  public MortalityLibrary(Tables tables) {
    this.tables = tables;
    this.catalogue =
        new Catalogue(
            tables
                .settings()
                .find(SELECT_LAYOUT)
                .map(code -> Layout.valueOf(code.toUpperCase(Locale.ROOT)))
                .orElse(null));
    this.files = new MortalityFiles(tables, catalogue);
    files.read();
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
            .or(() -> row.lookup(column, catalogue.tables, "mortality table"))
            .map(catalogue.usage::use);
    Optional<MortalityTable> table =
        source
            .flatMap(
                s ->
                    tables
                        .problems()
                        .attempt(() -> s.table(null, doubt -> row.warn(column, doubt))))
            .filter(found -> holdsDeathRates(row, column, found));
    if (source.isPresent() && table.isPresent()) {
      caution(row, column, source.get(), ageBasis);
      named.put(table.get().name(), table.get());
    }
    return table;
  }

  /** Names what no tariff has used. Call it when all have been read without a fault. */
  public void finish() {
    files.warnOfFurtherSheets();
    catalogue.usage.report(tables.problems());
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

  private static boolean holdsDeathRates(Row row, Column<String> column, MortalityTable table) {
    List<Shape> shapes =
        Arrays.stream(Sex.values()).flatMap(sex -> Shape.of(table, sex).stream()).toList();
    if (shapes.stream().anyMatch(Shape::falls)) {
      row.refuse(
          column,
          "does not hold death rates: its rates fall over most ages from 40 to 90. Survivors go under"
              + " the headings lx_male and lx_female");
      return false;
    }
    shapes.stream()
        .flatMap(shape -> shape.absurdity().stream())
        .findFirst()
        .ifPresent(
            absurdity ->
                row.warn(column, absurdity + "; check that it holds death rates, and their unit"));
    for (Shape shape : shapes) {
      if (shape.lastAge() < Shape.OLD_AGE) {
        row.warn(column, "ends at age " + shape.lastAge() + ", where every life is taken to die");
      }
    }
    return true;
  }
}
