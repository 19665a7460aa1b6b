package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.published.Sheet.Line;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.mortality.Sex;

/**
 * A statistical office's life table, as ISTAT, Destatis and the ONS publish theirs. Of its several
 * functions only the death rate is read. The sexes stand side by side, one below the other or in a
 * column of their own, and the file may hold several regions or periods.
 */
final class LifeTable {
  private static final Pattern DEATH_RATE =
      Pattern.compile(
          "(1000)?qx(permille|perthousand|per1000|1000)?|sterbewahrscheinlichkeit.{0,25}|probabilit[aà]dimorte.{0,25}");
  private static final Pattern AGE =
      Pattern.compile("(age|et[aà]|(vollendetes)?alter(injahren)?)x?|x");
  private static final Pattern SEX = Pattern.compile("sex|sesso|geschlecht");
  private static final Pattern AGE_CELL =
      Pattern.compile(
          "(?iu)(\\d{1,3})(?:[.,]0)?\\s*(\\+|jahre?|ann[oi]|years?)?( und \\p{L}+| e oltre| and over)?");
  private static final int LONGEST_LABEL = 60;

  /** The rows of one table. Its sexes are none or both if it is of all lives together. */
  private record Key(String part, Set<Sex> sexes) {}

  private final Sheet sheet;
  private final Line heading;
  private final List<Integer> rateColumns;
  private final Map<Key, List<Line>> rows = new LinkedHashMap<>();

  private LifeTable(Sheet sheet, Line heading) {
    this.sheet = sheet;
    this.heading = heading;
    this.rateColumns = rateColumns(heading);
  }

  /** The sheet as a life table, if it heads a column as a death rate and has more than two. */
  static Optional<LifeTable> of(Sheet sheet) {
    return sheet
        .heading(
            line ->
                line.filled() > 1
                    && rateColumns(line).stream().anyMatch(c -> sheet.hasNumbersBelow(line, c)))
        .filter(line -> line.filled() > 2 || WideTable.heading(sheet).isEmpty())
        .map(line -> new LifeTable(sheet, line));
  }

  private static List<Integer> rateColumns(Line line) {
    return IntStream.range(1, line.texts().size())
        .filter(c -> DEATH_RATE.matcher(Names.key(Sexes.strip(line.text(c)))).matches())
        .boxed()
        .toList();
  }

  Line heading() {
    return heading;
  }

  /** The headings of the columns that are not read. */
  List<String> otherFunctions() {
    return IntStream.range(ageColumn(rateColumns.get(0)) + 1, heading.texts().size())
        .filter(c -> !rateColumns.contains(c))
        .mapToObj(heading::text)
        .filter(text -> !text.isEmpty() && !AGE.matcher(Names.key(text)).matches())
        .toList();
  }

  /** Offers its table under the file's name, or several under that of their region or period. */
  void read(Tables tables, String file, Catalogue catalogue) {
    rateColumns.forEach(column -> gather(column, catalogue.usage));
    Place place = Place.of(sheet.label());
    Map<String, Map<Set<Sex>, Series>> parts = new LinkedHashMap<>();
    for (Map.Entry<Key, List<Line>> table : rows.entrySet()) {
      Optional<Series> series = series(tables, table.getValue());
      if (series.isEmpty()) {
        return;
      }
      parts
          .computeIfAbsent(table.getKey().part(), part -> new LinkedHashMap<>())
          .put(table.getKey().sexes(), series.get());
    }
    List<String> names = new ArrayList<>();
    parts.forEach(
        (part, bySex) -> {
          String name =
              parts.size() == 1 ? file : Catalogue.fullName(file, part.isEmpty() ? "1" : part);
          names.add(name);
          catalogue.add(catalogue.tables, name, source(name, bySex), place);
        });
    if (names.size() > 1) {
      catalogue.addChoice(file, names, place);
    }
  }

  private static Source source(String name, Map<Set<Sex>, Series> bySex) {
    Series male = bySex.get(Set.of(Sex.MALE));
    Series female = bySex.get(Set.of(Sex.FEMALE));
    List<Series> all = List.copyOf(bySex.values());
    if (male == null && female == null) {
      return Source.ofOneSet(
          () -> new PeriodTable(name + Series.remark(all), rates(all.get(0)), rates(all.get(0))));
    }
    return new Source(() -> new PeriodTable(name + Series.remark(all), rates(male), rates(female)));
  }

  private static @Nullable AgeRates rates(@Nullable Series series) {
    return series == null ? null : series.asDeathRates();
  }

  /** The first of the lines holds the headings. */
  private Optional<Series> series(Tables tables, List<Line> lines) {
    Line top = lines.get(0);
    Sheet own = new Sheet(sheet.name(), sheet.label(), sheet.separator(), lines);
    return Series.read(
            tables,
            own.below(top, top.texts()),
            PlainTable.AGE,
            List.of(Column.rate(top.text(1), "").atLeast(0)))
        .map(all -> all.get(0));
  }

  /** Sorts the rows of one column of rates into their tables. Titles and footnotes have no rate. */
  private void gather(int column, Usage usage) {
    int ageColumn = ageColumn(column);
    int sexColumn = heading.indexOf(key -> SEX.matcher(key).matches());
    List<Integer> labels = labelColumns(sexColumn);
    Set<Sex> sexes = sexesAbove(column);
    String section = "";
    List<Key> own = new ArrayList<>();
    for (Line line :
        sheet.lines().subList(sheet.lines().indexOf(heading) + 1, sheet.lines().size())) {
      Matcher age = AGE_CELL.matcher(line.text(ageColumn));
      if (age.matches() || line.isNumeric(column)) {
        List<String> part = new ArrayList<>(labels.stream().map(line::text).toList());
        part.add(section);
        Key key =
            new Key(
                String.join(" ", part).strip(),
                sexColumn < 0 ? sexes : Sexes.in(line.text(sexColumn)));
        if (!own.contains(key)) {
          own.add(key);
          start(key, column);
        }
        BitSet stored = new BitSet();
        stored.set(1, line.stored().get(column));
        String years = age.matches() ? age.group(1) : line.text(ageColumn);
        rows.getOrDefault(key, new ArrayList<>())
            .add(new Line(line.row(), List.of(years, line.text(column)), stored));
      } else if (line.filled() == 1) {
        String label = String.join("", line.texts());
        if (rateColumns.size() == 1 && !Sexes.in(label).isEmpty()) {
          sexes = Sexes.in(label);
        } else if (label.length() <= LONGEST_LABEL) {
          section = label;
        }
      } else if (line.hasFigures()) {
        usage.passOver("row " + line.row());
      }
    }
  }

  private void start(Key key, int column) {
    Line top =
        new Line(heading.row(), List.of(PlainTable.AGE.name(), heading.text(column)), new BitSet());
    if (rows.put(key, new ArrayList<>(List.of(top))) != null) {
      throw new BadInput(
          sheet.place(heading),
          "has several columns "
              + Names.quote(heading.text(column))
              + ", and does not say above them which is for men and which for women");
    }
  }

  /** The columns before the ages that tell tables apart, such as a region's name. */
  private List<Integer> labelColumns(int sexColumn) {
    int first = rateColumns.get(0);
    List<Line> data =
        sheet.lines().stream()
            .filter(line -> line.row() > heading.row() && line.isNumeric(first))
            .toList();
    return IntStream.range(0, ageColumn(first))
        .filter(
            c ->
                c != sexColumn
                    && !heading.text(c).isEmpty()
                    && !Names.key(heading.text(c)).startsWith("cod"))
        .filter(c -> data.stream().map(line -> line.text(c)).distinct().count() > 1)
        .boxed()
        .toList();
  }

  /** The nearest column of ages on its left. Destatis leaves that one without a heading. */
  private int ageColumn(int rateColumn) {
    for (int column = rateColumn - 1; column > 0; column--) {
      if (AGE.matcher(Names.key(heading.text(column))).matches()) {
        return column;
      }
    }
    return 0;
  }

  /** From its own heading, or else from the nearest row above that names a sex for each column. */
  private Set<Sex> sexesAbove(int column) {
    Set<Sex> sexes = Sexes.in(heading.text(column));
    for (int i = sheet.lines().indexOf(heading) - 1; i >= 0 && sexes.isEmpty(); i--) {
      Line line = sheet.lines().get(i);
      List<Integer> marks =
          IntStream.range(0, line.texts().size())
              .filter(c -> !Sexes.in(line.text(c)).isEmpty())
              .boxed()
              .toList();
      if (marks.size() == rateColumns.size()) {
        sexes = Sexes.in(line.text(marks.get(rateColumns.indexOf(column))));
      }
    }
    return sexes;
  }
}
