package org.riserva.evidence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Assembles an evidence pack. Entries are streamed in order of name and carry no clock time, so the
 * same files and key give the same manifest and signature.
 */
public final class PackWriter {
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final SortedMap<String, Content> entries = new TreeMap<>();
  private final SortedMap<String, String> expected = new TreeMap<>();

  /** An entry's bytes, opened only while they are copied. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  /** Adds an entry under one of the names or prefixes of {@link Entries}. */
  public PackWriter add(String name, Content content) {
    if (!Manifest.isEntryName(name)) {
      throw new IllegalArgumentException("A pack cannot hold a file named \"" + name + "\"");
    }
    boolean reserved =
        name.equals(Entries.MANIFEST)
            || name.equals(Entries.SIGNATURE)
            || name.equals(Entries.SIGNER);
    if (reserved || entries.putIfAbsent(name, content) != null) {
      throw new IllegalArgumentException("The pack already has an entry " + name);
    }
    return this;
  }

  public PackWriter add(String name, Path file) {
    return add(name, () -> Files.newInputStream(file));
  }

  /** Refuses to sign unless the entry still has the hash that was recorded for it earlier. */
  public PackWriter expect(String name, String sha256) {
    String earlier = expected.putIfAbsent(name, sha256);
    if (earlier != null && !earlier.equals(sha256)) {
      throw new IllegalArgumentException("Two different hashes are recorded for " + name);
    }
    return this;
  }

  /** Adds a decision and its certificate. */
  public PackWriter signOff(SignOff signOff, Content certificate) {
    signOff.filingSha256().forEach(this::expect);
    return add(Entries.SIGN_OFF, () -> new ByteArrayInputStream(signOff.json()))
        .add(Entries.CERTIFICATE, certificate)
        .expect(Entries.REPORT, signOff.reportSha256())
        .expect(Entries.RESULTS, signOff.resultsSha256());
  }

  /** Writes the zip and leaves the stream open. After a failure, what was written is unsigned. */
  public void write(OutputStream out, SigningKey key) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
    // A million policies' rows take several times as long at the default level.
    zip.setLevel(Deflater.BEST_SPEED);
    SortedMap<String, String> hashes = new TreeMap<>();
    for (Map.Entry<String, Content> entry : entries.entrySet()) {
      hashes.put(entry.getKey(), put(zip, entry.getKey(), entry.getValue()));
    }
    for (Map.Entry<String, String> entry : expected.entrySet()) {
      if (!entry.getValue().equals(hashes.get(entry.getKey()))) {
        throw new IOException(entry.getKey() + " has changed since the run; no pack was signed");
      }
    }
    hashes.put(Entries.SIGNER, put(zip, Entries.SIGNER, key.signer().pem().getBytes(US_ASCII)));
    byte[] manifest = new Manifest(hashes).bytes();
    put(zip, Entries.MANIFEST, manifest);
    put(zip, Entries.SIGNATURE, key.sign(manifest));
    zip.finish();
    zip.flush();
  }

  private static String put(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
    return put(zip, name, () -> new ByteArrayInputStream(bytes));
  }

  private static String put(ZipOutputStream zip, String name, Content content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_TIME);
    zip.putNextEntry(entry);
    try (InputStream in = content.open()) {
      return Sha256.copy(in, zip);
    }
  }
}
