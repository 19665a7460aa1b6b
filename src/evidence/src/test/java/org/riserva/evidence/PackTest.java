package org.riserva.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackTest {
  private static final String INPUT = "inputs/mortality/Società.csv";
  private static final RunRecord RUN =
      new RunRecord("Łódź <b>", "2025-12-31", "0.1.0", "2016", new TreeMap<>(), null);

  @TempDir Path home;
  private SigningKey key;
  private Path pack;

  @BeforeEach
  void writePack() throws IOException {
    key = SigningKey.open(home);
    pack = home.resolve("evidence.zip");
    write(contents());
  }

  @Test
  void intactPackNamesItsRunAndSigner() throws IOException {
    Verification unchecked = PackReader.verify(pack, List.of());
    assertThat(unchecked.faults()).isEmpty();
    assertThat(unchecked.run()).isEqualTo(RUN);
    assertThat(unchecked.signer().fingerprint()).isEqualTo(key.signer().fingerprint());
    assertThat(unchecked.signerTrusted()).isFalse();
    Signer trusted = Signer.read(key.publicKeyFile());
    assertThat(PackReader.verify(pack, List.of(trusted)).signerTrusted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {INPUT, "results.json", "report.pdf", "run.json", "manifest.txt"})
  void namesAChangedEntry(String name) throws IOException {
    rezip(entries -> entries.get(name)[0]++);
    assertThat(faults()).anyMatch(fault -> fault.startsWith(name + ": changed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {INPUT, "policies.csv", "manifest.txt", "manifest.sig", "signer.pem"})
  void namesAMissingEntry(String name) throws IOException {
    rezip(entries -> entries.remove(name));
    assertThat(faults()).containsExactly(name + ": missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"inputs/extra.csv", "sign-off.json", "notes/", "./results.json"})
  void namesAnAddedEntry(String name) throws IOException {
    rezip(entries -> entries.put(name, new byte[0]));
    assertThat(faults()).containsExactly(name + ": added: the manifest does not list it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.json", "manifest.txt"})
  void namesARepeatedEntry(String name) throws IOException {
    // The JDK writes no name twice, so a stand-in of equal length is renamed in the bytes.
    String standIn = "#".repeat(name.length());
    rezip(entries -> entries.put(standIn, entries.get(name)));
    Files.writeString(pack, Files.readString(pack, ISO_8859_1).replace(standIn, name), ISO_8859_1);
    assertThat(faults()).containsExactly(name + ": repeated: the zip holds it more than once");
  }

  @Test
  void correctingTheManifestBreaksItsSignature() throws IOException {
    rezip(
        entries -> {
          String manifest = new String(entries.get(Entries.MANIFEST), UTF_8);
          entries.put(Entries.RESULTS, bytes("forged"));
          entries.put(Entries.MANIFEST, bytes(manifest.replace(hash("results"), hash("forged"))));
        });
    assertThat(faults()).singleElement().asString().startsWith("manifest.txt: changed");
  }

  @Test
  void packSignedAnewFailsOnlyAgainstTheTrustedKey() throws IOException {
    Signer trusted = key.signer();
    key = SigningKey.open(home.resolve("elsewhere"));
    write(contents());
    assertThat(faults()).isEmpty();
    assertThat(PackReader.verify(pack, List.of(trusted)).faults().toString())
        .contains("signer.pem: not a trusted key", key.signer().fingerprint());
  }

  @Test
  void zippingAgainWithFoldersChangesNothing() throws IOException {
    rezip(entries -> entries.put("inputs/", new byte[0]));
    assertThat(faults()).isEmpty();
  }

  @Test
  void truncatedFileIsAFault() throws IOException {
    Files.write(pack, Arrays.copyOf(Files.readAllBytes(pack), 400));
    assertThat(faults()).containsExactly("evidence.zip: not a zip file, or a damaged one");
  }

  @Test
  void oldPackVerifiesAfterAChangeOfKey() throws IOException {
    assertThat(SigningKey.open(home).signer()).isEqualTo(key.signer());
    SigningKey next = SigningKey.rotate(home);
    assertThat(next.signer()).isNotEqualTo(key.signer()).isEqualTo(SigningKey.open(home).signer());
    assertThat(PackReader.verify(pack, next.signers()).signerTrusted()).isTrue();
  }

  @Test
  void keyIsItsOwnersAloneAndIsNeverReplacedSilently() throws IOException {
    Path file = home.resolve("keys/signing.key");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    Files.writeString(file, "damaged");
    assertThatIOException()
        .isThrownBy(() -> SigningKey.open(home))
        .withMessageContaining("damaged");
  }

  @Test
  void signOffIsSignedWithTheFilesThatItNames() throws IOException {
    write(contents().signOff(signOff("report"), content("certificate")));
    assertThat(PackReader.verify(pack, List.of()).signOff()).isEqualTo(signOff("report"));
    assertThatIOException()
        .isThrownBy(() -> write(contents().signOff(signOff("other"), content("certificate"))))
        .withMessageContaining("report.pdf has changed");
  }

  @Test
  void signOffOfAnotherReportIsAFault() throws IOException {
    write(contents().add(Entries.SIGN_OFF, () -> new ByteArrayInputStream(signOff("x").json())));
    assertThat(faults())
        .singleElement()
        .asString()
        .startsWith("sign-off.json: it is about another");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../a", "/a", "a\\b", "a\nb", "manifest.txt", "results.json"})
  void refusesANameThatAManifestCannotHold(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> contents().add(name, content("")));
  }

  /** RFC 8032, section 7.1, test 1. */
  @Test
  void checksAPublishedSignature() throws IOException {
    HexFormat hex = HexFormat.of();
    byte[] der =
        hex.parseHex(
            "302a300506032b6570032100"
                + "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a");
    byte[] signature =
        hex.parseHex(
            "e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e06522490155"
                + "5fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b");
    Signer signer = Signer.parse(Pem.encode(Pem.PUBLIC, der));
    assertThat(signer.signed(new byte[0], signature)).isTrue();
    assertThat(signer.signed(new byte[1], signature)).isFalse();
    assertThat(signer.signed(new byte[0], Arrays.copyOf(signature, 65))).isFalse();
  }

  private static SignOff signOff(String report) {
    return new SignOff(
        "7",
        SignOff.Decision.APPROVED,
        "preparer",
        "approver",
        "2026-01-20T09:00:00Z",
        "Agreed",
        hash(report),
        hash("results"),
        hash("ledger"));
  }

  private static PackWriter contents() {
    return new PackWriter()
        .add(INPUT, content("input"))
        .add(Entries.RESULTS, content("results"))
        .add(Entries.POLICIES, content("policies"))
        .add(Entries.REPORT, content("report"))
        .add(Entries.RUN, () -> new ByteArrayInputStream(RUN.json()));
  }

  private static PackWriter.Content content(String text) {
    return () -> new ByteArrayInputStream(bytes(text));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static String hash(String text) {
    return Sha256.of(bytes(text));
  }

  private void write(PackWriter writer) throws IOException {
    try (OutputStream out = Files.newOutputStream(pack)) {
      writer.write(out, key);
    }
  }

  private List<String> faults() throws IOException {
    return PackReader.verify(pack, List.of()).faults().stream().map(Object::toString).toList();
  }

  private void rezip(Consumer<Map<String, byte[]>> change) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(pack.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    change.accept(entries);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(pack))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
  }
}
