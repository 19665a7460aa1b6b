package org.riserva.close;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.output.CashFlowsCsv;
import org.riserva.bundle.output.PoliciesCsv;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Outcome;
import org.riserva.engine.run.Results;
import org.riserva.evidence.EngineId;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.Sha256;
import org.riserva.report.document.Document;
import org.riserva.report.document.DocumentJson;
import org.riserva.report.pdf.PdfRenderer;
import org.riserva.report.valuation.KeyFigures;
import org.riserva.report.valuation.Provenance;
import org.riserva.report.valuation.ValuationReport;
import org.riserva.report.workbook.Workbooks;

/** Checks and closes a bundle: a folder, a zip or a workbook. */
public final class Close {
  /** The name of the evidence pack in a run's folder. */
  public static final String EVIDENCE = "evidence.zip";

  private Close() {}

  /** Results, and the files that hold them. */
  private record Valued(Results results, List<Provenance.File> files, FilingFiles filing) {}

  /** The version of the engine. */
  public static String version() {
    return Engine.VERSION;
  }

  /**
   * The hash of the engine's build. Later releases call this by name, as they do {@link #version}.
   */
  public static String build() {
    return Build.hash();
  }

  /** The engine of this program. */
  public static EngineId engine() {
    return new EngineId(version(), build());
  }

  /** Reads every row, and values nothing. The warnings end with what a filing still lacks. */
  public static BundleSummary check(Path path) throws IOException {
    return check(path, Options.defaults());
  }

  /** The same, with a forecast for the options' threads and heap. */
  public static BundleSummary check(Path path, Options options) throws IOException {
    try (Bundle bundle = Bundle.open(path)) {
      if (bundle instanceof Bundle.Accepted accepted) {
        var summary = accepted.summary();
        return new BundleSummary(
            summary.entity(),
            summary.valuationDate(),
            summary.currency(),
            summary.policies(),
            summary.tariffs(),
            accepted.files().stream()
                .map(file -> new BundleSummary.File(file.name(), file.size(), file.sha256()))
                .toList(),
            List.of(),
            Stream.concat(
                    bundle.warnings().stream(), FilingFiles.check(accepted).obstacles().stream())
                .toList(),
            Forecast.of(accepted.inputs(), options));
      }
      return new BundleSummary(
          null,
          null,
          null,
          0,
          0,
          List.of(),
          ((Bundle.Rejected) bundle).problems(),
          bundle.warnings(),
          null);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Values the bundle and writes the files that {@link Entries} names: all of them, or none.
   *
   * @throws BadInputException with every problem of the bundle or the options
   * @throws SmallHeapException before any valuation, if the close would run out of memory
   */
  public static RunRecord run(Path path, Path out, Options options) throws IOException {
    KeyFigures previous = previous(options.previous());
    Evidence evidence = options.key() == null ? null : new Evidence(path, options.key());
    try (Bundle.Accepted bundle = open(path, options);
        OutputFolder folder = new OutputFolder(out, path)) {
      bundle.warnings().forEach(options.warnings());
      Valued valued = value(bundle, folder.draft(), options);
      Results results = valued.results();
      RunRecord run =
          new RunRecord(
              results.entity(),
              results.valuationDate().toString(),
              results.engineVersion(),
              Regime.inForceOn(results.valuationDate()).label(),
              options.overrides(),
              build(),
              valued.filing().record());
      Provenance provenance = provenance(bundle, valued.files(), run);
      KeyFigures current = keyFigures(folder.draft().resolve(Entries.RESULTS));
      writeReport(
          ValuationReport.of(results, provenance, current, previous, valued.filing().sections()),
          valued.filing(),
          folder);
      folder.write(Entries.RUN, stream -> stream.write(run.json()));
      if (evidence != null) {
        evidence.write(bundle, folder);
      }
      folder.publish();
      return run;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Writes results.json, policies.csv, cashflows.csv and any XBRL instances alone. Later releases
   * call this by name to replay this one's runs, so its signature stays.
   */
  public static void recompute(Path path, Path folder, Options options) throws IOException {
    try (Bundle.Accepted bundle = open(path, options)) {
      value(bundle, folder, options);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Opens a bundle with the options' overrides, or throws its problems. The caller closes it. */
  static Bundle.Accepted open(Path path, Options options) {
    Bundle bundle = Bundle.open(path, WhatIf.parse(options.overrides()), options.threads());
    if (bundle instanceof Bundle.Rejected rejected) {
      rejected.warnings().forEach(options.warnings());
      throw new BadInputException(rejected.problems());
    }
    return (Bundle.Accepted) bundle;
  }

  private static Valued value(Bundle.Accepted bundle, Path folder, Options options)
      throws IOException {
    Forecast.of(bundle.inputs(), options).requireFit();
    Outcome outcome;
    // Hashing on the way saves reading the longest file again.
    DigestOutputStream policies = hashing(folder.resolve(Entries.POLICIES));
    try (policies) {
      outcome =
          Engine.close(
              bundle.inputs(), options.workers(), new PoliciesCsv(policies), options.spread());
    }
    Results results = outcome.results();
    if (results.volume().rows() != bundle.summary().policies()) {
      throw new IllegalStateException(
          bundle.summary().policies()
              + " rows were read, but "
              + results.volume().rows()
              + " valued");
    }
    DigestOutputStream json = hashing(folder.resolve(Entries.RESULTS));
    try (json) {
      ResultsJson.write(results, json);
    }
    DigestOutputStream flows = hashing(folder.resolve(Entries.CASH_FLOWS));
    try (flows) {
      CashFlowsCsv.write(outcome.cashFlows(), results.valuationDate(), flows);
    }
    FilingFiles filing = FilingFiles.of(bundle, results, options);
    filing.writeInstances(folder);
    return new Valued(
        results,
        List.of(
            written(folder, Entries.RESULTS, json),
            written(folder, Entries.POLICIES, policies),
            written(folder, Entries.CASH_FLOWS, flows)),
        filing);
  }

  private static DigestOutputStream hashing(Path file) throws IOException {
    OutputStream out = Files.newOutputStream(file);
    return new DigestOutputStream(out, Sha256.digest());
  }

  private static Provenance.File written(Path folder, String name, DigestOutputStream stream)
      throws IOException {
    String hash = HexFormat.of().formatHex(stream.getMessageDigest().digest());
    return new Provenance.File(name, Files.size(folder.resolve(name)), hash);
  }

  private static Provenance provenance(
      Bundle.Accepted bundle, List<Provenance.File> outputs, RunRecord run) {
    return new Provenance(
        bundle.files().stream()
            .map(file -> new Provenance.File(file.name(), file.size(), file.sha256()))
            .toList(),
        outputs,
        bundle.summary().policies(),
        bundle.summary().sumInsured(),
        bundle.controlTotals().stream()
            .map(total -> new Provenance.Control(total.name(), total.expected(), total.found()))
            .toList(),
        bundle.warnings().stream().map(Object::toString).toList(),
        run.ruleSet(),
        WhatIf.mark(run.overrides()));
  }

  private static void writeReport(Document report, FilingFiles filing, OutputFolder folder)
      throws IOException {
    folder.write(Entries.DOCUMENT, out -> DocumentJson.write(report, out));
    folder.write(Entries.WORKBOOK, out -> Workbooks.writeResults(report, out));
    if (!filing.submissions().isEmpty()) {
      filing.writeForms(folder, report.entity());
    } else if (Workbooks.hasTemplates(report)) {
      folder.write(Entries.TEMPLATES, out -> Workbooks.writeTemplates(report, out));
    }
    folder.write(Entries.REPORT, out -> PdfRenderer.write(report, out));
  }

  private static @Nullable KeyFigures previous(@Nullable Path path) throws IOException {
    if (path == null) {
      return null;
    }
    return keyFigures(Files.isDirectory(path) ? path.resolve(Entries.RESULTS) : path);
  }

  private static KeyFigures keyFigures(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file, "does not exist");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return KeyFigures.read(in)
          .orElseThrow(() -> new BadInputException(file, "is not the results.json of a run"));
    }
  }
}
