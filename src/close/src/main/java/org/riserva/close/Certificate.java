package org.riserva.close;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.SignOff;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Document;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;
import org.riserva.report.pdf.PdfRenderer;

/** The record of a decision as a PDF of its own, so that the report that it names never changes. */
public final class Certificate {
  private Certificate() {}

  /** Writes the certificate and leaves the stream open. */
  public static void write(RunRecord run, SignOff signOff, OutputStream out) throws IOException {
    boolean approved = signOff.decision() == SignOff.Decision.APPROVED;
    String title = approved ? "Certificate of approval" : "Record of rejection";
    Table decision =
        Table.builder("Decision", "Item", "Detail")
            .row("Entity", Cell.text(run.entity()))
            .row("Valuation date", Cell.text(run.valuationDate()))
            .row("Run", Cell.text(signOff.run()))
            .row("Engine and rules", Cell.text(run.engine() + ", rules of " + run.ruleSet()))
            .row("Prepared by", Cell.text(signOff.preparedBy()))
            .row("Decision", Cell.check(approved, approved ? "Approved" : "Rejected"))
            .row("Decided by", Cell.text(signOff.decidedBy()))
            .row("Decided at (UTC)", Cell.text(signOff.decidedAt()))
            .row("Comment", Cell.text(signOff.comment()))
            .build();
    Table.Builder hashes =
        Table.builder("What was decided on", "Item", "SHA-256")
            .row(Entries.REPORT, Cell.code(signOff.reportSha256()))
            .row(Entries.RESULTS, Cell.code(signOff.resultsSha256()));
    RunRecord.Filed filing = run.filing();
    signOff
        .filingSha256()
        .forEach(
            (file, hash) ->
                hashes.row(
                    file
                        + (filing == null || filing.notReady().contains(file)
                            ? " (NOT READY)"
                            : " (ready)"),
                    Cell.code(hash)));
    hashes.row("Ledger entry of the decision", Cell.code(signOff.ledgerEntry()));
    Section section =
        Section.builder("certificate", title)
            .paragraph(
                "The valuation report and results with the hashes below were "
                    + (approved ? "approved." : "rejected.")
                    + " The decision holds for those files and no others.")
            .add(decision)
            .add(hashes.build())
            .paragraph(
                "This page is not itself signed. The run's evidence pack holds it, with the same"
                    + " facts in sign-off.json, under the installation's signature. To check a"
                    + " copy of the report, and the pack:")
            .code("sha256sum report.pdf\nriserva verify evidence.zip --key trusted.pem")
            .build();
    PdfRenderer.write(
        new Document(
            title, run.entity(), run.valuationDate(), "", Scale.UNITS, null, List.of(section)),
        out);
  }
}
