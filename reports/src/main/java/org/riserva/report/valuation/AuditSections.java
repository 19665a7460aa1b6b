package org.riserva.report.valuation;

import java.math.BigDecimal;
import java.util.List;
import org.riserva.engine.reserve.Volume;
import org.riserva.engine.run.Results;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** What was read against what was valued, and how to prove which files gave this report. */
final class AuditSections {
  private AuditSections() {}

  static Section reconciliation(Results results, Provenance provenance) {
    Volume valued = results.volume();
    double sumRead = provenance.sumInsuredRead().doubleValue();
    // The reader sums to the cent and the engine in floating point.
    boolean sumsAgree = Math.abs(sumRead - valued.sumInsured()) <= 0.01 + 1e-9 * Math.abs(sumRead);
    Section.Builder section =
        Section.builder("reconciliation", "Data reconciliation")
            .paragraph(
                "A bundle with any faulty row is refused as a whole, so no policy can drop out of"
                    + " a total.")
            .add(
                Table.builder("Read and valued", "Item", "Read", "Valued", "Outcome")
                    .row(
                        "Rows of policies",
                        Cell.count(provenance.rowsRead()),
                        Cell.count(valued.rows()),
                        outcome(provenance.rowsRead() == valued.rows()))
                    .row(
                        "Sum insured, in " + results.currency(),
                        Cell.number(sumRead, 2),
                        Cell.number(valued.sumInsured(), 2),
                        outcome(sumsAgree))
                    .build());
    if (provenance.controls().isEmpty()) {
      section.note("The bundle gives no control totals from the policy system.");
    } else {
      Table.Builder controls =
          Table.builder("Control totals", "Setting", "Policy system", "Extract", "Difference");
      for (Provenance.Control control : provenance.controls()) {
        int decimals = Math.max(0, Math.min(2, control.found().scale()));
        controls.row(
            control.name(),
            figure(control.expected(), decimals),
            figure(control.found(), decimals),
            figure(control.found().subtract(control.expected()), decimals));
      }
      section.add(controls.build());
    }
    if (provenance.warnings().isEmpty()) {
      return section.note("The input drew no warnings.").build();
    }
    List<String> all = provenance.warnings();
    int grave = results.warnings().size();
    list(section, "Warnings about the input", all.subList(0, grave));
    list(section, "Notes on the input, which change no figure", all.subList(grave, all.size()));
    return section.build();
  }

  private static void list(Section.Builder section, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      section.heading(heading);
      lines.forEach(section::bullet);
    }
  }

  private static Cell figure(BigDecimal value, int decimals) {
    return Cell.number(value.doubleValue(), decimals);
  }

  private static Cell outcome(boolean agree) {
    return Cell.check(agree, agree ? "Agree" : "Differ");
  }

  static Section audit(Results results, Provenance provenance) {
    return Section.builder("audit", "Audit trail")
        .paragraph(
            "Riserva's engine "
                + results.engineVersion()
                + " made these results under the rules of "
                + provenance.ruleSet()
                + ", with "
                + Figures.number(results.simulation().paths(), 0)
                + (results.assumptions().scenarios() == null
                    ? " paths from the seed " + results.simulation().seed()
                    : " scenarios of the bundle's own")
                + ". The same inputs give the same bytes of results on any machine."
                + (provenance.mark() == null ? "" : " " + provenance.mark() + "."))
        .add(files("Inputs", provenance.inputs()))
        .add(files("Results", provenance.outputs()))
        .heading("How to verify")
        .paragraph(
            "The run's evidence pack holds these files and this report under a signed manifest."
                + " With the insurer's public key, obtained by another way, check the pack and then"
                + " recompute its results:")
        .code("riserva verify evidence.zip --key trusted.pem\nriserva replay evidence.zip")
        .paragraph("Or, without Riserva, in the unzipped pack:")
        .code(
            "sha256sum --check manifest.txt\nopenssl pkeyutl -verify -pubin -inkey trusted.pem"
                + " -rawin -in manifest.txt -sigfile manifest.sig")
        .note(
            "This report is never changed once written. An approval is a separate certificate that"
                + " names its SHA-256.")
        .build();
  }

  private static Table files(String title, List<Provenance.File> files) {
    Table.Builder table = Table.builder(title, "File", "SHA-256", "Bytes");
    files.forEach(
        file -> table.row(file.name(), Cell.code(file.sha256()), Cell.count(file.size())));
    return table.build();
  }
}
