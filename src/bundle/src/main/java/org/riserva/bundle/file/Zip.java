package org.riserva.bundle.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;

/**
 * A zip, read in place. Nothing is unpacked under an entry's name, sizes are checked before a byte
 * is inflated, and each entry is held to its declared size and checksum, which {@link ZipFile}
 * alone does not do.
 */
final class Zip implements Closeable {
  private static final Pattern LEAVES_FOLDER = Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.(/|$)");
  private static final int END_RECORD = 0x06054b50;
  private static final int END_RECORD_BYTES = 22;
  private static final long SMALL_ENTRY_BYTES = 10_000_000;

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  Zip(String label, Path path) throws IOException {
    checkEndRecord(label, path);
    zip = open(path);
    try {
      list(label);
    } catch (BadInput e) {
      zip.close();
      throw e;
    }
  }

  /** Counts the entries before {@link ZipFile} loads their whole directory into the heap. */
  private static void checkEndRecord(String label, Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      Limits.FILE_BYTES.check(file.length(), label, 0);
      byte[] tail = new byte[(int) Math.min(file.length(), END_RECORD_BYTES + 0xFFFF)];
      file.seek(file.length() - tail.length);
      file.readFully(tail);
      ByteBuffer bytes = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = tail.length - END_RECORD_BYTES; at >= 0; at--) {
        if (bytes.getInt(at) == END_RECORD) {
          int count = Short.toUnsignedInt(bytes.getShort(at + 10));
          int zip64 = at - 20 - 56;
          boolean extended = zip64 >= 0 && bytes.getInt(zip64) == 0x06064b50;
          Limits.FILES.check(extended ? bytes.getLong(zip64 + 32) : count, label, 0);
          return;
        }
      }
    }
    throw new BadInput(
        Place.of(label),
        "is not a zip or an .xlsx workbook, is cut short, or is protected by a password; if it"
            + " is an old .xls workbook under a new name, open it and save it as .xlsx");
  }

  private static ZipFile open(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile(), UTF_8);
    } catch (ZipException e) {
      // Windows writes names in its old console code page. Any other fault shows again.
      return new ZipFile(path.toFile(), Charset.forName("IBM437"));
    }
  }

  private void list(String label) {
    Limits.FILES.check(zip.size(), label, 0);
    long unpacked = 0;
    for (ZipEntry entry : entriesOf(label)) {
      String name = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
      if (LEAVES_FOLDER.matcher(name).find()) {
        throw new BadInput(
            Place.of(label), "the entry " + Names.quote(name) + " points outside its folder");
      }
      Limits.UNPACKED_BYTES.check(entry.getSize(), label, 0);
      unpacked += entry.getSize();
      Limits.UNPACKED_BYTES.check(unpacked, label, 0);
      if (entry.getSize() > SMALL_ENTRY_BYTES) {
        Limits.COMPRESSION.check(
            entry.getSize() / Math.max(1, entry.getCompressedSize()), label, 0);
      }
      if (!name.isEmpty() && !name.endsWith("/") && entries.put(name, entry) != null) {
        throw new BadInput(Place.of(label), "holds " + Names.quote(name) + " twice");
      }
    }
  }

  private Iterable<? extends ZipEntry> entriesOf(String label) {
    try {
      return Collections.list(zip.entries());
    } catch (IllegalArgumentException e) {
      throw new BadInput(Place.of(label), "is damaged: its list of entries cannot be read");
    }
  }

  /** The files, by their paths with {@code /} between folders. */
  Map<String, ZipEntry> entries() {
    return entries;
  }

  /** Gives up if this is a spreadsheet in a format that is not read. */
  void refuseForeignFormat(String label) {
    ForeignFormat.ofEntries(entries.keySet())
        .ifPresent(
            format -> {
              throw new BadInput(Place.of(label), format.advice());
            });
  }

  InputStream read(ZipEntry entry) throws IOException {
    return new Verified(zip.getInputStream(entry), entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static final class Verified extends BlockStream {
    private final ZipEntry entry;
    private final CRC32 checksum = new CRC32();
    private long count;

    Verified(InputStream in, ZipEntry entry) {
      super(in);
      this.entry = entry;
    }

    @Override
    void passed(byte[] bytes, int offset, int length) throws IOException {
      if (length > 0) {
        checksum.update(bytes, offset, length);
        count += length;
      }
      boolean complete = length < 0 || count >= entry.getSize();
      if (complete && (count != entry.getSize() || checksum.getValue() != entry.getCrc())) {
        throw new ZipException("its size or checksum is not the one recorded in the zip");
      }
    }
  }
}
