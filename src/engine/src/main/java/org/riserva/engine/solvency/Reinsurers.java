package org.riserva.engine.solvency;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.CounterpartyRisk;
import org.riserva.engine.valuation.reinsurance.Treaty;

/** Joins what the treaties give to what the bundle says of each counterparty. */
public final class Reinsurers {
  private final RuleSet rules;
  private final SolvencyInputs inputs;
  private final List<WholeLine> lines;
  private final ToDoubleFunction<String> relief;

  /** Takes each reinsurer's risk-mitigating effect. */
  Reinsurers(
      RuleSet rules,
      SolvencyInputs inputs,
      List<WholeLine> lines,
      ToDoubleFunction<String> relief) {
    this.rules = rules;
    this.inputs = inputs;
    this.lines = lines;
    this.relief = relief;
  }

  /** The probability that a reinsurer defaults within a year. */
  public static double probability(RuleSet rules, SolvencyInputs inputs, String name) {
    return CounterpartyRisk.probability(rules, terms(inputs, name).credit());
  }

  /**
   * The bundle's claims, with each reinsurer's treaties added to its first row. Those treaties are
   * taken to be set off against one another if it fails.
   */
  List<CounterpartyExposure> exposures() {
    List<CounterpartyExposure> exposures = new ArrayList<>(given(inputs));
    for (String name :
        inputs.provisions().treaties().stream().map(Treaty::counterparty).distinct().toList()) {
      CounterpartyExposure own = terms(inputs, name);
      CounterpartyExposure.Cover cover = own.cover();
      double computed = 0;
      for (WholeLine line : lines) {
        computed += ceded(line, name, ceded -> ceded.value() + ceded.adjustment());
      }
      exposures.remove(own);
      exposures.add(
          new CounterpartyExposure(
              name,
              own.kind(),
              own.value() + computed,
              own.credit(),
              new CounterpartyExposure.Cover(
                  cover.riskMitigation() + relief.applyAsDouble(name),
                  cover.collateral(),
                  cover.pledgedShare()),
              own.line()));
    }
    return exposures;
  }

  List<Reinsurer> results() {
    Map<String, List<CounterpartyExposure>> byName =
        exposures().stream()
            .filter(Reinsurers::reinsures)
            .collect(
                Collectors.groupingBy(
                    CounterpartyExposure::name, LinkedHashMap::new, Collectors.toList()));
    List<Reinsurer> results = new ArrayList<>();
    byName.forEach(
        (name, rows) ->
            results.add(
                new Reinsurer(
                    name,
                    inputs.provisions().treaties().stream()
                        .filter(treaty -> treaty.counterparty().equals(name))
                        .map(Treaty::name)
                        .distinct()
                        .toList(),
                    probability(rules, inputs, name),
                    sum(rows.stream(), row -> row.cover().riskMitigation()),
                    sum(rows.stream(), row -> row.cover().collateral()),
                    recoverables(name))));
    return results;
  }

  /** A line's recoverables from all reinsurers, after the adjustment for default. */
  double recoverables(WholeLine line) {
    return sum(
            given(inputs).stream().filter(row -> row.line() == line.line()),
            CounterpartyExposure::value)
        + line.ceded(ceded -> ceded.value() + ceded.adjustment());
  }

  private List<Reinsurer.Recoverable> recoverables(String name) {
    List<Reinsurer.Recoverable> found = new ArrayList<>();
    for (WholeLine line : lines) {
      double given =
          sum(
              given(inputs).stream()
                  .filter(row -> row.line() == line.line() && row.name().equals(name)),
              CounterpartyExposure::value);
      double computed = ceded(line, name, Revaluation.Ceded::value);
      double adjustment = ceded(line, name, Revaluation.Ceded::adjustment);
      if (given != 0 || computed != 0 || adjustment != 0) {
        found.add(new Reinsurer.Recoverable(line.line(), computed, adjustment, given));
      }
    }
    return found;
  }

  /** A reinsurer's first row. One that has none is unrated. */
  private static CounterpartyExposure terms(SolvencyInputs inputs, String name) {
    return given(inputs).stream()
        .filter(row -> reinsures(row) && row.name().equals(name))
        .findFirst()
        .orElse(
            new CounterpartyExposure(
                name,
                CounterpartyExposure.Kind.REINSURANCE,
                0,
                CounterpartyExposure.Credit.UNRATED,
                CounterpartyExposure.Cover.NONE,
                null));
  }

  private static List<CounterpartyExposure> given(SolvencyInputs inputs) {
    return requireNonNullElse(inputs.counterparties(), List.of());
  }

  private static boolean reinsures(CounterpartyExposure exposure) {
    return exposure.kind() == CounterpartyExposure.Kind.REINSURANCE;
  }

  private static double ceded(
      WholeLine line, String name, ToDoubleFunction<Revaluation.Ceded> figure) {
    return sum(line.ceded().filter(ceded -> ceded.reinsurer().equals(name)), figure);
  }

  private static <T> double sum(Stream<T> items, ToDoubleFunction<T> figure) {
    return items.mapToDouble(figure).reduce(0, Double::sum);
  }
}
