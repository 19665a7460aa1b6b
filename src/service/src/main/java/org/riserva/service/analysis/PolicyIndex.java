package org.riserva.service.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.output.CsvText;
import org.riserva.service.access.Paging;

/**
 * An index over {@code policies.csv}: each row's policy and tariff, and where its figures lie. It
 * is about a tenth of the file, so a search reads all of it and then only the rows that it shows. A
 * database row for each policy would cost more than the valuation.
 *
 * <p>The stored form is a version byte and then blocks, each its length in four bytes and whole
 * records. A record is the policy and the tariff in UTF-8, each after its length, then how many
 * bytes of the row precede the figures and how many these take with the line's end. Those four
 * numbers have two bytes each, high byte first. The header is a record like the others.
 */
public final class PolicyIndex {
  private static final int VERSION = 1;
  private static final int BLOCK_BYTES = 1 << 18;
  private static final int LONGEST_ROW = Character.MAX_VALUE;

  /** Where a row's figures lie in the file. */
  record Place(String policy, String tariff, long offset, int length) {}

  /** The header's place, the wanted matches, and the number of all matches. */
  record Matches(Place header, List<Place> places, long total) {}

  private PolicyIndex() {}

  /** Indexes a file whose first two columns are the policy and its tariff. */
  public static void write(Path policies, Path index) throws IOException {
    try (InputStream in = Files.newInputStream(policies);
        var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(index)))) {
      out.writeByte(VERSION);
      byte[] text = new byte[BLOCK_BYTES];
      // The shortest row, two commas and a line feed, has a record of eight bytes.
      ByteBuffer block = ByteBuffer.allocate(3 * BLOCK_BYTES);
      int filled = 0;
      for (int count; (count = in.readNBytes(text, filled, text.length - filled)) > 0; ) {
        filled += count;
        int used = 0;
        for (int end; (end = addRow(text, used, filled, block)) > 0; ) {
          used = end;
        }
        out.writeInt(block.position());
        out.write(block.array(), 0, block.position());
        block.clear();
        filled -= used;
        System.arraycopy(text, used, text, 0, filled);
      }
      if (filled > 0) {
        throw new IOException(policies.getFileName() + " has a row that cannot be indexed");
      }
    }
  }

  /** Adds the row that begins at a position and returns its end, or 0 if it is not all there. */
  private static int addRow(byte[] text, int start, int limit, ByteBuffer block) {
    int first = fieldEnd(text, start, limit);
    int second = fieldEnd(text, first + 1, limit);
    int end = second;
    while (end < limit && text[end] != '\n') {
      end++;
    }
    if (end >= limit || end - start >= LONGEST_ROW) {
      return 0;
    }
    putText(text, start, first, block);
    putText(text, first + 1, second, block);
    block.putChar((char) (second + 1 - start)).putChar((char) (end - second));
    return end + 1;
  }

  private static int fieldEnd(byte[] text, int start, int limit) {
    boolean quoted = false;
    int at = start;
    while (at < limit && (quoted || text[at] != ',')) {
      quoted ^= text[at] == '"';
      at++;
    }
    return at;
  }

  private static void putText(byte[] text, int start, int end, ByteBuffer block) {
    if (text[start] == '"' || text[start] == '\'') {
      byte[] plain = plain(new String(text, start, end - start, UTF_8)).getBytes(UTF_8);
      block.putChar((char) plain.length).put(plain);
    } else {
      block.putChar((char) (end - start)).put(text, start, end - start);
    }
  }

  /** Undoes the quoting, and the apostrophe that keeps a spreadsheet from running a name. */
  private static String plain(String field) {
    String text =
        field.startsWith("\"")
            ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
            : field;
    boolean guarded = text.startsWith("'") && CsvText.cell(text.substring(1)).equals(field);
    return guarded ? text.substring(1) : text;
  }

  /** Finds the policies of a tariff whose identifier holds some text, whatever its letter case. */
  static Matches search(
      InputStream index, @Nullable String tariff, @Nullable String text, Paging paging)
      throws IOException {
    if (index.read() != VERSION) {
      throw new IOException("The policy index is of another release");
    }
    byte[] wantedTariff = tariff == null ? null : tariff.getBytes(UTF_8);
    String wantedText = text == null ? null : text.toLowerCase(Locale.ROOT);
    Place header = null;
    var places = new ArrayList<Place>();
    long total = 0;
    long offset = 0;
    for (byte[] size = index.readNBytes(Integer.BYTES);
        size.length > 0;
        size = index.readNBytes(Integer.BYTES)) {
      byte[] bytes = new byte[ByteBuffer.wrap(size).getInt()];
      ByteBuffer block = ByteBuffer.wrap(bytes, 0, index.readNBytes(bytes, 0, bytes.length));
      while (block.hasRemaining()) {
        int policyLength = block.getChar();
        int policyAt = block.position();
        int tariffLength = block.position(policyAt + policyLength).getChar();
        int tariffAt = block.position();
        offset += block.position(tariffAt + tariffLength).getChar();
        int length = block.getChar();
        if (header == null) {
          header = new Place("", "", offset, length);
        } else if ((wantedTariff == null
                || Arrays.equals(
                    bytes, tariffAt, tariffAt + tariffLength, wantedTariff, 0, wantedTariff.length))
            && (wantedText == null
                || new String(bytes, policyAt, policyLength, UTF_8)
                    .toLowerCase(Locale.ROOT)
                    .contains(wantedText))) {
          if (total >= paging.offset() && places.size() < paging.size()) {
            places.add(
                new Place(
                    new String(bytes, policyAt, policyLength, UTF_8),
                    new String(bytes, tariffAt, tariffLength, UTF_8),
                    offset,
                    length));
          }
          total++;
        }
        offset += length;
      }
    }
    return new Matches(requireNonNull(header), places, total);
  }
}
