package org.riserva.engine.surrender;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.SurrenderBasis;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Market;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.SurrenderShock;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * Plans the surrender option under rational exercise. Unlike all else it needs paths for each
 * policy, and so takes about a millisecond for each.
 */
public final class RationalSurrender {
  private static final int LEAST_PATHS = 128;
  private static final int MOST_PATHS = 4096;

  private final List<Tariff> tariffs = new ArrayList<>();
  private final List<NotComputed> notValued = new ArrayList<>();
  private final Market market;
  private final Simulation simulation;
  private final Measure staying;
  private final Measure office;

  private final Sum option;
  private final Sum uncovered;
  private final int months;
  private final int lastConversion;
  private @Nullable StoredPaths stored;

  public RationalSurrender(Plan plan) {
    Book book = plan.book();
    market = book.market();
    plan.keepWorkings();
    for (Tariff tariff : plan.tariffsInUse()) {
      if (tariff.terms().surrender().basis() != SurrenderBasis.NONE) {
        obstacle(tariff, plan)
            .ifPresentOrElse(why -> notValued.add(refusal(tariff, why)), () -> tariffs.add(tariff));
      }
    }
    Experience noSurrenders = Experience.OFFICE.withSurrenders(SurrenderShock.NO_SURRENDERS);
    staying = plan.measure(noSurrenders, plan.central(), Rule.FULL);

    office = plan.measure(Experience.OFFICE, plan.central(), Rule.FULL);
    simulation = book.simulation().atMost(MOST_PATHS);
    months = 12 * tariffs.stream().mapToInt(plan::years).max().orElse(0);
    lastConversion =
        12
            * tariffs.stream()
                .filter(tariff -> tariff.terms().benefits().conversionRate() > 0)
                .mapToInt(plan::years)
                .max()
                .orElse(0);
    option = plan.sum(p -> covers(p) ? p.policy().count() * value(p, paths()) : 0);
    uncovered = plan.sum(p -> covers(p) ? 0 : 1);
  }

  public SurrenderOption result(Totals totals) {
    List<NotComputed> missing = new ArrayList<>(notValued);
    List<Tariff> valued = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      if (totals.in(tariff).of(uncovered) > 0) {
        missing.add(refusal(tariff, "policies of which another part cannot be"));
      } else {
        valued.add(tariff);
      }
    }
    return new SurrenderOption(
        simulation.paths(),
        values(null, totals.where(valued::contains)),
        valued.stream().map(tariff -> values(tariff.name(), totals.in(tariff))).toList(),
        List.copyOf(missing));
  }

  private SurrenderOption.Values values(@Nullable String tariff, Totals totals) {
    double without = totals.value(staying);
    double experience = totals.value(office);
    double rational = totals.of(option);
    return new SurrenderOption.Values(
        tariff, without, experience, without + rational, experience - without, rational);
  }

  /** They are simulated when the first policy needs them. */
  private synchronized StoredPaths paths() {
    if (stored == null) {
      stored = new StoredPaths(market, simulation, tariffs, months, lastConversion);
    }
    return stored;
  }

  private boolean covers(ValuedPolicy valued) {
    return valued.parts().stream().allMatch(part -> tariffs.contains(part.policy().tariff()));
  }

  /**
   * Goes back from the last anniversary, with all amounts deflated to today. The parts of a policy
   * leave together, and each row gets its own share of the gain.
   */
  private double value(ValuedPolicy row, StoredPaths paths) {
    int count = simulation.paths();
    NavigableMap<Integer, PathAmounts.Day> days = new TreeMap<>();
    Map<Integer, PathAmounts.Day> ownDays = new HashMap<>();
    for (ValuedPolicy part : row.parts()) {
      for (PathAmounts.Day day : new PathAmounts(part, staying, paths).days()) {
        days.merge(day.month(), day, PathAmounts.Day::plus);
        if (part.policy().id().equals(row.policy().id())) {
          ownDays.put(day.month(), day);
        }
      }
    }
    double[] option = new double[count];
    double[] own = new double[count];
    double[] relative = new double[count];
    for (PathAmounts.Day day : days.descendingMap().values()) {
      for (int i = 0; i < count; i++) {
        relative[i] = (day.gain()[i] - option[i]) / (day.unit()[i] * day.grown()[i]);
      }
      // On the last day nothing is uncertain any more.
      double[] expected =
          day.last()
              ? relative
              : ExerciseRule.expectedGains(
                  paths.rates[day.month()],
                  day.grown(),
                  furtherStates(day, paths),
                  relative,
                  paths.middle());
      PathAmounts.Day ownDay = ownDays.get(day.month());
      for (int i = 0; i < count; i++) {
        if (expected[i] > 0) {
          option[i] = day.gain()[i];
          own[i] = ownDay == null ? 0 : ownDay.gain()[i];
        }
      }
    }
    // Never surrendering is open to the policyholder too, and is worth zero here.
    return Vectors.sum(option) > 0 ? Vectors.sum(own) / count : 0;
  }

  private static List<double[]> furtherStates(PathAmounts.Day day, StoredPaths paths) {
    double[] longBond = paths.longBonds[day.month()];
    return day.further() == null ? List.of(longBond) : List.of(longBond, day.further());
  }

  private static Optional<String> obstacle(Tariff tariff, Plan plan) {
    Simulation all = plan.book().simulation();

    if (plan.book().market().bookFund(tariff.terms().fund()) != null) {
      return Optional.of("a fund at book value, whose return depends on who else surrenders");
    } else if (all.given() == null && plan.book().market().rates() == null) {
      return Optional.of("a market without the rate model's settings");
    } else if (!all.reaches(plan.years(tariff))) {
      return Optional.of("scenarios that end before its longest policy does");
    } else if (all.paths() < LEAST_PATHS) {
      return Optional.of("fewer than " + LEAST_PATHS + " scenarios to fit its rule to");
    }
    return tariff.assumptions().factors() == null
        ? Optional.empty()
        : Optional.of("supplied factors, which have no paths");
  }

  private static NotComputed refusal(Tariff tariff, String obstacle) {
    return new NotComputed(tariff.name(), "rational surrender cannot be valued with " + obstacle);
  }
}
