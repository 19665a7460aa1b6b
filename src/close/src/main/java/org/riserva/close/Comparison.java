package org.riserva.close;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.report.document.Document;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.valuation.KeyFigures;

/** Two closes side by side: two periods, or a what-if run and its base. */
public final class Comparison {
  private Comparison() {}

  public static Document of(Path earlier, Options earlierOptions, Path later, Options laterOptions)
      throws IOException {
    try (Bundle.Accepted before = Close.open(earlier, earlierOptions);
        Bundle.Accepted after = Close.open(later, laterOptions)) {
      if (!before.inputs().currency().equals(after.inputs().currency())) {
        throw new BadInputException("settings", "the two bundles are in different currencies");
      }
      Results opening = Engine.run(before.inputs(), earlierOptions.workers(), PolicyOutput.NONE);
      Results closing = Engine.run(after.inputs(), laterOptions.workers(), PolicyOutput.NONE);
      List<Section> sections = new ArrayList<>();
      sections.add(
          Section.builder("summary", "Side by side")
              .add(keyFigures(closing).table(keyFigures(opening)))
              .build());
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
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static KeyFigures keyFigures(Results results) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultsJson.write(results, json);
    return KeyFigures.read(new ByteArrayInputStream(json.toByteArray())).orElseThrow();
  }
}
