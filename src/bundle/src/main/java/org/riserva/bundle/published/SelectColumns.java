package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.published.SelectRates.Verdict;
import org.riserva.bundle.table.Column;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.MortalityTable;

/**
 * A select table as a wide file: a column for each select year, then the ultimate rates, and
 * perhaps the age of those.
 *
 * @param headed the layout that the headings state
 * @param ultimateLater how many years beyond its row's age an ultimate rate is, if they state that
 * @param width how many columns it takes beside the ages
 */
record SelectColumns(
    List<Series> select,
    Series ultimate,
    @Nullable Layout headed,
    @Nullable Integer ultimateLater,
    int width) {

  private static final Pattern YEAR =
      Pattern.compile(
          "(?i)(?:(?:q?x?[ _]?select|(?:policy[ _]?)?year|durations?|dur)[ _]?)?(\\d\\d?)"
              + "|select|q_?\\[x(?: ?[-−–] ?\\d+)?\\](?: ?\\+ ?(\\d\\d?))?");
  private static final Pattern ULTIMATE = Pattern.compile("(?i).*ult.*|.*\\d ?\\+|q_?\\(?x\\)?");
  private static final Pattern LATER_ULTIMATE = Pattern.compile("(?i)q_?\\(?x ?\\+ ?\\d\\d?\\)?");
  private static final Pattern ULTIMATE_AGE = Pattern.compile("ultimateage|attainedage|x\\d\\d?");

  /** The columns as a select table, if their headings are those of one. */
  static Optional<SelectColumns> of(
      String ageHeading, List<String> headings, List<Series> columns) {
    int years = selectYears(headings);
    if (years == 0) {
      return Optional.empty();
    }
    boolean aged =
        headings.size() > years + 1
            && ULTIMATE_AGE.matcher(Names.key(headings.get(years + 1))).matches();
    boolean later = LATER_ULTIMATE.matcher(headings.get(years)).matches();
    String all = String.join(" ", headings);
    Layout headed = null;
    if (Names.key(ageHeading).equals("attainedage")
        || SelectRates.ATTAINED_NOTATION.matcher(all).find()) {
      headed = Layout.ATTAINED_AGE;
    } else if (aged
        || later
        || all.contains("[x]+")
        || Names.key(ageHeading).matches("(entry|issue)age")) {
      headed = Layout.ENTRY_AGE;
    }
    Integer offset = later ? Integer.valueOf(years) : null;
    if (aged) {
      Series ages = columns.get(years + 1);
      offset = (int) ages.values()[0] - ages.first();
    }
    return Optional.of(
        new SelectColumns(
            columns.subList(0, years), columns.get(years), headed, offset, years + (aged ? 2 : 1)));
  }

  /** How many select years the headings beside the age give; 0 if they are not a select table's. */
  static int selectYears(List<String> headings) {
    int origin = headings.isEmpty() ? -1 : year(headings.get(0));
    if (origin != 0 && origin != 1) {
      return 0;
    }
    int counted = 1;
    while (counted < headings.size() && year(headings.get(counted)) == origin + counted) {
      counted++;
    }
    String next = counted < headings.size() ? headings.get(counted) : "";
    boolean named = LATER_ULTIMATE.matcher(next).matches() || ULTIMATE.matcher(next).matches();
    return named ? counted : counted - 1;
  }

  private static int year(String heading) {
    Matcher year = YEAR.matcher(Column.withoutZeroDecimals(heading));
    if (!year.matches()) {
      return -1;
    }
    String digits = year.group(1) != null ? year.group(1) : year.group(2);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  Source source(String name, @Nullable Layout setting) {
    return new Source(SelectRates.LAYOUTS, (stated, doubts) -> table(name, stated, setting, doubts))
        .forBothSexes();
  }

  /**
   * A row by attained age has the same shape as a row by entry age that ends on its own next year,
   * so here the numbers can only show that the ultimate rates are of the row's age.
   */
  private MortalityTable table(
      String name, @Nullable Layout stated, @Nullable Layout setting, Consumer<String> doubts) {
    Verdict atRowAge = rates(0).verdict();
    boolean plain = atRowAge.layout() == Layout.ENTRY_AGE && atRowAge.clear() && select.size() > 1;
    Layout layout =
        stated != null
            ? stated
            : SelectRates.settle(
                new Verdict(atRowAge.layout(), plain || select.size() == 1),
                setting != null ? setting : headed,
                doubts);
    int later = ultimateLater == null ? 0 : ultimateLater;
    if (ultimateLater == null && layout == Layout.ENTRY_AGE && !plain) {
      doubts.accept(
          "does not say of which age its ultimate rates are, and they were taken for the row's own; a"
              + " last column ultimate_age settles it");
    }
    return rates(later).table(name + Series.remark(List.of(ultimate)), layout);
  }

  private SelectRates rates(int ultimateLater) {
    AgeRates given = ultimate.asDeathRates();
    int shift = ultimate.isPerThousand() ? 3 : 0;
    int first = select.stream().mapToInt(Series::first).min().orElseThrow();
    int end = first;
    for (Series year : select) {
      double[] rates = year.within(0, shift == 0 ? 1 : 1000, "a death rate like the ultimate ones");
      end = Math.max(end, year.first() + rates.length);
    }
    List<double[]> rows = new ArrayList<>();
    for (int age = first; age < end; age++) {
      int row = age;
      rows.add(
          select.stream().mapToDouble(year -> Series.movePointLeft(year.at(row), shift)).toArray());
    }
    return new SelectRates(
        first,
        rows.toArray(double[][]::new),
        AgeRates.ofDeathRates(
            given.firstAge() + ultimateLater,
            IntStream.rangeClosed(given.firstAge(), given.lastAge())
                .mapToDouble(given::at)
                .toArray()));
  }
}
