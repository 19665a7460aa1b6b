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
import org.riserva.report.valuation.FundWorkingsReport;
import org.riserva.report.valuation.WorkingsReport;

/** Shows how one policy's reserves come about, or a fund's return, year by year. */
public final class Workings {
  private Workings() {}

  /** Values the policy again, on the paths of the whole run; empty if there is no such policy. */
  public static Optional<Document> explain(Path path, String policy, Options options)
      throws IOException {
    return explain(path, policy, null, options);
  }

  /**
   * One scenario's years of a fund at book value; empty if there is no such scenario, or no such
   * fund backs a policy.
   *
   * @param scenario from 1, in the order in which the scenarios are given or drawn
   */
  public static Optional<Document> explainFund(
      Path path, String fund, int scenario, Options options) throws IOException {
    try (Bundle.Accepted bundle = Close.open(path, options)) {
      Inputs inputs = bundle.inputs();
      int scenarios = inputs.book().simulation().paths();
      if (inputs.book().market().bookFund(fund) == null || scenario < 1 || scenario > scenarios) {
        return Optional.empty();
      }
      return Explainer.fund(inputs, fund, scenario, options.workers())
          .map(
              years ->
                  FundWorkingsReport.of(
                      fund, scenario, years, inputs, WhatIf.mark(options.overrides())));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * A policy's workings with the payments of one policy year listed one by one, or with 0 of every
   * year.
   */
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
