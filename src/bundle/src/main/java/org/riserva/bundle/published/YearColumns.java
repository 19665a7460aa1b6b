package org.riserva.bundle.published;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.riserva.engine.mortality.CalendarTable;
import org.riserva.engine.mortality.GenerationTable;
import org.riserva.engine.mortality.MortalityTable;

/**
 * A table with a column for each of consecutive years, which are years of birth or calendar years.
 *
 * @param words the file's titles and headings, which may say which
 */
record YearColumns(int firstYear, List<Series> columns, String words) {
  private static final Pattern YEAR = Pattern.compile("\\D{0,12}((?:18|19|20|21)\\d\\d)(?:[.,]0)?");
  private static final Pattern BIRTH =
      Pattern.compile(
          "(?iu)birth ?year|years?[ _]of[ _]birth|born|cohort|g[eé]n[eé]ra[tz]ion(?!al)|naissance|nascita|jahrgang|geburtsjahr|tg[hf] ?05");
  private static final Pattern CALENDAR =
      Pattern.compile("(?iu)calendar|calendaire|kalender|\\bperiod");

  /** Those of the columns that are headed by years, as one table if the years leave no gap. */
  static Optional<YearColumns> of(List<Series> all, String words) {
    List<Series> columns =
        all.stream()
            .filter(column -> year(column) > 0)
            .sorted(Comparator.comparingInt(YearColumns::year))
            .toList();
    int first = columns.size() < 2 ? -1 : year(columns.get(0));
    boolean consecutive =
        first > 0
            && IntStream.range(0, columns.size()).allMatch(i -> year(columns.get(i)) == first + i);
    return consecutive ? Optional.of(new YearColumns(first, columns, words)) : Optional.empty();
  }

  private static int year(Series column) {
    Matcher year = YEAR.matcher(column.name());
    return year.matches() ? Integer.parseInt(year.group(1)) : -1;
  }

  Source source(String name) {
    return new Source(
            Set.of(Layout.BIRTH_YEAR, Layout.CALENDAR_YEAR),
            (stated, doubts) -> table(name, stated == null ? layout(doubts) : stated))
        .forBothSexes();
  }

  private MortalityTable table(String name, Layout layout) {
    String shown =
        "%s%s, by %s %s to %s"
            .formatted(
                name,
                Series.remark(started()),
                layout.words(),
                firstYear,
                firstYear + columns.size() - 1);
    var rates = started().stream().map(Series::asEither).toList();
    return layout == Layout.BIRTH_YEAR
        ? new GenerationTable(shown, firstYear, rates)
        : new CalendarTable(shown, firstYear, rates);
  }

  private List<Series> started() {
    return columns.stream().map(Series::withoutLeadingZeros).toList();
  }

  private Layout layout(Consumer<String> doubts) {
    boolean birth = BIRTH.matcher(words).find();
    boolean calendar = CALENDAR.matcher(words).find();
    // Each generation enters the table a year younger than the one before it.
    boolean staggered = started().get(0).first() == started().get(1).first() + 1;
    if (staggered || birth != calendar) {
      return staggered || birth ? Layout.BIRTH_YEAR : Layout.CALENDAR_YEAR;
    }
    doubts.accept(
        "has a column for each year, and these were taken for years of birth; the column layout of"
            + " mortality_bases confirms that, or says calendar_year");
    return Layout.BIRTH_YEAR;
  }
}
