package org.riserva.bundle.table;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes apart a date as people write it. One instance is used for cell after cell. */
final class DateText {
  /** A time of day says nothing here. With a zone it could mean another day, unless at midnight. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? +)(?:\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m)?"
              + "|00:00(?::00(?:\\.0+)?)? ?(?:z|utc|[-+]\\d\\d:?\\d\\d))$");

  private static final Pattern SERIAL = Pattern.compile("(\\d{2,5})(?:[.,]\\d+)?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20|21)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile("(\\d\\d?)[-./ ]*(\\p{L}{3,10})[-./, ]*(\\d\\d|\\d{4})");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile("(\\p{L}{3,10})[-./ ]+(\\d\\d?)[-./, ]+(\\d\\d|\\d{4})");

  /** How the months begin in English, Italian, German, French, Spanish, Portuguese and Dutch. */
  private static final List<Pattern> MONTHS =
      Stream.of(
              "j[aä]n|gen|ene",
              "f[eé][bv]",
              "m[aä]r|mrz|mrt|maa",
              "a[pvb]r",
              "ma[yig]|mei",
              "jun|giu|juin",
              "jul|lug|juil",
              "aug|ago|ao[uû]",
              "se[pt]",
              "o[cktu]t",
              "nov",
              "d[eéi][cz]")
          .map(Pattern::compile)
          .toList();

  /** Day 0 of Excel's 1900 system, for the days after its imagined 29 February 1900. */
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private static final LocalDate SERIAL_ZERO_1904 = LocalDate.of(1904, 1, 1);
  private static final int FIRST_TRUE_SERIAL = 61;

  private final int[] parts = new int[3];
  private final int[] lengths = new int[3];
  private int year;
  private int first;
  private int second;
  private boolean shortYear;
  private boolean ordered;
  private boolean serial;

  /** Reads a cell; false if it has the shape of no date. */
  boolean scan(String written, boolean countsFrom1904) {
    serial = false;
    if (scanParts(written)) {
      return true;
    }
    if (scanSerial(written, countsFrom1904)) {
      return true;
    }
    String plain = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String text = TIME.matcher(plain).replaceFirst("").replace(". ", ".");
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return scanParts(compact.replaceFirst("$1-$2-$3"));
    }
    Matcher named = DAY_THEN_NAME.matcher(text);
    if (named.matches()) {
      return set(named.group(3), named.group(2), named.group(1));
    }
    named = NAME_THEN_DAY.matcher(text);
    return named.matches() ? set(named.group(3), named.group(1), named.group(2)) : scanParts(text);
  }

  /** Three numbers with the same separator between them. */
  private boolean scanParts(String text) {
    int part = 0;
    char separator = 0;
    parts[0] = 0;
    lengths[0] = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && lengths[part] < 4) {
        parts[part] = 10 * parts[part] + (c - '0');
        lengths[part]++;
      } else if (part == 0 ? c == '-' || c == '/' || c == '.' : part == 1 && c == separator) {
        separator = c;
        parts[++part] = 0;
        lengths[part] = 0;
      } else {
        return false;
      }
    }
    if (part < 2 || lengths[1] > 2) {
      return false;
    }
    ordered = lengths[0] == 4;
    shortYear = !ordered && lengths[2] == 2;
    year = ordered ? parts[0] : parts[2];
    first = ordered ? parts[2] : parts[0];
    second = parts[1];
    return ordered ? lengths[2] <= 2 : lengths[0] <= 2 && (shortYear || lengths[2] == 4);
  }

  private boolean scanSerial(String text, boolean countsFrom1904) {
    Matcher number = SERIAL.matcher(text);
    if (!number.matches()) {
      return false;
    }
    int days = Integer.parseInt(number.group(1));
    // A bare year, or a year and a month as in 06.1965, would pass for a day long ago.
    if (days < FIRST_TRUE_SERIAL || (days >= 1900 && days <= 2100)) {
      return false;
    }
    LocalDate date = (countsFrom1904 ? SERIAL_ZERO_1904 : SERIAL_ZERO).plusDays(days);
    year = date.getYear();
    second = date.getMonthValue();
    first = date.getDayOfMonth();
    ordered = true;
    shortYear = false;
    serial = true;
    return true;
  }

  private boolean set(String yearDigits, String monthName, String dayDigits) {
    year = Integer.parseInt(yearDigits);
    shortYear = yearDigits.length() == 2;
    first = Integer.parseInt(dayDigits);
    ordered = true;
    for (second = 1; second <= MONTHS.size(); second++) {
      if (MONTHS.get(second - 1).matcher(monthName).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  /** The only order in which the cell can be a date; null if the order does not tell. */
  @Nullable DateOrder shown() {
    if (ordered || (first > 12) == (second > 12)) {
      return null;
    }
    return first > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  /** Whether it is like 01/02/2024, a different date in each order. */
  boolean isAmbiguous() {
    return !ordered && first != second && first <= 12 && second <= 12;
  }

  boolean hasShortYear() {
    return shortYear;
  }

  boolean isSerial() {
    return serial;
  }

  /**
   * The date, or null if the calendar has no such day.
   *
   * @param firstYear the first of the hundred years that a two-digit year stands for
   */
  @Nullable LocalDate value(DateOrder order, int firstYear) {
    int fullYear = shortYear ? firstYear + Math.floorMod(year - firstYear, 100) : year;
    try {
      return ordered || order == DateOrder.DAY_FIRST
          ? LocalDate.of(fullYear, second, first)
          : LocalDate.of(fullYear, first, second);
    } catch (DateTimeException e) {
      return null;
    }
  }
}
