package org.riserva.close;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.Bundle;
import org.riserva.engine.explain.Explainer;
import org.riserva.engine.run.Inputs;
import org.riserva.report.document.Document;
import org.riserva.report.valuation.WorkingsReport;

/** Shows how one policy's reserves come about, year by year. */
public final class Workings {
  private Workings() {}

  /** Values the policy again, on the paths of the whole run; empty if there is no such policy. */
  public static Optional<Document> explain(Path path, String policy, Options options)
      throws IOException {
    return explain(path, policy, null, options);
  }

  /** The same, with the payments of this policy year listed one by one, or with 0 of every year. */
  public static Optional<Document> explain(
      Path path, String policy, @Nullable Integer year, Options options) throws IOException {
    try (Bundle.Accepted bundle = Close.open(path, options)) {
      Inputs inputs = bundle.inputs();
      String mark = WhatIf.mark(options.overrides());
      return Explainer.explain(inputs, policy, options.workers())
          .map(
              w ->
                  WorkingsReport.of(
                      w, year, inputs.entity(), inputs.book().date(), inputs.currency(), mark));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
