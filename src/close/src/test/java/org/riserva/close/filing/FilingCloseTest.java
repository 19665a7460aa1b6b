package org.riserva.close.filing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.close.Certificate;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.close.replay.Replay;
import org.riserva.close.replay.Verdict;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.PackWriter;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.Sha256;
import org.riserva.evidence.SignOff;
import org.riserva.evidence.SigningKey;
import org.riserva.evidence.Verification;
import org.riserva.report.document.Document;
import org.riserva.report.document.DocumentJson;
import org.riserva.report.document.Text;
import org.riserva.report.filing.FilingForms;

/** A year-end close that is a resubmission, and whose annual filing is not ready. */
class FilingCloseTest {
  @TempDir static Path folder;
  private static Path out;
  private static Example example;
  private static RunRecord run;
  private static SigningKey key;

  @BeforeAll
  static void close() throws IOException {
    example = new Example(folder, "2026-12-31").supply("S.25.01,R0460,C0100,-1,=To <see>,");
    out = folder.resolve("out");
    key = SigningKey.open(folder);
    run =
        Close.run(
            example.folder(), out, Options.defaults().withEvidence(key).withResubmission(true));
  }

  @Test
  void itCompletesAndSaysEverywhereWhatIsNotReady() throws IOException {
    assertThat(run.filing().notReady()).containsExactly(Entries.ANNUAL_FILING);
    assertThat(out.resolve(Entries.FILING))
        .content(UTF_8)
        .doesNotContain("NOT READY")
        .contains(">s2c_CS:x38<");
    assertThat(out.resolve(Entries.ANNUAL_FILING)).content(UTF_8).contains("NOT READY");
    try (InputStream in = Files.newInputStream(out.resolve(Entries.DOCUMENT))) {
      Document report = DocumentJson.read(in);
      assertThat(report.sections().get(0).blocks())
          .filteredOn(block -> block instanceof Text text && text.role() == Text.Role.WARNING)
          .asString()
          .contains("filing-annual.xbrl is NOT READY", "replaces a computed cell");
      assertThat(report.section("filing").orElseThrow().toString()).contains("=To <see>", "BV896");
    }
    try (ZipFile workbook = new ZipFile(out.resolve(Entries.TEMPLATES).toFile())) {
      assertThat(text(workbook, "xl/workbook.xml"))
          .contains("\"S.06.02\"", "\"S.26.01 annual\"")
          .doesNotContain("\"S.26.01\"");
      assertThat(text(workbook, "xl/worksheets/sheet1.xml"))
          .contains("NOT READY", "=To &lt;see&gt;")
          .doesNotContain("<f>");
    }
  }

  private static String text(ZipFile zip, String entry) throws IOException {
    return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), UTF_8);
  }

  @Test
  void theFormsCarryEachFailureOnItsCells() throws IOException {
    try (InputStream in = Files.newInputStream(out.resolve(Entries.FORMS))) {
      FilingForms.Instance annual = FilingForms.read(in).instances().get(1);
      FilingForms.Slot slot =
          annual.templates().stream()
              .filter(template -> template.code().equals("S.25.01"))
              .flatMap(template -> template.tables().stream())
              .flatMap(table -> table.rows().stream())
              .filter(row -> row.code().equals("R0460"))
              .findFirst()
              .orElseThrow()
              .cells()
              .get(0);
      assertThat(slot.text()).isEqualTo("-1.00");
      assertThat(annual.sources().get(slot.source()).text())
          .contains("cells.csv, row", "=To <see>");
      assertThat(slot.findings())
          .extracting(place -> annual.findings().get(place).rule())
          .contains("BV896");
    }
  }

  @Test
  void thePublicTemplatesAreInThousands() throws IOException {
    String scr =
        String.format(
            Locale.ROOT, "%,d", Math.round(example.results().standardFormula().scr() / 1000));
    try (PDDocument pdf = Loader.loadPDF(out.resolve(Entries.PUBLIC_ANNEX).toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .containsPattern("R2700 Total amount of surrenders( [\\d,]+){4}")
          .contains(
              "S.02.01.02",
              "S.05.01.02",
              "S.12.01.02",
              "S.23.01.01",
              "S.25.01.21",
              "S.28.01.01",
              "EUR thousand",
              "R0580 SCR " + scr,
              "Not ready to publish")
          .doesNotContain("Statutory");
    }
    try (ZipFile workbook = new ZipFile(out.resolve(Entries.PUBLIC_WORKBOOK).toFile())) {
      assertThat(text(workbook, "xl/worksheets/sheet4.xml"))
          .contains("<v>" + scr.replace(",", "") + ".0</v>");
    }
  }

  @Test
  void theCertificateNamesEachFileWithItsHashAndState() throws IOException {
    String other = "0".repeat(64);
    var hashes =
        new TreeMap<>(
            Map.of(Entries.FILING, "a".repeat(64), Entries.ANNUAL_FILING, "b".repeat(64)));
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    Certificate.write(
        run,
        new SignOff(
            "7",
            SignOff.Decision.APPROVED,
            "one",
            "another",
            "2027-01-20T09:00:00Z",
            "",
            other,
            other,
            other,
            hashes),
        pdf);
    try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
      assertThat(new PDFTextStripper().getText(document))
          .contains(
              "filing.xbrl (ready) " + "a".repeat(64),
              "filing-annual.xbrl (NOT READY) " + "b".repeat(64));
    }
  }

  @Test
  void itReplaysApartFromItsTimeAndAnyOtherChangeShows() throws IOException {
    Path pack = out.resolve(Close.EVIDENCE);
    Verification verification = PackReader.verify(pack, List.of());
    assertThat(verification.hashes())
        .containsEntry(Entries.FILING, Sha256.of(out.resolve(Entries.FILING)));
    Path unpacked = folder.resolve("unpacked");
    PackReader.unpack(pack, verification, unpacked);
    for (String name : Entries.INSTANCES) {
      String text =
          Files.readString(unpacked.resolve(name))
              .replaceFirst("creationdate=\"\\d{4}", "creationdate=\"1999");
      Files.writeString(
          unpacked.resolve(name),
          name.equals(Entries.FILING) ? text : text.replace(">-1.00<", ">-2.00<"));
    }
    PackWriter writer = new PackWriter();
    verification.hashes().keySet().stream()
        .filter(name -> !name.endsWith(".pem"))
        .forEach(name -> writer.add(name, unpacked.resolve(name)));
    Path changed = folder.resolve("changed.zip");
    try (OutputStream stream = Files.newOutputStream(changed)) {
      writer.write(stream, key);
    }

    Replay replay = Replay.of(changed, List.of(), Options.defaults());
    assertThat(replay.verdict()).isEqualTo(Verdict.DIFFERENT_UNDER_SAME_ENGINE);
    assertThat(replay.differences())
        .singleElement()
        .asString()
        .contains(Entries.ANNUAL_FILING, ">-2.00<", ">-1.00<");
  }
}
