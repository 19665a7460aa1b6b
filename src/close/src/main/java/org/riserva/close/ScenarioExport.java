package org.riserva.close;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.scenario.ScenarioWriter;
import org.riserva.engine.profit.NewPolicy;
import org.riserva.engine.profit.ValuationRates;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.simulation.GivenScenarios;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Plan;

/** Writes the paths that a bundle is valued on as a table of scenarios. */
public final class ScenarioExport {
  private ScenarioExport() {}

  /**
   * Writes CSV.
   *
   * @param years how far ahead; null for as far as any figure of the close may read
   * @param monthly whether every month is written, and not only whole years
   * @throws BadInputException if the bundle is faulty, or has no such paths
   */
  public static void write(
      Path path, @Nullable Integer years, boolean monthly, Options options, Appendable out)
      throws IOException {
    try (Bundle.Accepted bundle = Close.open(path, options)) {
      bundle.warnings().forEach(options.warnings());
      Inputs inputs = bundle.inputs();
      writer(path, inputs.book(), years == null ? needed(inputs, options) : years, monthly)
          .write(out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static ScenarioWriter writer(Path path, Book book, int years, boolean monthly) {
    try {
      return new ScenarioWriter(book, years, monthly);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(path, requireNonNull(e.getMessage()));
    }
  }

  private static int needed(Inputs inputs, Options options) {
    Book book = inputs.book();
    int years = Math.max(ValuationRates.YEARS, new Plan(book, options.workers()).years());
    for (NewPolicy offer : inputs.analyses().newPolicies()) {
      years = Math.max(years, offer.standing(book.date()).years());
    }
    GivenScenarios given = book.simulation().given();
    return given == null ? years : Math.min(years, given.layout().years());
  }
}
