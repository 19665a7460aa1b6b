package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.Collections;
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
import org.riserva.engine.mortality.Sex;

/**
 * A file with a column of ages and one table in each other column, as survivors or as death rates.
 * Columns whose names differ only in M and F, such as RG48M and RG48F or SIM02 and SIF02, also make
 * one table for both sexes, named without that letter. Columns of years, or of select years, also
 * make one table under the file's name.
 */
final class WideTable {
  private static final Pattern AGE =
      Pattern.compile(
          "(entry|issue|attained)?age|x|alter|et[aà]|âge|edad|[aâ]ges?(année|annee|year|g[eé]n[eé]ration).*");
  private static final Pattern MALE = Pattern.compile("(?i)male|m");

  private final String file;
  private final Sheet sheet;
  private final Line heading;
  private final Catalogue catalogue;
  private final Place place;

  /** The heading of each column that is read, as the file has it. */
  private final List<String> written = new ArrayList<>();

  private final List<String> wordy = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  WideTable(String file, Sheet sheet, Line heading, Catalogue catalogue) {
    this.file = file;
    this.sheet = sheet;
    this.heading = heading;
    this.catalogue = catalogue;
    this.place = Place.of(sheet.label());
  }

  static Optional<Line> heading(Sheet sheet) {
    return sheet.heading(line -> ageColumn(line) >= 0 && line.filled() > 1);
  }

  private static int ageColumn(Line line) {
    return line.indexOf(key -> AGE.matcher(key).matches());
  }

  boolean isSelectTable() {
    return SelectColumns.selectYears(
            heading.texts().stream()
                .skip(ageColumn(heading) + 1L)
                .filter(text -> !text.isEmpty())
                .toList())
        > 0;
  }

  /** Offers each column under its heading, and each pair of columns. */
  Optional<List<Series>> readColumns(Tables tables) {
    int ageColumn = ageColumn(heading);
    List<String> names = new ArrayList<>();
    List<Column<Double>> columns = new ArrayList<>();
    List<String> keys = new ArrayList<>(heading.texts().stream().map(Names::key).toList());
    keys.set(ageColumn, PlainTable.AGE.name());
    for (int i = 0; i < keys.size(); i++) {
      String text = heading.text(i);
      if (i == ageColumn || text.isEmpty() || !sheet.hasNumbersBelow(heading, i)) {
        names.add(i == ageColumn ? PlainTable.AGE.name() : "");
        if (i != ageColumn && !text.isEmpty()) {
          wordy.add(text);
        }
      } else {
        boolean unique = !keys.get(i).isEmpty() && Collections.frequency(keys, keys.get(i)) == 1;
        names.add(unique ? text : text + " (column " + (i + 1) + ")");
        columns.add(Column.number(names.get(i), ""));
        written.add(text);
      }
    }
    if (columns.isEmpty()) {
      throw new BadInput(sheet.place(heading), "has no column of numbers beside the ages");
    }
    Optional<List<Series>> all =
        Series.read(tables, sheet.below(heading, names), PlainTable.AGE, columns);
    all.ifPresent(this::offerColumns);
    return all;
  }

  /** Offers the table that the columns make together, or else counts each as a table of its own. */
  void offerWhole(List<Series> all) {
    Optional<SelectColumns> select =
        SelectColumns.of(heading.text(ageColumn(heading)), written, all);
    Optional<YearColumns> years =
        YearColumns.of(all, file + " " + sheet.name() + " " + sheet.wordsThrough(heading));
    Optional<Source> whole =
        years
            .map(columns -> columns.source(file))
            .or(() -> select.map(columns -> columns.source(file, catalogue.selectLayout)));
    List<Series> taken =
        years
            .map(YearColumns::columns)
            .orElse(all.subList(0, select.map(SelectColumns::width).orElse(0)));
    whole.ifPresent(source -> catalogue.add(catalogue.tables, file, source, place));
    wordy.forEach(catalogue.usage::passOver);
    for (int i = 0; i < all.size(); i++) {
      if (taken.contains(all.get(i))) {
        sources.get(i).parts.add(whole.orElseThrow());
      } else {
        catalogue.usage.offer(written.get(i), sources.get(i));
      }
    }
    if (catalogue.tables.find(file).isPresent()) {
      return;
    }
    int male = indexOf(Sex.MALE);
    int female = indexOf(Sex.FEMALE);
    if (all.size() == 1) {
      catalogue.addPart(file, "", sources.get(0), place);
    } else if (male >= 0 && female >= 0) {
      catalogue.addPart(file, "", pair(file, all, male, female), place);
    } else {
      catalogue.addChoice(
          file, all.stream().map(s -> Catalogue.fullName(file, s.name())).toList(), place);
    }
  }

  /** The only column that speaks of this sex alone, or -1. */
  private int indexOf(Sex sex) {
    List<String> such =
        written.stream().filter(text -> Sexes.only(text).equals(Optional.of(sex))).toList();
    return such.size() == 1 ? written.indexOf(such.get(0)) : -1;
  }

  private void offerColumns(List<Series> all) {
    for (int i = 0; i < all.size(); i++) {
      Series series = all.get(i);
      String name = all.size() == 1 ? file : Catalogue.fullName(file, series.name());
      sources.add(Source.ofOneSet(() -> table(name, series, series)));
      catalogue.addPart(file, series.name(), sources.get(i), place);
      String text = written.get(i);
      if (!text.equals(series.name())
          && catalogue.tables.find(Catalogue.fullName(file, text)).isEmpty()) {
        String cause =
            "has more than one column " + Names.quote(text) + "; give each a heading of its own";
        catalogue.addPart(file, text, Source.refused(sheet.place(heading), cause), place);
      }
    }
    List<String> codes = all.stream().map(series -> Names.code(series.name())).toList();
    for (int male = 0; male < all.size(); male++) {
      String text = all.get(male).name();
      Matcher mark = MALE.matcher(text);
      while (mark.find()) {
        String before = text.substring(0, mark.start());
        String after = text.substring(mark.end());
        int female =
            codes.indexOf(
                Names.code(before + (mark.group().length() == 1 ? "f" : "female") + after));
        String pair = (before + after).replaceAll("^[\\s_.-]+|[\\s_.-]+$", "");
        String name = Catalogue.fullName(file, pair);
        if (female >= 0 && catalogue.tables.find(name).isEmpty()) {
          catalogue.addPart(file, pair, pair(name, all, male, female), place);
        }
      }
    }
  }

  private Source pair(String name, List<Series> all, int male, int female) {
    Source pair = new Source(() -> table(name, all.get(male), all.get(female)));
    pair.parts.addAll(List.of(sources.get(male), sources.get(female)));
    return pair;
  }

  private static PeriodTable table(String name, Series male, Series female) {
    return new PeriodTable(
        name + Series.remark(List.of(male, female)), male.asEither(), female.asEither());
  }
}
