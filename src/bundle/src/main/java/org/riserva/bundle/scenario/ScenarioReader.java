package org.riserva.bundle.scenario;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.simulation.GivenScenarios;
import org.riserva.engine.simulation.MartingaleTest;
import org.riserva.engine.simulation.ScenarioChecks;
import org.riserva.engine.simulation.ScenarioLayout.Index;
import org.riserva.engine.simulation.ScenarioSet;
import org.riserva.engine.simulation.Simulation;

/**
 * A bundle's own scenarios. Other readers say what they need of them, and that is refused by name
 * where the table cannot give it. Without the table nothing is refused.
 */
public final class ScenarioReader {
  private static final Column<String> COMPOUNDING =
      Column.choice(
          "scenario_compounding",
          "Of the spot rates in the table scenarios. Default annual.",
          "annual",
          "continuous");
  private static final Column<String> HEADINGS =
      Column.choice(
          "scenario_headings",
          "What bare numbers count as headings of the table scenarios. Default years.",
          "years",
          "months");

  public static final Subject SUBJECT =
      new Subject("Scenarios", List.of(COMPOUNDING, HEADINGS), List.of(ScenarioTable.TABLE));

  private final Problems problems;
  private final Place place;
  private final boolean present;

  /** Null if the table is absent or faulty. */
  private final @Nullable SpooledScenarios set;

  /**
   * Reads and checks every row. The scenarios last until the tables are closed.
   *
   * @param date the valuation date; null if it is faulty, and the table is left unread
   */
  public ScenarioReader(Tables tables, @Nullable LocalDate date, int threads) {
    problems = tables.problems();
    place = tables.place(ScenarioTable.TABLE);
    present = tables.has(ScenarioTable.TABLE);
    if (present) {
      problems.note(
          place,
          "replaces the simulation: the setting paths is not used, and any model's parameters serve"
              + " only to move the market for the internal model's capitals and the analyses");
    }
    set = present && date != null ? read(tables, date, threads).orElse(null) : null;
  }

  private static Optional<SpooledScenarios> read(Tables tables, LocalDate date, int threads) {
    Row settings = tables.settings();
    ScenarioSpool spool = new ScenarioSpool();
    tables.onClose(spool::close);
    ScenarioTable table =
        new ScenarioTable(
            new ScenarioDates(date, settings.get(HEADINGS, "years").equals("months")),
            settings.get(COMPOUNDING, "annual").equals("continuous"),
            spool);
    long before = tables.problems().count();
    boolean complete =
        tables.readEvery(
            ScenarioTable.TABLE,
            threads,
            row -> {
              if (row.isSound()) {
                table.add(row);
              }
            });
    if (!complete || tables.problems().count() > before) {
      return Optional.empty();
    }
    spool.flush();
    Place place = tables.place(ScenarioTable.TABLE);
    for (Variable bond : table.emptyBonds()) {
      tables
          .problems()
          .warn(place, "the column " + bond + " has no values, so that term is not used");
    }
    return SpooledScenarios.of(spool, table.variables(), place, tables.problems());
  }

  /** Whether the bundle has the table, sound or not, and so needs no models. */
  public boolean isPresent() {
    return present;
  }

  /**
   * Refuses scenarios that lack an index.
   *
   * @param why what needs it, such as "fund X holds equity"
   */
  public void require(Index index, String why) {
    if (set != null && !set.layout().has(index)) {
      problems.refuse(place, "gives no " + index.code() + ", and " + why);
    }
  }

  /**
   * Refuses scenarios that end too early.
   *
   * @param what runs so long, such as "policy X"
   */
  public void requireYears(int years, String what) {
    if (set != null && set.layout().years() < years) {
      problems.refuse(
          set.end(),
          "the scenarios end at %s, and %s needs them to year %s"
              .formatted(ScenarioDates.name(set.layout().months()), what, years));
    }
  }

  /**
   * Tests the scenarios against today's curves, and warns of what they fail.
   *
   * @return empty if the table is absent or faulty
   */
  public Optional<Simulation> simulation(Curve curve, @Nullable ConsumerPrices prices, long seed) {
    if (set == null) {
      return Optional.empty();
    }
    ScenarioSet sound = set;
    Curve real = prices == null ? null : prices.realCurve();
    Optional<GivenScenarios> given =
        problems.attempt(
            () -> BadInput.at(place, () -> new GivenScenarios(sound, curve, real, seed)));
    given.ifPresent(found -> warn(found.checks()));
    return given.map(Simulation::of);
  }

  private void warn(ScenarioChecks checks) {
    List<MartingaleTest> failed =
        checks.martingaleTests().stream().filter(test -> !test.passed()).toList();
    failed.stream()
        .max(Comparator.comparingDouble(test -> Math.abs(test.mean() - 1) / test.halfWidth()))
        .ifPresent(
            worst ->
                warn(
                    "fails %d of its martingale tests. The worst is of the %s at year %d, whose deflated mean is %.4f of today's price, and should be within %.4f of 1. Rescaling mends the means, but not their cause",
                    failed.size(),
                    worst.asset().replaceFirst("(equity|property|prices)$", "$1 index"),
                    worst.years(),
                    worst.mean(),
                    worst.halfWidth()));
    checks.start().stream()
        .filter(start -> !start.passed())
        .max(Comparator.comparingDouble(start -> Math.abs(start.scenarios() - start.curve())))
        .ifPresent(
            worst ->
                warn(
                    "starts far from the curve: its %s-year spot rate is %.3f%%, and the curve's %.3f%%. It was rescaled to the curve, and keeps its own volatilities",
                    BigDecimal.valueOf(worst.term()).stripTrailingZeros().toPlainString(),
                    100 * worst.scenarios(),
                    100 * worst.curve()));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  private void warn(String format, Object... values) {
    problems.warn(place, String.format(Locale.ROOT, format, values));
  }
}
