package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.published.Sheet.Line;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.PeriodTable;

/**
 * A file with a column of ages and one table in each other column, as survivors or as death rates.
 * Columns whose names differ only in M and F, such as RG48M and RG48F or SIM02 and SIF02, also make
 * one table for both sexes, named without that letter.
 */
final class WideTable {
  private static final String[] AGE_HEADINGS = {"age", "x", "alter", "eta", "età", "âge", "edad"};
  private static final Pattern MALE = Pattern.compile("(?i)male|m");

  private WideTable() {}

  static Optional<Line> heading(Sheet sheet) {
    return sheet.heading(
        line ->
            line.has(AGE_HEADINGS) && line.texts().stream().filter(t -> !t.isEmpty()).count() > 1);
  }

  static void read(Tables tables, String file, Sheet sheet, Line heading, Catalogue catalogue) {
    List<String> headings = new ArrayList<>(heading.texts());
    int ageColumn = heading.indexOf(AGE_HEADINGS);
    headings.set(ageColumn, PlainTable.AGE.name());
    List<Column<Double>> columns = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      if (i != ageColumn && !headings.get(i).isEmpty()) {
        columns.add(Column.number(headings.get(i), "").atLeast(0));
      }
    }
    if (headings.stream().filter(h -> !h.isEmpty()).map(Names::key).distinct().count()
        <= columns.size()) {
      throw new BadInput(sheet.place(heading), "two columns have the same heading");
    }
    Place place = Place.of(sheet.label());
    Series.read(tables, sheet.below(heading, headings), PlainTable.AGE, columns)
        .ifPresent(all -> offer(file, all, catalogue, place));
  }

  private static void offer(String file, List<Series> all, Catalogue catalogue, Place place) {
    for (Series series : all) {
      String name = all.size() == 1 ? file : Catalogue.fullName(file, series.name());
      Source source = Source.ofOneSet(name, series::asEither);
      catalogue.addPart(file, series.name(), source, place);
      if (all.size() == 1) {
        catalogue.addPart(file, "", source, place);
      }
    }
    for (Series male : all) {
      Matcher mark = MALE.matcher(male.name());
      while (mark.find()) {
        String before = male.name().substring(0, mark.start());
        String after = male.name().substring(mark.end());
        String partner = before + (mark.group().length() == 1 ? "f" : "female") + after;
        String pair = (before + after).replaceAll("^[\\s_.-]+|[\\s_.-]+$", "");
        String name = Catalogue.fullName(file, pair);
        if (catalogue.tables.find(name).isEmpty()) {
          all.stream()
              .filter(female -> Names.code(female.name()).equals(Names.code(partner)))
              .map(f -> new Source(() -> new PeriodTable(name, male.asEither(), f.asEither())))
              .forEach(source -> catalogue.addPart(file, pair, source, place));
        }
      }
    }
  }
}
