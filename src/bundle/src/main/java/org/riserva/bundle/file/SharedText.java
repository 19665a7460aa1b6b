package org.riserva.bundle.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook's table of distinct texts, packed as UTF-8 since it holds every policy's name. */
final class SharedText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int PAGE_BITS = 17;
  private static final int PAGE_BYTES = 1 << PAGE_BITS;

  private final String label;
  private final List<byte[]> pages = new ArrayList<>();
  private int[] starts = new int[256];
  private int[] lengths = new int[256];
  private int count;
  private int end;

  SharedText(String label) {
    this.label = label;
  }

  void read(Xml xml) {
    while (xml.next()) {
      if (xml.name().equals("si")) {
        add(richText(xml, label).getBytes(UTF_8));
      }
    }
  }

  /** The runs of the string element just started, without their phonetic guides. */
  static String richText(Xml xml, String label) {
    String text = "";
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("t")) {
        text = text.isEmpty() ? xml.text() : text + xml.text();
        Limits.CELL_LENGTH.check(text.length(), label, 0);
      } else if (xml.name().equals("rPh")) {
        xml.text();
      }
    }
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void add(byte[] text) {
    if (end + text.length >= pages.size() * PAGE_BYTES) {
      end = pages.size() * PAGE_BYTES;
      pages.add(new byte[PAGE_BYTES]);
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      lengths = Arrays.copyOf(lengths, 2 * count);
    }
    System.arraycopy(text, 0, pages.get(end >> PAGE_BITS), end % PAGE_BYTES, text.length);
    starts[count] = end;
    lengths[count++] = text.length;
    end += text.length;
    Limits.SHARED_TEXT.check(end + 2L * Integer.BYTES * count, label, 0);
  }

  int size() {
    return count;
  }

  String get(int index) {
    int start = starts[index];
    return new String(pages.get(start >> PAGE_BITS), start % PAGE_BYTES, lengths[index], UTF_8);
  }
}
