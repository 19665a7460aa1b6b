package org.riserva.bundle.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Cells;

/**
 * Takes apart a number as people write it. One instance is used for cell after cell.
 *
 * <p>The value is the double nearest to the decimal that was written, at the 15 digits that a
 * spreadsheet shows, so 2.9%, 0,029 and 2.9E-2 give the same bits. Dividing a parsed percentage by
 * 100 would not.
 */
final class NumberText {
  private static final String SIGNS = "[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|Fr\\.?|kr\\.?|zł|Kč";
  private static final Pattern DECORATED =
      Pattern.compile(
          "(?<before>[-+( ]{0,3})(?<prefix>"
              + SIGNS
              + ")?(?<between>[-+( ]{0,3})"
              + "(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?)(?:[eE](?<exponent>[-+]?\\d{1,3}))?"
              + "(?<after>[-) ]{0,3})(?<suffix>%|‰|"
              + SIGNS
              + ")?(?<end>[-) ]{0,3})");
  private static final Pattern SPACED = Pattern.compile("[1-9]\\d{0,2}([ ']\\d{3})+([.,]\\d*)?");
  private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc} *-|- *\\p{Sc}");
  private static final int MAX_LENGTH = 100;
  private static final long SIXTEEN_DIGITS = 1_000_000_000_000_000L;
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private String digits = "";
  private long mantissa;
  private boolean negative;
  private int exponent;
  private boolean percent;
  private String currency = "";
  private int lastMark;
  private @Nullable DecimalMark shown;
  private boolean ambiguous;

  /**
   * Reads a cell.
   *
   * @param thousands whether the value can be large enough to have a thousands separator
   * @return false if it is no number under either decimal mark
   */
  boolean scan(String text, boolean thousands) {
    negative = false;
    exponent = 0;
    percent = false;
    currency = "";
    return text.length() <= MAX_LENGTH
        && (scanDigits(text, thousands) || scanDecorated(text, thousands));
  }

  private boolean scanDecorated(String written, boolean thousands) {
    String text = plain(written);
    if (ACCOUNTING_ZERO.matcher(text).matches()) {
      currency = text.replace("-", "").trim();
      return scanDigits("0", false);
    }
    Matcher parts = DECORATED.matcher(text);
    if (!parts.matches()) {
      return false;
    }
    String signs =
        (parts.group("before")
                + parts.group("between")
                + "0"
                + parts.group("after")
                + parts.group("end"))
            .replace(" ", "");
    negative = signs.equals("-0") || signs.equals("0-") || signs.equals("(0)");
    String prefix = parts.group("prefix");
    String suffix = parts.group("suffix");
    if (!(negative || signs.equals("0") || signs.equals("+0"))
        || (prefix != null && suffix != null)) {
      return false;
    }
    percent = "%".equals(suffix) || "‰".equals(suffix);
    currency = prefix != null ? prefix : suffix == null || percent ? "" : suffix;
    String power = parts.group("exponent");
    exponent =
        (power == null ? 0 : Integer.parseInt(power)) - (!percent ? 0 : "%".equals(suffix) ? 2 : 3);
    String core = parts.group("digits");
    if (core.indexOf(' ') < 0 && core.indexOf('\'') < 0) {
      return scanDigits(core, thousands && power == null && !percent);
    }
    return SPACED.matcher(core).matches()
        && scanDigits(core.replace(" ", "").replace("'", ""), false);
  }

  /** Full-width digits, no-break spaces and typographic signs as their plain forms. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replace('\u2212', '-')
        .replace('\u2013', '-')
        .replace('\u2019', '\'');
  }

  /** Reads digits, points and commas, and works out what they show of the decimal mark. */
  private boolean scanDigits(String text, boolean thousands) {
    int marks = 0;
    int firstMark = -1;
    long value = 0;
    lastMark = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        value = value < SIXTEEN_DIGITS ? 10 * value + (c - '0') : value;
      } else if (c != '.' && c != ',') {
        return false;
      } else if (marks++ == 0) {
        firstMark = i;
        lastMark = i;
      } else if (i - lastMark == 4 && text.charAt(lastMark) == text.charAt(firstMark)) {
        lastMark = i;
      } else {
        return false;
      }
    }
    digits = text;
    mantissa = value;
    shown = null;
    ambiguous = false;
    if (marks == 0 || marks == text.length()) {
      return marks < text.length();
    }
    boolean groupsStart = firstMark >= 1 && firstMark <= 3 && text.charAt(0) != '0';
    boolean groupsEnd = text.length() - lastMark == 4;
    boolean point = text.charAt(lastMark) == '.';
    if (marks > 1 && text.charAt(firstMark) == text.charAt(lastMark)) {
      shown = point ? DecimalMark.COMMA : DecimalMark.POINT;
      return groupsStart && groupsEnd;
    }
    ambiguous = marks == 1 && thousands && groupsStart && groupsEnd;
    shown = ambiguous ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
    return marks == 1 || groupsStart;
  }

  /** The only decimal mark under which the cell is a number; null if either would do. */
  @Nullable DecimalMark shown() {
    return shown;
  }

  /** Whether it is like 1.234, a different number under each decimal mark. */
  boolean isAmbiguous() {
    return ambiguous;
  }

  boolean isPercentage() {
    return percent;
  }

  /** The currency sign or code beside it; empty if none. */
  String currency() {
    return currency;
  }

  double value(DecimalMark mark) {
    int power = exponent - decimals(mark);
    if (mantissa >= SIXTEEN_DIGITS || Math.abs(power) >= POWERS_OF_TEN.length) {
      return exact(mark).round(Cells.SHOWN_DIGITS).doubleValue();
    }
    // Both operands are exact, so the one rounding is the right one (Clinger 1990).
    double size = power < 0 ? mantissa / POWERS_OF_TEN[-power] : mantissa * POWERS_OF_TEN[power];
    return negative && mantissa != 0 ? -size : size;
  }

  BigDecimal exact(DecimalMark mark) {
    BigDecimal size =
        new BigDecimal(digits.replace(".", "").replace(",", ""))
            .scaleByPowerOfTen(exponent - decimals(mark));
    return negative ? size.negate() : size;
  }

  private int decimals(DecimalMark mark) {
    boolean decimal =
        lastMark >= 0 && digits.charAt(lastMark) == (mark == DecimalMark.POINT ? '.' : ',');
    return decimal ? digits.length() - lastMark - 1 : 0;
  }
}
