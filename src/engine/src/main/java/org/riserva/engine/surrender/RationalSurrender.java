package org.riserva.engine.surrender;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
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
  private static final int MOST_PATHS = 4096;

  private final List<Tariff> tariffs = new ArrayList<>();
  private final List<NotComputed> notValued = new ArrayList<>();
  private final Simulation simulation;
  private final Measure staying;
  private final Measure office;
  private final Measure today;
  private final Sum option;
  private final Sum instalments;

  public RationalSurrender(Plan plan) {
    Book book = plan.book();
    for (Tariff tariff : plan.tariffsInUse()) {
      if (tariff.surrender().occurs()) {
        obstacle(tariff, book.market())
            .ifPresentOrElse(why -> notValued.add(refusal(tariff, why)), () -> tariffs.add(tariff));
      }
    }
    Experience noSurrenders = Experience.OFFICE.withSurrenders(SurrenderShock.NO_SURRENDERS);
    staying = plan.measure(noSurrenders, plan.central(), Rule.FULL);
    today = plan.measure(noSurrenders, plan.central(), Rule.TRADITIONAL);
    office = plan.measure(Experience.OFFICE, plan.central(), Rule.FULL);
    simulation =
        new Simulation(Math.min(MOST_PATHS, book.simulation().paths()), book.simulation().seed());
    List<Fund> funds =
        tariffs.stream().map(Tariff::referenceFund).filter(Objects::nonNull).distinct().toList();
    StoredPaths paths =
        tariffs.isEmpty()
            ? null
            : new StoredPaths(book.market(), simulation, funds, 12 * plan.years());
    option = plan.sum(p -> paths != null && covers(p) ? p.policy().count() * value(p, paths) : 0);
    instalments = plan.sum(p -> p.policy().frequency() > 1 ? 1 : 0);
  }

  public SurrenderOption result(Totals totals) {
    List<NotComputed> missing = new ArrayList<>(notValued);
    List<Tariff> valued = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      if (totals.in(tariff).of(instalments) > 0) {
        missing.add(refusal(tariff, "payments between anniversaries"));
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

  private boolean covers(ValuedPolicy valued) {
    return valued.policy().frequency() == 1
        && valued.policy().sumInsured() > 0
        && tariffs.contains(valued.tariff());
  }

  /** Goes back from the last anniversary, with all amounts deflated to today. */
  private double value(ValuedPolicy valued, StoredPaths paths) {
    Standing standing = valued.standing();
    Flows flows = valued.flows(today);
    PathAmounts amounts = new PathAmounts(standing, flows, paths);
    int count = simulation.paths();
    double[] never = new double[count];
    double[] option = new double[count];
    double[] amount = new double[count];
    double[] gain = new double[count];
    double[] relative = new double[count];
    for (int m = standing.years(); m >= 1; m--) {
      double[] deflator = paths.deflators[standing.monthsTo(m)];
      amounts.onStaying(m, amount);
      Vectors.multiply(amount, deflator, amount);
      Vectors.combine(1, never, 1, amount, 0, never);
      amounts.onSurrender(m, amount);
      for (int i = 0; i < count; i++) {
        gain[i] = amount[i] * deflator[i] - never[i];
        relative[i] = (gain[i] - option[i]) / (deflator[i] * amounts.grown[m][i]);
      }
      // On the last day nothing is uncertain any more.
      double[] expected =
          m == standing.years()
              ? relative
              : ExerciseRule.expectedGains(
                  paths.rates[standing.monthsTo(m)], amounts.grown[m], relative, paths.middle());
      double q = flows.deathRate(m);
      amounts.onDeath(m, amount);
      for (int i = 0; i < count; i++) {
        option[i] = (1 - q) * (expected[i] > 0 ? gain[i] : option[i]);
        never[i] = q * amount[i] * deflator[i] + (1 - q) * never[i];
      }
    }
    // Never surrendering is open to the policyholder too, and is worth zero here.
    return Math.max(0, Vectors.sum(option) / count);
  }

  private static Optional<String> obstacle(Tariff tariff, Market market) {
    Features features = tariff.features();
    if (market.rates() == null) {
      return Optional.of("a market without the rate model's settings");
    } else if (tariff.product().follows() == Product.Follows.INDEX || features.inflationLinked()) {
      return Optional.of("benefits linked to an index");
    } else if (tariff.premium() == PremiumType.RECURRING || features.exactRule()) {
      return Optional.of("recurring premiums or the exact constant-premium rule");
    } else if (features.annualGuarantee() || features.conversionRate() > 0) {
      return Optional.of("an annual guarantee on units or an annuity conversion option");
    }
    return tariff.factors() == null ? Optional.empty() : Optional.of("supplied factors");
  }

  private static NotComputed refusal(Tariff tariff, String obstacle) {
    return new NotComputed(tariff.name(), "rational surrender cannot be valued with " + obstacle);
  }
}
