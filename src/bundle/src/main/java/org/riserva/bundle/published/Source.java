package org.riserva.bundle.published;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.PeriodTable;

/**
 * A table that a tariff can name, with what its file says about its use. It is built when first
 * asked for, so that a fault in one column of a publisher's file does not bar the others.
 */
final class Source {
  private final Supplier<MortalityTable> builder;
  private @Nullable MortalityTable table;

  /** Whether it has one set of rates, which then serves both sexes. */
  boolean unisex;

  /** The year of its rates, if they are meant to be used with a trend. */
  @Nullable Integer baseYear;

  /** The age convention, if the file states one. */
  @Nullable AgeBasis ageBasis;

  /** The data behind it, if it is a Lee-Carter fit. */
  @Nullable Population population;

  Source(Supplier<MortalityTable> builder) {
    this.builder = builder;
  }

  static Source ofOneSet(Supplier<MortalityTable> builder) {
    Source source = new Source(builder);
    source.unisex = true;
    return source;
  }

  static Source ofOneSet(String name, Supplier<AgeRates> rates) {
    return ofOneSet(
        () -> {
          AgeRates both = rates.get();
          return new PeriodTable(name, both, both);
        });
  }

  /** Builds the table, or throws {@link org.riserva.bundle.problem.BadInput}. */
  MortalityTable table() {
    if (table == null) {
      table = builder.get();
    }
    return table;
  }
}
