package org.riserva.bundle.published;

import static org.riserva.bundle.published.MortalityBases.AGE_SHIFT;
import static org.riserva.bundle.published.MortalityBases.AGE_SHIFTS;
import static org.riserva.bundle.published.MortalityBases.BASE_YEAR;
import static org.riserva.bundle.published.MortalityBases.FIRST_AGE;
import static org.riserva.bundle.published.MortalityBases.FIRST_YEAR;
import static org.riserva.bundle.published.MortalityBases.IMPROVEMENT;
import static org.riserva.bundle.published.MortalityBases.LAST_AGE;
import static org.riserva.bundle.published.MortalityBases.LAST_YEAR;
import static org.riserva.bundle.published.MortalityBases.LAYOUT;
import static org.riserva.bundle.published.MortalityBases.METHOD;
import static org.riserva.bundle.published.MortalityBases.SELECTION;
import static org.riserva.bundle.published.MortalityBases.SEX;
import static org.riserva.bundle.published.MortalityBases.SOURCE;
import static org.riserva.bundle.published.MortalityBases.TARGET;
import static org.riserva.bundle.published.MortalityBases.TRANSITION_END;
import static org.riserva.bundle.published.MortalityBases.TRANSITION_START;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.leecarter.LeeCarterFit;
import org.riserva.engine.leecarter.LeeCarterTable;
import org.riserva.engine.leecarter.Span;
import org.riserva.engine.mortality.ImprovementScale;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.ScaledTable;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.mortality.ShiftedTable;

/**
 * Builds one sex's table from a row of {@link MortalityBases}. Each step adds to the table's name,
 * which is how the report comes to state what was done.
 */
record Derivation(Row row, Sex sex, Source source, Catalogue catalogue) {

  MortalityTable table() {
    return shifted(improved(selected(base())));
  }

  static MortalityTable fitted(Population population, LeeCarterFit fit) {
    String name =
        "%s (Lee-Carter, %s fit, ages %s, years %s)"
            .formatted(
                population.name(),
                fit.method().name().toLowerCase(Locale.ROOT),
                fit.model().ageSpan(),
                fit.model().yearSpan());
    return new LeeCarterTable(name, fit.model());
  }

  private MortalityTable base() {
    Layout layout = row.find(LAYOUT).orElse(null);
    if (layout != null && !source.layouts.contains(layout)) {
      throw new BadInput(
          row.place(), row.quote(LAYOUT) + " does not apply to " + row.quote(SOURCE));
    }
    Population population = source.population;
    if (population != null) {
      return fitted(
          population,
          population.fit(
              population.has(sex) ? sex : null,
              row.find(METHOD).orElse(null),
              span(FIRST_AGE, LAST_AGE),
              span(FIRST_YEAR, LAST_YEAR)));
    }
    refuseIfGiven(
        List.of(METHOD, FIRST_AGE, LAST_AGE, FIRST_YEAR, LAST_YEAR),
        "applies only where the source is a population's deaths and exposures");
    MortalityTable table = source.table(layout, doubt -> row.warn(SOURCE, doubt));
    if (row.has(SEX) && !table.covers(sex)) {
      row.refuse(SOURCE, "has no rates for " + MortalityBases.word(sex) + " lives");
    }
    return table;
  }

  private MortalityTable selected(MortalityTable table) {
    String name = table.name() + ", selection " + row.get(SELECTION, "") + " from issue";
    return row.lookup(SELECTION, catalogue.selections, "table of selection factors")
        .map(catalogue.usage::use)
        .<MortalityTable>map(factors -> ScaledTable.selected(name, table, factors.of(sex)))
        .orElse(table);
  }

  private MortalityTable improved(MortalityTable table) {
    if (!row.has(IMPROVEMENT)) {
      refuseIfGiven(
          List.of(BASE_YEAR, TARGET, TRANSITION_START, TRANSITION_END), "needs an improvement");
      if (source.baseYear != null) {
        row.warn(SOURCE, MortalityLibrary.lacksTrend(source.baseYear));
      }
      return table;
    }
    if (table instanceof LeeCarterTable) {
      row.refuse(IMPROVEMENT, "cannot be added to a Lee-Carter table, which improves by itself");
    }
    Optional<Integer> baseYear =
        source.baseYear == null
            ? row.require(BASE_YEAR, "improvement counts from the year of the source's rates")
            : Optional.of(row.get(BASE_YEAR, source.baseYear));
    Optional<ImprovementScale> scale = scale(IMPROVEMENT);
    if (scale.isEmpty() || baseYear.isEmpty()) {
      return table;
    }
    String name =
        table.name() + ", improved from " + baseYear.get() + " by " + row.get(IMPROVEMENT);
    Span transition = span(TRANSITION_START, TRANSITION_END);
    Optional<ImprovementScale> target = scale(TARGET);
    if (row.has(TARGET) != (transition != null && transition.size() > 1)) {
      row.refuse(
          "target_improvement goes with a transition_start and a later transition_end: give all"
              + " three or none");
    } else if (transition != null && target.isPresent()) {
      scale =
          Optional.of(scale.get().fadingTo(target.get(), transition.first(), transition.last()));
      name += " passing to " + row.get(TARGET) + " over " + transition;
    }
    return ScaledTable.improved(name, table, scale.get(), baseYear.get());
  }

  private Optional<ImprovementScale> scale(Column<String> column) {
    return row.lookup(column, catalogue.improvements, "improvement scale")
        .map(catalogue.usage::use)
        .map(both -> both.of(sex));
  }

  private MortalityTable shifted(MortalityTable table) {
    if (row.has(AGE_SHIFT)) {
      refuseIfGiven(List.of(AGE_SHIFTS), "cannot be used together with age_shift");
      int shift = row.get(AGE_SHIFT);
      return new ShiftedTable(table.name() + ", ages shifted by " + shift, table, year -> shift);
    }
    String name = table.name() + ", ages shifted by " + row.get(AGE_SHIFTS, "");
    return row.lookup(AGE_SHIFTS, catalogue.shifts, "table of age shifts")
        .map(catalogue.usage::use)
        .<MortalityTable>map(shifts -> new ShiftedTable(name, table, shifts.of(sex)))
        .orElse(table);
  }

  private @Nullable Span span(Column<Integer> first, Column<Integer> last) {
    if (!row.has(first) && !row.has(last)) {
      return null;
    }
    if (!row.has(first) || !row.has(last) || row.get(first) > row.get(last)) {
      throw new BadInput(
          row.place(), row.quote(first) + " and " + row.quote(last) + " do not make a range");
    }
    return new Span(row.get(first), row.get(last));
  }

  private void refuseIfGiven(List<Column<?>> columns, String cause) {
    columns.stream().filter(row::has).forEach(column -> row.refuse(column, cause));
  }
}
