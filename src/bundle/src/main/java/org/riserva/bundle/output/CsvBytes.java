package org.riserva.bundle.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** Lines of CSV as bytes. A general formatter would take longer than valuing the policies does. */
final class CsvBytes {
  private static final int DECIMALS = 4;
  private static final long UNIT = 10_000;

  /** Below this, a figure times {@link #UNIT} is still exact to well under its last digit. */
  private static final double LARGEST_FAST = 1e10;

  /** A comma, a sign, eleven digits, a point and the decimals. */
  private static final int LONGEST_FAST = 18;

  private byte[] bytes;
  private int length;

  CsvBytes(int capacity) {
    bytes = new byte[capacity];
  }

  void append(byte[] text) {
    reserve(text.length);
    System.arraycopy(text, 0, bytes, length, text.length);
    length += text.length;
  }

  /** Appends a comma and a finite figure, rounded to four decimals. */
  void appendFigure(double figure) {
    if (Math.abs(figure) >= LARGEST_FAST) {
      BigDecimal rounded = new BigDecimal(figure).setScale(DECIMALS, RoundingMode.HALF_UP);
      append(("," + rounded.toPlainString()).getBytes(US_ASCII));
      return;
    }
    reserve(LONGEST_FAST);
    long scaled = Math.round(Math.abs(figure) * UNIT);
    bytes[length++] = ',';
    if (figure < 0 && scaled != 0) {
      bytes[length++] = '-';
    }
    long whole = scaled / UNIT;
    int digits = 1;
    for (long power = 10; power <= whole; power *= 10) {
      digits++;
    }
    appendDigits(whole, digits);
    bytes[length++] = '.';
    appendDigits(scaled - whole * UNIT, DECIMALS);
  }

  private void appendDigits(long number, int digits) {
    long rest = number;
    for (int at = length + digits - 1; at >= length; at--) {
      long next = rest / 10;
      bytes[at] = (byte) ('0' + rest - 10 * next);
      rest = next;
    }
    length += digits;
  }

  void endLine() {
    reserve(1);
    bytes[length++] = '\n';
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, length);
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + more));
    }
  }
}
