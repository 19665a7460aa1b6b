package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.SignOff;

class CertificateTest {
  private static final String ENTITY = "Società Łódź € <b>&\"";
  private static final String REPORT = "d".repeat(64);

  @Test
  void approvalIsOnePageThatNamesTheReportsHash() throws IOException {
    assertThat(text(SignOff.Decision.APPROVED, "Agreed."))
        .contains(
            "Certificate of approval", ENTITY, "report.pdf " + REPORT, "by approver", "1 of 1");
  }

  @Test
  void rejectionKeepsACommentLongerThanAPage() throws IOException {
    String text = text(SignOff.Decision.REJECTED, "Wrong curve.\n".repeat(150) + "Resubmit.");
    assertThat(text).contains("Record of rejection", "Resubmit.", REPORT).doesNotContain("pproved");
    assertThat(text.split("Wrong curve", -1)).hasSize(151);
  }

  private static String text(SignOff.Decision decision, String comment) throws IOException {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    String other = "0".repeat(64);
    Certificate.write(
        new RunRecord(ENTITY, "2025-12-31", "0.1.0", "2016", new TreeMap<>(), null),
        new SignOff(
            "7",
            decision,
            "preparer",
            "approver",
            "2026-01-20T09:00:00Z",
            comment,
            REPORT,
            other,
            other),
        pdf);
    try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
      return new PDFTextStripper().getText(document);
    }
  }
}
