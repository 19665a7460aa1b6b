package org.riserva.close;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.engine.movement.Movement;
import org.riserva.engine.movement.MovementAnalysis;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.report.analysis.MovementSection;
import org.riserva.report.document.Document;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.pdf.PdfRenderer;
import org.riserva.report.valuation.KeyFigures;

/** Two closes side by side: two periods, or a what-if run and its base. */
public final class Comparison {
  private final Bundle.Accepted before;
  private final Bundle.Accepted after;

  private Comparison(Bundle.Accepted before, Bundle.Accepted after, Options options) {
    if (!before.inputs().currency().equals(after.inputs().currency())) {
      throw new BadInputException("settings", "the two bundles are in different currencies");
    }
    Forecast.of(before.inputs(), options).requireFit();
    Forecast.of(after.inputs(), options).requireFit();
    this.before = before;
    this.after = after;
  }

  /** The key figures of both, the analysis of movement, and the inputs that differ. */
  public static Document of(Path earlier, Options earlierOptions, Path later, Options laterOptions)
      throws IOException {
    try (Bundle.Accepted before = Close.open(earlier, earlierOptions);
        Bundle.Accepted after = Close.open(later, laterOptions)) {
      Comparison comparison = new Comparison(before, after, laterOptions);
      Section movement =
          comparison
              .disorder()
              .map(MovementSection::notComputed)
              .orElseGet(() -> MovementSection.of(comparison.movement(laterOptions)));
      return comparison.report(movement, earlierOptions, laterOptions);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * The analysis of movement alone.
   *
   * @param pdf where to write the whole comparison too, if it is wanted; a file there is replaced
   */
  public static Movement movement(Path earlier, Path later, Options options, @Nullable Path pdf)
      throws IOException {
    try (Bundle.Accepted before = Close.open(earlier, options);
        Bundle.Accepted after = Close.open(later, options)) {
      Stream.concat(before.warnings().stream(), after.warnings().stream())
          .forEach(options.warnings());
      Comparison comparison = new Comparison(before, after, options);
      Optional<String> disorder = comparison.disorder();
      if (disorder.isPresent()) {
        throw new BadInputException(later, disorder.get());
      }
      if (pdf != null) {
        checkTarget(pdf);
      }
      Movement movement = comparison.movement(options);
      if (pdf != null) {
        write(comparison.report(MovementSection.of(movement), options, options), pdf);
      }
      return movement;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Movement movement(Options options) {
    return MovementAnalysis.between(
        before.inputs().book(), after.inputs().book(), options.workers());
  }

  private Optional<String> disorder() {
    LocalDate opening = before.inputs().book().date();
    LocalDate closing = after.inputs().book().date();
    return closing.isBefore(opening)
        ? Optional.of(
            "the closing date %s is before the opening date %s; give the earlier one first"
                .formatted(closing, opening))
        : Optional.empty();
  }

  private Document report(Section movement, Options earlierOptions, Options laterOptions)
      throws IOException {
    Results opening = Engine.run(before.inputs(), earlierOptions.workers(), PolicyOutput.NONE);
    Results closing = Engine.run(after.inputs(), laterOptions.workers(), PolicyOutput.NONE);
    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.builder("summary", "Side by side")
            .add(keyFigures(closing).table(keyFigures(opening)))
            .build());
    sections.add(movement);
    sections.addAll(BundleChanges.sections(before, after));
    String mark = WhatIf.mark(laterOptions.overrides());
    return new Document(
        "Comparison of two closes",
        closing.entity(),
        closing.valuationDate().toString(),
        closing.currency(),
        Scale.suiting(closing.reserves().traditional()),
        mark == null ? WhatIf.mark(earlierOptions.overrides()) : mark,
        sections);
  }

  /** The ending keeps a slip of the hand from replacing a bundle. */
  private static void checkTarget(Path pdf) {
    if (Files.isDirectory(pdf) || !pdf.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      throw new BadInputException(pdf, "the report needs a file name that ends in .pdf");
    }
    if (!Files.isDirectory(pdf.toAbsolutePath().resolveSibling(""))) {
      throw new BadInputException(pdf, "its folder does not exist");
    }
  }

  private static void write(Document report, Path pdf) throws IOException {
    try (Scratch scratch =
        new Scratch(
            Files.createTempDirectory(pdf.toAbsolutePath().resolveSibling(""), ".riserva-"))) {
      Path draft = scratch.folder().resolve("comparison.pdf");
      try (OutputStream out = Files.newOutputStream(draft)) {
        PdfRenderer.write(report, out);
      }
      Files.move(draft, pdf, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static KeyFigures keyFigures(Results results) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultsJson.write(results, json);
    return KeyFigures.read(new ByteArrayInputStream(json.toByteArray())).orElseThrow();
  }
}
