package org.riserva.bundle.published;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.leecarter.FitMethod;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.PairedTable;
import org.riserva.engine.mortality.Sex;

/** Tables that the user puts together from others: paired by sex, shifted, improved or fitted. */
final class MortalityBases {
  static final Column<String> NAME = Column.text("table", "The name that tariffs use.").required();
  static final Column<Sex> SEX =
      Column.choice("sex", "Whom the row is for; empty for both.", Sex.class)
          .alias("m", Sex.MALE)
          .alias("f", Sex.FEMALE);
  static final Column<String> SOURCE =
      Column.text("source", "A built-in table, or a table or population in the mortality folder.")
          .required();
  static final Column<Integer> AGE_SHIFT =
      Column.whole("age_shift", "Years added to the age: -3 gives a life of 65 the rate of 62.")
          .between(-AgeShifts.LARGEST, AgeShifts.LARGEST);
  static final Column<String> AGE_SHIFTS =
      Column.text(
          "age_shift_table",
          "Instead of age_shift, a file in the mortality folder with shifts by year of birth.");
  static final Column<String> SELECTION =
      Column.text("selection", "The DAV's selection factors, applied by year since issue.");
  static final Column<String> IMPROVEMENT =
      Column.text("improvement", "An improvement scale or DAV trend in the mortality folder.");
  static final Column<Integer> BASE_YEAR =
      year("base_year", "The year of the source's rates. Needed with improvement, except for DAV.");
  static final Column<String> TARGET =
      Column.text("target_improvement", "A second scale, to which the first passes linearly.");
  static final Column<Integer> TRANSITION_START =
      year("transition_start", "The last year that has the first scale in full.");
  static final Column<Integer> TRANSITION_END =
      year("transition_end", "The first year that has the target in full.");
  static final Column<FitMethod> METHOD =
      Column.choice(
          "method",
          "How Lee-Carter is fitted to a population. Default poisson, or svd without exposures.",
          FitMethod.class);
  static final Column<Integer> FIRST_AGE = age("first_age", "The youngest age of that fit.");
  static final Column<Integer> LAST_AGE = age("last_age", "The oldest, which closes the table.");
  static final Column<Integer> FIRST_YEAR = year("first_year", "The first year of that fit.");
  static final Column<Integer> LAST_YEAR = year("last_year", "The last year of that fit.");
  static final Column<Layout> LAYOUT =
      Column.choice(
          "layout",
          "What the source's rows are, if it is a select table, or its columns, if it is by year. If empty, the file decides.",
          Layout.class);

  static final Table TABLE =
      Table.of(
          "mortality_bases",
          "Optional. Tables put together from others, with one row for both sexes or one for each.",
          NAME,
          SEX,
          SOURCE,
          AGE_SHIFT,
          AGE_SHIFTS,
          SELECTION,
          IMPROVEMENT,
          BASE_YEAR,
          TARGET,
          TRANSITION_START,
          TRANSITION_END,
          METHOD,
          FIRST_AGE,
          LAST_AGE,
          FIRST_YEAR,
          LAST_YEAR,
          LAYOUT);

  private final Tables tables;
  private final Catalogue catalogue;
  private final Codes<Source> bases = new Codes<>();
  private final Map<String, Draft> drafts = new LinkedHashMap<>();

  private static final class Draft {
    final Map<Sex, MortalityTable> bySex = new EnumMap<>(Sex.class);
    @Nullable AgeBasis ageBasis;
  }

  private MortalityBases(Tables tables, Catalogue catalogue) {
    this.tables = tables;
    this.catalogue = catalogue;
  }

  /** The tables defined. Those with a faulty row are declared but have no value. */
  static Codes<Source> read(Tables tables, Catalogue catalogue) {
    MortalityBases reader = new MortalityBases(tables, catalogue);
    if (tables.has(TABLE) && !tables.read(TABLE, reader::add)) {
      catalogue.markIncomplete();
      return reader.bases;
    }
    catalogue.usage.enter(tables.place(TABLE));
    for (String name : reader.bases.names()) {
      Draft draft = reader.drafts.get(Names.code(name));
      if (draft != null) {
        catalogue.add(reader.bases, name, source(name, draft), tables.place(TABLE));
      }
    }
    return reader.bases;
  }

  private void add(Row row) {
    bases.declare(row.get(NAME));
    row.lookup(SOURCE, catalogue.tables, "mortality table")
        .map(catalogue.usage::use)
        .ifPresent(source -> add(row, source));
  }

  private void add(Row row, Source source) {
    Draft draft = drafts.computeIfAbsent(Names.code(row.get(NAME)), code -> new Draft());
    draft.ageBasis = source.ageBasis == null ? draft.ageBasis : source.ageBasis;
    for (Sex sex : row.find(SEX).map(List::of).orElse(List.of(Sex.values()))) {
      if (draft.bySex.containsKey(sex)) {
        row.refuse(NAME, "already has a row for " + word(sex) + " lives");
        return;
      }
      tables
          .problems()
          .attempt(() -> new Derivation(row, sex, source, catalogue).table())
          .ifPresent(table -> draft.bySex.put(sex, table));
    }
  }

  private static Source source(String name, Draft draft) {
    Source source =
        new Source(() -> pair(name, draft.bySex.get(Sex.MALE), draft.bySex.get(Sex.FEMALE)));
    source.ageBasis = draft.ageBasis;
    return source;
  }

  /** The pair, under a name that says what it is made of. */
  static MortalityTable pair(
      String name, @Nullable MortalityTable male, @Nullable MortalityTable female) {
    String men = male == null ? "none" : male.name();
    String women = female == null ? "none" : female.name();
    String parts = men.equals(women) ? men : "men: " + men + "; women: " + women;
    return new PairedTable(name + " [" + parts + "]", male, female);
  }

  static String word(Sex sex) {
    return sex.name().toLowerCase(Locale.ROOT);
  }

  private static Column<Integer> year(String name, String description) {
    return Column.whole(name, description).between(1500, 2500);
  }

  private static Column<Integer> age(String name, String description) {
    return Column.whole(name, description).between(0, PlainTable.OLDEST);
  }
}
