package org.riserva.bundle.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Lines of CSV as bytes. A general formatter would take longer than valuing the policies does. */
final class CsvBytes {
  private static final int DECIMALS = 4;
  private static final int UNIT = 10_000;

  /** The four digits of each number below {@link #UNIT}, the first in the highest byte. */
  private static final int[] DIGITS = IntStream.range(0, UNIT).map(CsvBytes::fourDigits).toArray();

  private static final int ZEROS = fourDigits(0);
  private static final VarHandle FOUR_BYTES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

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
    appendWhole(whole);
    bytes[length++] = '.';
    appendFour((int) (scaled - whole * UNIT));
  }

  private void appendWhole(long whole) {
    if (whole < UNIT) {
      int digits = DIGITS[(int) whole];
      int leadingZeros = Integer.numberOfLeadingZeros((digits ^ ZEROS) | 1) / Byte.SIZE;
      FOUR_BYTES.set(bytes, length, digits << (Byte.SIZE * leadingZeros));
      length += 4 - leadingZeros;
    } else {
      appendWhole(whole / UNIT);
      appendFour((int) (whole % UNIT));
    }
  }

  private void appendFour(int number) {
    FOUR_BYTES.set(bytes, length, DIGITS[number]);
    length += 4;
  }

  private static int fourDigits(int number) {
    int digits = 0;
    for (int power = UNIT / 10; power > 0; power /= 10) {
      digits = (digits << Byte.SIZE) | ('0' + number / power % 10);
    }
    return digits;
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
