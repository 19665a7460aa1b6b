package org.riserva.bundle.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.problem.Problems;
import org.riserva.engine.simulation.ScenarioLayout;
import org.riserva.engine.simulation.ScenarioLayout.Index;
import org.riserva.engine.simulation.ScenarioSet;

/** The spooled values as a set of scenarios, once each is known to have every date and variable. */
final class SpooledScenarios implements ScenarioSet {
  private static final int LISTED = 20;

  private final ScenarioSpool spool;
  private final List<Integer> numbers;
  private final ScenarioLayout layout;

  /** The variable that gives each series. */
  private final List<Variable> used;

  /** By the spool's number of a variable: its series, or −1 if another says the same. */
  private final int[] series;

  private SpooledScenarios(ScenarioSpool spool, List<Variable> variables, List<Variable> used) {
    this.spool = spool;
    this.used = used;
    numbers = spool.numbers();
    series = variables.stream().mapToInt(used::indexOf).toArray();
    int[] steps = new int[numbers.size()];
    int[] ends = new int[numbers.size()];
    for (int i = 0; i < steps.length; i++) {
      BitSet months = new BitSet();
      spool.read(numbers.get(i), (place, month, variable, log) -> months.set(month));
      steps[i] = months.stream().reduce(12, ArithmeticUtils::gcd);
      ends[i] = Math.max(0, months.length() - 1);
    }
    int step = commonest(steps);
    layout =
        new ScenarioLayout(
            numbers.size(),
            step,
            commonest(ends) / step * step,
            Arrays.stream(Index.values())
                .filter(index -> used.contains(Variable.named(index.code()).orElseThrow()))
                .toList(),
            used.stream().map(Variable::term).filter(term -> term > 0).toList());
  }

  /** The set; empty if it has faults, which are then among the problems. */
  static Optional<SpooledScenarios> of(
      ScenarioSpool spool, List<Variable> variables, Place table, Problems problems) {
    long before = problems.count();
    List<Variable> used = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable.plain().equals(variable) || !variables.contains(variable.plain())) {
        used.add(variable);
      } else {
        problems.note(table, variable + " is not used, since " + variable.plain() + " is given");
      }
    }
    used.sort(Comparator.comparingDouble(Variable::term).thenComparing(Variable::kind));
    if (used.stream().noneMatch(variable -> variable.plain().kind() == Variable.Kind.DEFLATOR)) {
      problems.refuse(table, "gives no deflator, and no cash index in its place");
    }
    if (used.stream().noneMatch(variable -> variable.kind().hasTerm())) {
      problems.refuse(table, "gives no bond's price or spot rate, such as zero_1 or spot_10");
    }
    if (problems.count() > before) {
      return Optional.empty();
    }
    SpooledScenarios set = new SpooledScenarios(spool, variables, used);
    set.check(table, problems);
    return problems.count() > before ? Optional.empty() : Optional.of(set);
  }

  @Override
  public ScenarioLayout layout() {
    return layout;
  }

  @Override
  public double[] logs(int scenario) {
    int width = layout.width();
    double[] logs = new double[layout.dates() * width];
    spool.read(
        numbers.get(scenario),
        (place, month, variable, log) -> {
          if (series[variable] >= 0) {
            logs[month / layout.step() * width + series[variable]] = log;
          }
        });
    for (int row = logs.length - width; row >= 0; row -= width) {
      for (int index = 0; index < layout.bond(0); index++) {
        logs[row + index] -= logs[index];
      }
    }
    return logs;
  }

  /** The row of the first scenario's last date. */
  Place end() {
    return new Survey(numbers.get(0)).near(layout.months());
  }

  /** Refuses each faulty scenario for its first fault. */
  private void check(Place table, Problems problems) {
    int faulty = 0;
    for (int number : numbers) {
      Optional<Problem> fault = new Survey(number).fault(table);
      if (fault.isPresent() && ++faulty <= LISTED) {
        problems.refuse(fault.get());
      }
    }
    if (faulty > LISTED) {
      problems.refuse(table, (faulty - LISTED) + " more scenarios have such faults");
    }
    int first = numbers.get(0);
    int last = numbers.get(numbers.size() - 1);
    if (last - first >= numbers.size()) {
      int gap =
          IntStream.range(0, numbers.size())
              .filter(i -> numbers.get(i) > first + i)
              .min()
              .orElseThrow();
      problems.warn(
          table,
          "has %s scenarios with numbers from %s to %s, so some may be lost: the first that is missing is %s"
              .formatted(numbers.size(), first, last, first + gap));
    }
  }

  /** The value that most have, or the largest of several. */
  private static int commonest(int[] values) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    Arrays.stream(values).forEach(value -> counts.merge(value, 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Where each value of one scenario stands. */
  private final class Survey {
    private final String name;
    private final @Nullable Place[][] places = new Place[layout.dates()][layout.width()];
    private @Nullable Problem surplus;
    private int end = -1;

    Survey(int number) {
      name = "scenario " + number;
      spool.read(number, (place, month, variable, log) -> add(place, month, series[variable]));
    }

    private void add(Place place, int month, int own) {
      if (own < 0 || surplus != null) {
        return;
      }
      if (month % layout.step() != 0 || month > layout.months()) {
        surplus =
            new Problem(
                place, name + " has " + ScenarioDates.name(month) + ", which most others lack");
        return;
      }
      Place earlier = places[month / layout.step()][own];
      if (earlier != null) {
        surplus =
            new Problem(
                place,
                "%s already has %s at %s, in %s"
                    .formatted(
                        name, used.get(own), ScenarioDates.name(month), earlier.seenFrom(place)));
      }
      places[month / layout.step()][own] = place;
      end = Math.max(end, month);
    }

    Optional<Problem> fault(Place table) {
      if (surplus != null || end < 0) {
        return Optional.of(
            Objects.requireNonNullElse(surplus, new Problem(table, name + " has no values")));
      }
      for (int date = 0; date < places.length; date++) {
        int missing = Arrays.asList(places[date]).indexOf(null);
        if (missing >= 0) {
          int month = date * layout.step();
          return Optional.of(new Problem(near(month), name + lack(month, missing)));
        }
      }
      return Optional.empty();
    }

    private String lack(int month, int own) {
      if (month > end) {
        return " ends at %s, and others at %s"
            .formatted(ScenarioDates.name(end), ScenarioDates.name(layout.months()));
      }
      if (rowOf(month).isPresent()) {
        return " lacks " + used.get(own) + " at " + ScenarioDates.name(month);
      }
      String steps =
          layout.step() == 12
              ? "years"
              : "steps of " + layout.step() + (layout.step() == 1 ? " month" : " months");
      return " lacks " + ScenarioDates.name(month) + "; dates must run from 0 in " + steps;
    }

    /** A row of that month, or else of the next that the scenario has, or else of its last. */
    Place near(int month) {
      return IntStream.iterate(Math.min(month, end), next -> next + layout.step())
          .mapToObj(this::rowOf)
          .flatMap(Optional::stream)
          .findFirst()
          .orElseThrow();
    }

    private Optional<Place> rowOf(int month) {
      return Arrays.stream(places[month / layout.step()]).filter(Objects::nonNull).findFirst();
    }
  }
}
