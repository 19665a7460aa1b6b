package org.riserva.bundle.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;

/** One file of a bundle, in a folder or a zip. Damage is reported as {@link BadInput}. */
public final class BundleFile implements Grid {

  /** Where the bytes are. */
  interface Content {
    InputStream open() throws IOException;

    /** The file on disk, which a workbook needs for random access. */
    Path onDisk() throws IOException;
  }

  private final String label;
  private final long size;
  private final Content content;
  private @Nullable TextScan scan;
  private @Nullable Workbook workbook;
  private @Nullable List<Grid> readings;
  private @Nullable String sha256;
  private boolean read;

  BundleFile(String label, long size, Content content) {
    Limits.FILE_BYTES.check(size, label, 0);
    this.label = label;
    this.size = size;
    this.content = content;
  }

  @Override
  public String name() {
    int dot = label.lastIndexOf('.');
    return dot > label.lastIndexOf('/') ? label.substring(0, dot) : label;
  }

  /** The path within the bundle, with {@code /} between folders. */
  @Override
  public String label() {
    return label;
  }

  /** In lower case and without the dot; empty if the name has none. */
  public String extension() {
    return label.substring(Math.min(name().length() + 1, label.length())).toLowerCase(Locale.ROOT);
  }

  public long size() {
    return size;
  }

  public boolean isWorkbook() {
    return extension().equals("xlsx") || extension().equals("xlsm");
  }

  /** Whether any of its content was asked for, which makes it an input of the close. */
  public boolean wasRead() {
    return read;
  }

  /** Makes it an input of the close although it is not read, because a warning names it. */
  public void keep() {
    read = true;
  }

  /** Looks into the file without making it an input of the close. */
  public boolean peek(BooleanSupplier test) {
    boolean before = read;
    try {
      return test.getAsBoolean();
    } finally {
      read = before;
    }
  }

  /** The bytes as they are. The caller closes the stream. */
  public InputStream bytes() {
    read = true;
    try {
      return content.open();
    } catch (IOException e) {
      throw unreadable(label, e);
    }
  }

  /** The text, decoded from UTF-8, UTF-16 or Windows-1252. The caller closes the reader. */
  public BufferedReader text() {
    TextScan scanned = scan();
    InputStream in = bytes();
    try {
      in.skipNBytes(scanned.markLength());
    } catch (IOException e) {
      throw unreadable(label, e);
    }
    return new BufferedReader(new InputStreamReader(in, scanned.charset().newDecoder()), 1 << 16);
  }

  /** The sheets of a workbook, hidden ones included, in their order. */
  public List<Grid> sheets() {
    if (workbook == null) {
      try {
        workbook = new Workbook(label, content.onDisk(), () -> read = true);
      } catch (IOException e) {
        throw unreadable(label, e);
      }
    }
    return workbook.sheets();
  }

  @Override
  public Cells cells() {
    return readings().get(0).cells();
  }

  @Override
  public List<Grid> readings() {
    if (readings == null) {
      readings = isWorkbook() ? sheets() : CsvGrid.readingsOf(this);
    }
    return readings;
  }

  /** The first line that made a text file be read as Windows-1252; 0 if none did. */
  public int firstLegacyLine() {
    return scan == null ? 0 : scan.firstLegacyLine();
  }

  /** In lower-case hexadecimal. */
  public String sha256() {
    if (sha256 == null) {
      try (DigestInputStream in = digesting()) {
        in.transferTo(OutputStream.nullOutputStream());
        sha256 = hash(in);
      } catch (IOException e) {
        throw unreadable(label, e);
      }
    }
    return sha256;
  }

  /**
   * Copies the bytes, and leaves the stream open.
   *
   * @throws IOException also if they no longer have their {@link #sha256}
   */
  public void copyTo(OutputStream out) throws IOException {
    String expected = sha256();
    try (DigestInputStream in = digesting()) {
      in.transferTo(out);
      if (!hash(in).equals(expected)) {
        throw new IOException(label + " has changed since it was read");
      }
    }
  }

  private static String hash(DigestInputStream in) {
    return HexFormat.of().formatHex(in.getMessageDigest().digest());
  }

  TextScan scan() {
    if (scan == null) {
      try (DigestInputStream in = digesting()) {
        scan = new TextScan(label, in);
        sha256 = hash(in);
      } catch (IOException e) {
        throw unreadable(label, e);
      }
    }
    return scan;
  }

  private DigestInputStream digesting() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return new DigestInputStream(bytes(), digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  void close() throws IOException {
    if (workbook != null) {
      workbook.close();
    }
  }

  /** Puts a failure to read a file into the user's terms. */
  public static BadInput unreadable(String label, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "does not exist";
    } else if (failure instanceof AccessDeniedException) {
      cause = "cannot be read: permission denied";
    } else if (failure instanceof CharacterCodingException) {
      cause = "is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8";
    } else {
      String detail = failure.getMessage();
      cause = "is damaged or cannot be read" + (detail == null ? "" : " (" + detail + ")");
    }
    return new BadInput(Place.of(label), cause);
  }
}
