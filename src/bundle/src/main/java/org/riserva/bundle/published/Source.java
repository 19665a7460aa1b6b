package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.MortalityTable;

/**
 * A table that a tariff can name, with what its file says about its use. It is built when first
 * asked for, so that a fault in one column of a publisher's file does not bar the others.
 */
final class Source {

  /** Builds the table, or throws {@link BadInput}. */
  interface Builder {
    /**
     * Builds it.
     *
     * @param layout the one that the user has stated for this table
     * @param doubts takes the rest of a sentence about the table, which becomes a warning
     */
    MortalityTable build(@Nullable Layout layout, Consumer<String> doubts);
  }

  private final Builder builder;
  private @Nullable MortalityTable table;

  /** The layouts that the user can choose between. */
  final Set<Layout> layouts;

  /** What counts as used when this one is, such as the two columns of a pair. */
  final List<Source> parts = new ArrayList<>();

  /** Whether it has one set of rates, which then serves both sexes. */
  boolean unisex;

  /** The year of its rates, if they are meant to be used with a trend. */
  @Nullable Integer baseYear;

  /** The age convention, if the file states one. */
  @Nullable AgeBasis ageBasis;

  /** The data behind it, if it is a Lee-Carter fit. */
  @Nullable Population population;

  Source(Supplier<MortalityTable> builder) {
    this.layouts = Set.of();
    this.builder =
        (layout, doubts) -> {
          if (table == null) {
            table = builder.get();
          }
          return table;
        };
  }

  Source(Set<Layout> layouts, Builder builder) {
    this.layouts = layouts;
    this.builder = builder;
  }

  static Source ofOneSet(Supplier<MortalityTable> builder) {
    return new Source(builder).forBothSexes();
  }

  /** A name that is known, but is refused to whoever uses it. */
  static Source refused(Place place, String cause) {
    return new Source(
        () -> {
          throw new BadInput(place, cause);
        });
  }

  /** One source for men and another for women. */
  static Source paired(String name, Source male, Source female) {
    Source pair =
        new Source(
            male.layouts,
            (layout, doubts) -> {
              MortalityTable men = male.table(layout, doubts);
              MortalityTable women = female.table(layout, doubts);
              return MortalityBases.pair(name, men, women);
            });
    pair.parts.addAll(List.of(male, female));
    return pair;
  }

  Source forBothSexes() {
    unisex = true;
    return this;
  }

  MortalityTable table(@Nullable Layout layout, Consumer<String> doubts) {
    return builder.build(layout, doubts);
  }
}
