package org.riserva.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.riserva.report.document.Document;
import org.riserva.report.document.Samples;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

class PdfRendererTest {
  private static final List<String> PAGES = new ArrayList<>();
  private static final List<String> BOOKMARKS = new ArrayList<>();
  private static byte[] pdf;

  @BeforeAll
  static void render() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfRenderer.write(Samples.report(), out);
    pdf = out.toByteArray();
    // Kept for a look after a change to the template.
    Files.write(Path.of("target", "sample.pdf"), pdf);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFTextStripper stripper = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        PAGES.add(stripper.getText(document).replaceAll("\\s+", " "));
      }
      document
          .getDocumentCatalog()
          .getDocumentOutline()
          .children()
          .forEach(item -> BOOKMARKS.add(item.getTitle()));
    }
  }

  @Test
  void coverNamesTheEntityIntact() {
    assertThat(PAGES.get(0)).contains(Samples.ENTITY, "31 December 2025", "EUR million");
  }

  @Test
  void everyLaterPageHasItsHeaderNumberAndMark() {
    for (int page = 2; page <= PAGES.size(); page++) {
      assertThat(PAGES.get(page - 1))
          .contains(Samples.ENTITY, "What-if run", "Page " + page + " of " + PAGES.size());
    }
  }

  @Test
  void summaryLosesNoText() {
    assertThat(PAGES.get(1))
        .contains(Samples.PROSE, "=1+1 12,345.68 n/c", "185.5%", "another script: [U+4E2D]");
  }

  @Test
  void contentsAndBookmarksLeadToEachSection() {
    assertThat(BOOKMARKS)
        .containsExactly("Summary", "Contents", "1. Reserves", "2. Market risk", "3. Audit");
    int audit = PAGES.size();
    while (!PAGES.get(audit - 1).contains("3. Audit")) {
      audit--;
    }
    assertThat(audit).isGreaterThan(4);
    assertThat(PAGES.get(2)).contains("Summary 2", "1. Reserves 4", "3. Audit " + audit + " ");
  }

  @Test
  void longTableRepeatsItsHeaderAndKeepsEveryRow() {
    assertThat(PAGES.stream().filter(page -> page.contains("TARIFF-")))
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("By tariff EUR million Tariff Reserve of the first order"));
    for (int i = 1; i <= 90; i++) {
      assertThat(String.join("", PAGES)).containsOnlyOnce("TARIFF-" + i + " 1,000.00");
    }
  }

  /** Under a title and a heading, 41 rows leave two points of the page. */
  @Test
  void tableThatEndsWithItsPageLeavesNoBareHeaderOnTheNext() throws IOException {
    Table.Builder table = Table.builder("Caption", "Label");
    IntStream.range(0, 41).forEach(i -> table.row("Entry"));
    Section section =
        Section.builder("one", "One").heading("Two").add(table.build()).paragraph("After").build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfRenderer.write(
        new Document("", "", "2025-12-31", "", Scale.UNITS, null, List.of(section)), out);
    try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
      PDFTextStripper secondPage = new PDFTextStripper();
      secondPage.setStartPage(2);
      assertThat(secondPage.getText(document))
          .contains("After")
          .doesNotContainPattern("Label\\s+After");
    }
  }

  @Test
  void wideTableIsSplitRatherThanClipped() {
    String text = String.join("", PAGES);
    assertThat(text.split("-987,654,321,098.76", -1)).hasSize(12);
    assertThat(text).contains("Wide (1 of ", Samples.HASH);
  }

  @Test
  void isValidPdfA() throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    try (PDFAParser parser =
        Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf))) {
      ValidationResult result =
          Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_2_B, false).validate(parser);
      assertThat(result.getTestAssertions()).isEmpty();
      assertThat(result.isCompliant()).isTrue();
    }
  }
}
