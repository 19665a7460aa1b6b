package org.riserva.close;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.output.XbrlInstance;
import org.riserva.bundle.problem.Problem;
import org.riserva.engine.filing.Filing;
import org.riserva.engine.filing.Finding;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.run.Results;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.report.document.Document;
import org.riserva.report.document.Section;
import org.riserva.report.filing.FilingSection;
import org.riserva.report.filing.FilingWorkbook;
import org.riserva.report.filing.FormFiller;
import org.riserva.report.filing.PublicAnnex;
import org.riserva.report.pdf.PdfRenderer;
import org.riserva.report.workbook.Workbooks;

/** A close's submissions, by the names of their files. There are none where no filing is due. */
public record FilingFiles(Map<String, Submission> submissions) {
  /** Before anything is valued: only the findings that the input shows. */
  public static FilingFiles check(Bundle.Accepted bundle) {
    return named(
        bundle.filing().map(filing -> Filing.check(filing, bundle.inputs())).orElse(List.of()));
  }

  /** A what-if run files nothing. */
  static FilingFiles of(Bundle.Accepted bundle, Results results, Options options) {
    return named(
        bundle
            .filing()
            .filter(filing -> options.overrides().isEmpty())
            .map(
                filing ->
                    Filing.of(
                        options.resubmission() ? filing.resubmitted() : filing,
                        bundle.inputs(),
                        results))
            .orElse(List.of()));
  }

  private static FilingFiles named(List<Submission> submissions) {
    Map<String, Submission> named = new LinkedHashMap<>();
    submissions.forEach(
        each -> named.put(each.module().annual() ? Entries.ANNUAL_FILING : Entries.FILING, each));
    return new FilingFiles(named);
  }

  /** What keeps each file from being ready. */
  List<Problem> obstacles() {
    List<Problem> problems = new ArrayList<>();
    submissions.forEach(
        (file, submission) ->
            submission.findings().stream()
                .filter(Finding::blocks)
                .forEach(
                    finding ->
                        problems.add(new Problem(file, 0, "will not be ready. " + finding))));
    return problems;
  }

  void writeInstances(Path folder) throws IOException {
    Instant now = Instant.now();
    for (var entry : submissions.entrySet()) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(entry.getKey()))) {
        XbrlInstance.write(entry.getValue(), now, out);
      }
    }
  }

  /** Writes the forms for people, and at the end of the year the public templates. */
  void writeForms(OutputFolder folder, String entity) throws IOException {
    folder.write(Entries.FORMS, out -> FormFiller.of(submissions).write(out));
    folder.write(Entries.TEMPLATES, out -> FilingWorkbook.write(submissions, out));
    Submission annual = submissions.get(Entries.ANNUAL_FILING);
    if (annual != null) {
      Document annex = PublicAnnex.of(annual, entity);
      if (Workbooks.hasTemplates(annex)) {
        folder.write(Entries.PUBLIC_ANNEX, out -> PdfRenderer.write(annex, out));
        folder.write(Entries.PUBLIC_WORKBOOK, out -> Workbooks.writeTemplates(annex, out));
      }
    }
  }

  List<Section> sections() {
    return submissions.isEmpty() ? List.of() : List.of(FilingSection.of(submissions));
  }

  RunRecord.@Nullable Filed record() {
    SortedMap<String, Boolean> ready = new TreeMap<>();
    submissions.forEach((file, submission) -> ready.put(file, submission.ready()));
    Submission any = submissions.get(Entries.FILING);
    return any == null
        ? null
        : new RunRecord.Filed(any.module().taxonomy().version(), any.resubmission(), ready);
  }
}
