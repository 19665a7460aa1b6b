package org.riserva.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.riserva.evidence.Verification.Fault;

/** Checks a pack against its manifest and signature, with no need of a server or a private key. */
public final class PackReader {
  private static final int MAX_RECORD_BYTES = 4 << 20;
  private static final List<String> REQUIRED =
      List.of(Entries.RUN, Entries.RESULTS, Entries.POLICIES, Entries.REPORT, Entries.SIGNER);

  private final ZipFile zip;
  private final List<Fault> faults = new ArrayList<>();

  @FunctionalInterface
  private interface Parser<T> {
    T parse(byte[] bytes) throws IOException;
  }

  private PackReader(ZipFile zip) {
    this.zip = zip;
  }

  /**
   * Lists every changed, missing, added or repeated entry.
   *
   * @param trusted the keys that may have signed; with none, the signer is not checked
   */
  public static Verification verify(Path pack, List<Signer> trusted) throws IOException {
    try (ZipFile zip = new ZipFile(pack.toFile())) {
      return new PackReader(zip).verify(trusted);
    } catch (ZipException | EOFException e) {
      Fault fault =
          new Fault(String.valueOf(pack.getFileName()), "not a zip file, or a damaged one");
      return new Verification(List.of(fault), new TreeMap<>(), null, false, null, null);
    }
  }

  /** Unpacks a verified pack into an empty folder, checking each entry again as it is written. */
  public static void unpack(Path pack, Verification verified, Path folder) throws IOException {
    if (!verified.intact()) {
      throw new IllegalArgumentException("Only an intact pack is unpacked");
    }
    try (ZipFile zip = new ZipFile(pack.toFile())) {
      for (Map.Entry<String, String> listed : verified.hashes().entrySet()) {
        Path file = folder.resolve(listed.getKey());
        ZipEntry entry = zip.getEntry(listed.getKey());
        if (entry == null || !file.startsWith(folder)) {
          throw new IOException(listed.getKey() + " cannot be unpacked");
        }
        Files.createDirectories(file.getParent());
        try (InputStream in = zip.getInputStream(entry);
            OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
          if (!Sha256.copy(in, out).equals(listed.getValue())) {
            throw new IOException(listed.getKey() + " changed after the pack was verified");
          }
        }
      }
    }
  }

  private Verification verify(List<Signer> trusted) throws IOException {
    byte[] text = read(Entries.MANIFEST, bytes -> bytes);
    Signer signer = text == null ? null : signer(text);
    boolean known = signer != null && isAmong(signer, trusted);
    if (signer != null && !known && !trusted.isEmpty()) {
      fault(Entries.SIGNER, "not a trusted key: its fingerprint is " + signer.fingerprint());
    }
    Manifest manifest = text == null ? null : read(Entries.MANIFEST, Manifest::parse);
    SortedMap<String, String> hashes = manifest == null ? new TreeMap<>() : manifest.hashes();
    if (manifest != null) {
      checkEntries(hashes);
    }
    RunRecord run = faults.isEmpty() ? read(Entries.RUN, RunRecord::parse) : null;
    SignOff signOff =
        faults.isEmpty() && hashes.containsKey(Entries.SIGN_OFF) ? signOff(hashes) : null;
    return faults.isEmpty()
        ? new Verification(faults, hashes, signer, known, run, signOff)
        : new Verification(faults, hashes, signer, known, null, null);
  }

  private static boolean isAmong(Signer signer, List<Signer> trusted) {
    return trusted.stream().anyMatch(key -> key.fingerprint().equals(signer.fingerprint()));
  }

  private @Nullable Signer signer(byte[] manifest) {
    Signer signer = read(Entries.SIGNER, bytes -> Signer.parse(new String(bytes, ISO_8859_1)));
    byte[] signature = read(Entries.SIGNATURE, bytes -> bytes);
    if (signer == null || signature == null) {
      return null;
    }
    if (!signer.signed(manifest, signature)) {
      fault(
          Entries.MANIFEST,
          "changed: " + Entries.SIGNATURE + " is not its signature by " + Entries.SIGNER);
      return null;
    }
    return signer;
  }

  private void checkEntries(SortedMap<String, String> hashes) throws IOException {
    Set<String> seen = new HashSet<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      String hash = hashes.get(name);
      if (!seen.add(name)) {
        fault(name, "repeated: the zip holds it more than once");
      } else if (hash != null) {
        if (!hash.equals(hash(entry))) {
          fault(name, "changed: its SHA-256 is not the one in the manifest");
        }
      } else if (!name.equals(Entries.MANIFEST)
          && !name.equals(Entries.SIGNATURE)
          && !isFolderOfListed(entry, hashes)) {
        fault(name, "added: the manifest does not list it");
      }
    }
    hashes.keySet().stream().filter(name -> !seen.contains(name)).forEach(this::missing);
    REQUIRED.stream().filter(name -> !hashes.containsKey(name)).forEach(this::missing);
  }

  /** Archivers add such entries when a pack is zipped again; they hold nothing. */
  private static boolean isFolderOfListed(ZipEntry entry, SortedMap<String, String> hashes) {
    return entry.isDirectory()
        && entry.getSize() == 0
        && hashes.keySet().stream().anyMatch(name -> name.startsWith(entry.getName()));
  }

  private @Nullable String hash(ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      return Sha256.copy(in, OutputStream.nullOutputStream());
    } catch (ZipException | EOFException e) {
      return null;
    }
  }

  private @Nullable SignOff signOff(SortedMap<String, String> hashes) {
    SignOff signOff = read(Entries.SIGN_OFF, SignOff::parse);
    if (signOff != null
        && !(signOff.reportSha256().equals(hashes.get(Entries.REPORT))
            && signOff.resultsSha256().equals(hashes.get(Entries.RESULTS)))) {
      fault(Entries.SIGN_OFF, "it is about another report or other results than the pack's");
    }
    if (signOff != null
        && !Entries.INSTANCES.stream()
            .allMatch(name -> Objects.equals(hashes.get(name), signOff.filingSha256().get(name)))) {
      fault(Entries.SIGN_OFF, "it is about another filing than the pack's");
    }
    return signOff;
  }

  private <T> @Nullable T read(String name, Parser<T> parser) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      missing(name);
      return null;
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(MAX_RECORD_BYTES);
      if (in.read() >= 0) {
        throw new IOException("is too large");
      }
      return parser.parse(bytes);
    } catch (IOException e) {
      fault(name, "unreadable: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      return null;
    }
  }

  private void missing(String name) {
    fault(name, "missing");
  }

  private void fault(String entry, String problem) {
    Fault fault = new Fault(entry, problem);
    if (!faults.contains(fault)) {
      faults.add(fault);
    }
  }
}
