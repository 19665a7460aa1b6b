package org.riserva.engine.valuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * Goes through a block's rows cohort by cohort, which keeps each one's factors in the processor's
 * cache. Blocks are independent of one another.
 *
 * @param plans by cohort
 */
record PolicyBlocks(Book book, Census census, List<CohortPlan> plans, Means means) {
  /** Hears of a run of rows of one cohort, each while it is being valued. */
  @FunctionalInterface
  interface Visitor {
    /** Takes the row's place in the block. */
    void visit(int row);

    /** Follows the last row. */
    default void close() {}
  }

  int count() {
    return book.portfolio().blocks();
  }

  List<Policy> rows(int block) {
    return census.wholePolicies(block);
  }

  /**
   * Opens a visitor for each run of the wanted cohorts. The arena is its own until it is closed.
   */
  void visit(
      List<Policy> rows,
      Predicate<Cohort> wanted,
      Payments.Extras extras,
      BiFunction<ValuedPolicy, Arena, Visitor> open) {
    Standing[] standings = new Standing[rows.size()];
    Arrays.setAll(standings, row -> Standing.of(rows.get(row), book.date()));
    Arena arena = new Arena();
    groups(standings)
        .forEach(
            (cohorts, firstRows) -> {
              arena.reset();
              List<ValuedPolicy> parts = new ArrayList<>();
              Map<Integer, Visitor> visitors = new LinkedHashMap<>();
              for (int cohort : cohorts) {
                ValuedPolicy part =
                    new ValuedPolicy(plans.get(cohort), means, extras, arena, parts);
                if (wanted.test(part.plan.cohort)) {
                  visitors.put(parts.size(), open.apply(part, arena));
                }
                parts.add(part);
              }
              for (int first : visitors.isEmpty() ? List.<Integer>of() : firstRows) {
                for (int part = 0; part < parts.size(); part++) {
                  parts.get(part).moveTo(standings[first + part]);
                }
                visitors.forEach((part, visitor) -> visitor.visit(first + part));
              }
              visitors.values().forEach(Visitor::close);
            });
  }

  /** Each policy's first row, by the cohorts of its rows. Most policies have one. */
  private Map<List<Integer>, List<Integer>> groups(Standing[] standings) {
    Map<List<Integer>, List<Integer>> groups = new LinkedHashMap<>();
    int row = 0;
    while (row < standings.length) {
      int first = row;
      List<Integer> cohorts = new ArrayList<>(1);
      do {
        cohorts.add(census.cohortOf(standings[row++]));
      } while (row < standings.length && continues(standings[row], standings[first]));
      groups.computeIfAbsent(cohorts, key -> new ArrayList<>()).add(first);
    }
    return groups;
  }

  private static boolean continues(Standing row, Standing first) {
    PolicyFeatures.PartOf whole = row.policy().features().partOf();
    return whole != null && whole.policy().equals(first.policy().id());
  }
}
