package org.riserva.bundle.published;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.SelectTable;

/**
 * The numbers of a select table, whose rows may be by age at entry or by attained age. Files seldom
 * say which, but only in the right layout does the last select year run into the ultimate rates.
 */
final class SelectRates {
  static final Set<Layout> LAYOUTS = Set.of(Layout.ENTRY_AGE, Layout.ATTAINED_AGE);

  /** As in q[x-1]+1, by which a file says that its rows are by attained age. */
  static final Pattern ATTAINED_NOTATION = Pattern.compile("(?i)\\[x ?[-−–] ?\\w\\]");

  private static final int FEWEST_ROWS = 3;

  /** Bounds on the last select rate as a share of the ultimate rate of the same age. */
  private static final double ABOVE_ULTIMATE = 1.01;

  private static final double RUNS_IN = 0.9;
  private static final double FAR_BELOW = 0.7;

  /** The layout that the numbers point to, and whether they leave no doubt. */
  record Verdict(Layout layout, boolean clear) {}

  private final int firstAge;
  private final double[][] rows;
  private final AgeRates ultimate;
  private final int years;

  /**
   * Takes {@code rows[i][d]} from the row of age {@code firstAge + i}, or NaN where that has none.
   */
  SelectRates(int firstAge, double[][] rows, AgeRates ultimate) {
    this.firstAge = firstAge;
    this.rows = rows;
    this.ultimate = ultimate;
    this.years = Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0);
  }

  /**
   * The layout to read it in.
   *
   * @param claimed what a setting or the file says, which wins but is held against the numbers
   */
  static Layout settle(Verdict verdict, @Nullable Layout claimed, Consumer<String> doubts) {
    String confirm = "; the column layout of mortality_bases settles it";
    if (claimed == null && !verdict.clear()) {
      doubts.accept(
          "is a select table whose numbers do not show for certain what its rows are, and was read by "
              + verdict.layout().words()
              + confirm);
    } else if (claimed != null && verdict.clear() && claimed != verdict.layout()) {
      doubts.accept(
          "was read by %s as stated, though its numbers point to rows by %s%s"
              .formatted(claimed.words(), verdict.layout().words(), confirm));
    }
    return claimed == null ? verdict.layout() : claimed;
  }

  SelectTable table(String name, Layout layout) {
    double[][] byEntry = new double[rows.length][years];
    for (int i = 0; i < rows.length; i++) {
      for (int d = 0; d < years; d++) {
        byEntry[i][d] = rate(layout == Layout.ENTRY_AGE ? i : i + d, d);
      }
    }
    return new SelectTable(
        name + ", select rates by " + layout.words(), firstAge, byEntry, ultimate);
  }

  Verdict verdict() {
    int[] compared = comparableRows(40, 80);
    compared = compared.length < FEWEST_ROWS ? comparableRows(0, PlainTable.OLDEST) : compared;
    if (years < 2 || compared.length < FEWEST_ROWS) {
      return new Verdict(Layout.ENTRY_AGE, years < 2);
    }
    double[] entry = shares(compared, years - 1);
    double[] attained = shares(compared, 0);
    // Selection lowers mortality, and a row by entry age ends on an older life than it began with.
    if (attained[attained.length * 3 / 4] > ABOVE_ULTIMATE) {
      return new Verdict(Layout.ENTRY_AGE, median(entry) >= FAR_BELOW);
    }
    if (endsWithoutNewEntrants()) {
      return new Verdict(Layout.ATTAINED_AGE, true);
    }
    return byFixedFactor(entry, attained)
        .map(layout -> new Verdict(layout, true))
        .orElse(
            median(attained) < FAR_BELOW
                ? new Verdict(Layout.ENTRY_AGE, false)
                : new Verdict(Layout.ATTAINED_AGE, median(attained) >= RUNS_IN));
  }

  /** By attained age, the last rows hold only the later years of those who entered before. */
  private boolean endsWithoutNewEntrants() {
    return Double.isNaN(rate(rows.length - 1, 0))
        && !Double.isNaN(rate(rows.length - 1, years - 1));
  }

  /** A table that is made of one factor for each year shows that factor in its own layout alone. */
  private static Optional<Layout> byFixedFactor(double[] entry, double[] attained) {
    double ofEntry = spread(entry);
    double ofAttained = spread(attained);
    if (Math.max(ofEntry, ofAttained) < Math.max(0.01, 10 * Math.min(ofEntry, ofAttained))) {
      return Optional.empty();
    }
    return Optional.of(ofEntry < ofAttained ? Layout.ENTRY_AGE : Layout.ATTAINED_AGE);
  }

  private int[] comparableRows(int fromAge, int toAge) {
    return IntStream.range(0, rows.length)
        .filter(
            i -> firstAge + i >= Math.max(fromAge, ultimate.firstAge()) && firstAge + i <= toAge)
        .filter(i -> years > 0 && firstAge + i + years <= ultimate.lastAge())
        .filter(i -> rate(i, years - 1) > 0 && ultimate.at(firstAge + i) > 0)
        .toArray();
  }

  /** Each row's last rate over the ultimate rate this many years beyond the row's age, sorted. */
  private double[] shares(int[] compared, int later) {
    return Arrays.stream(compared)
        .mapToDouble(i -> rate(i, years - 1) / ultimate.at(firstAge + i + later))
        .sorted()
        .toArray();
  }

  private static double median(double[] sorted) {
    return sorted[sorted.length / 2];
  }

  private static double spread(double[] sorted) {
    return (sorted[sorted.length - 1] - sorted[0]) / median(sorted);
  }

  private double rate(int row, int year) {
    return row < rows.length && year < rows[row].length ? rows[row][year] : Double.NaN;
  }
}
