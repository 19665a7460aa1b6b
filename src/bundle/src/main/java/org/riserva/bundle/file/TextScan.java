package org.riserva.bundle.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;

/**
 * One quick pass over the bytes of a text file. It finds the encoding from the whole file, and
 * refuses a file with too many or too long lines before any memory is spent on its rows.
 */
final class TextScan {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final String label;
  private Charset charset = UTF_8;
  private int markLength;
  private long position;
  private long lineStart;
  private int lines;
  private int previous = '\n';
  private boolean paddedQuotes;

  private int awaitedContinuations;
  private long validSequences;
  private long invalidSequences;
  private int firstInvalidLine;

  TextScan(String label, InputStream in) throws IOException {
    this.label = label;
    byte[] block = new byte[1 << 16];
    int length = in.readNBytes(block, 0, block.length);
    readMark(block, length);
    for (int from = markLength; length > 0; from = 0) {
      if (charset.equals(UTF_8)) {
        scanBytes(block, from, length);
      } else {
        scanUtf16(block, from, length);
      }
      Limits.ROWS.check(lines, label, 0);
      // A character takes at most four bytes.
      Limits.ROW_LENGTH.check((position - lineStart) / 4, label, lines + 1);
      length = in.readNBytes(block, 0, block.length);
    }
    if (awaitedContinuations > 0) {
      invalid();
    }
    if (invalidSequences > 0) {
      if (markLength > 0 || validSequences >= invalidSequences) {
        throw new BadInput(
            new Place(label, firstInvalidLine),
            "mixes UTF-8 with another encoding; save the whole file as UTF-8");
      }
      charset = WINDOWS_1252;
    }
  }

  private void readMark(byte[] block, int length) {
    int head = length < 2 ? -1 : (block[0] & 0xFF) << 8 | (block[1] & 0xFF);
    if (head == 0xEFBB && length > 2 && block[2] == (byte) 0xBF) {
      markLength = 3;
    } else if (head == 0xFFFE || head == 0xFEFF) {
      charset = head == 0xFFFE ? UTF_16LE : UTF_16BE;
      markLength = 2;
    } else if (length >= 4 && (block[0] == 0) != (block[1] == 0) && block[2] * block[3] == 0) {
      charset = block[0] == 0 ? UTF_16BE : UTF_16LE;
    } else if (head == 0xD0CF || (head == 0x504B && length > 2 && block[2] == 3)) {
      throw new BadInput(
          Place.of(label), "is a workbook or zip, not text; open it and save it as CSV or .xlsx");
    }
  }

  private void scanBytes(byte[] block, int from, int length) {
    for (int i = from; i < length; i++) {
      int b = block[i];
      // Letters, digits and separators, which are nearly all of a file, need no attention.
      if (b <= '"' || awaitedContinuations > 0) {
        previous = i > from ? block[i - 1] : previous;
        followUtf8(b & 0xFF);
        see(b, position + i);
      }
    }
    previous = length > from ? block[length - 1] : previous;
    position += length;
  }

  private void scanUtf16(byte[] block, int from, int length) {
    int high = charset.equals(UTF_16BE) ? 0 : 1;
    for (int i = from; i + 1 < length; i += 2) {
      int c = (block[i + high] & 0xFF) << 8 | (block[i + 1 - high] & 0xFF);
      see(c, position + i);
      previous = c;
    }
    position += length;
  }

  private void see(int c, long at) {
    if (c == '\r' || c == '\n') {
      lines += c == '\n' && previous == '\r' ? 0 : 1;
      lineStart = at;
    } else if ((c == '"' && previous == ' ') || (c == ' ' && previous == '"')) {
      paddedQuotes = true;
    } else if (c == 0 && previous == 0) {
      throw new BadInput(
          new Place(label, lines + 1), "holds zero bytes, so it is damaged or is not text");
    }
  }

  private void followUtf8(int b) {
    if (awaitedContinuations > 0) {
      if ((b & 0xC0) == 0x80) {
        validSequences += --awaitedContinuations == 0 ? 1 : 0;
        return;
      }
      invalid();
    }
    if (b >= 0xC2 && b <= 0xF4) {
      awaitedContinuations = b < 0xE0 ? 1 : b < 0xF0 ? 2 : 3;
    } else if (b >= 0x80) {
      invalid();
    }
  }

  private void invalid() {
    awaitedContinuations = 0;
    if (invalidSequences++ == 0) {
      firstInvalidLine = lines + 1;
    }
  }

  Charset charset() {
    return charset;
  }

  /** The bytes of the byte-order mark, to be skipped. */
  int markLength() {
    return markLength;
  }

  /** The first line that is not UTF-8 in a file taken for Windows-1252; otherwise 0. */
  int firstLegacyLine() {
    return firstInvalidLine;
  }

  boolean endsMidLine() {
    return previous != '\n' && previous != '\r';
  }

  /** Whether a space stands beside a quotation mark, which takes the slower, lenient parser. */
  boolean hasPaddedQuotes() {
    return paddedQuotes;
  }
}
