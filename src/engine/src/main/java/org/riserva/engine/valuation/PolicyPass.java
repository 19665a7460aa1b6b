package org.riserva.engine.valuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.kernel.Arena;

/** Values one block of policies at a time. Blocks are independent of one another. */
final class PolicyPass {
  private static final long BYTES_PER_POLICY = 500;

  /** As a number, and twice as text. */
  private static final long BYTES_PER_FIGURE = 32;

  private static final double[] NOTHING = {};

  private final Book book;
  private final Census census;
  private final List<CohortPlan> plans;
  private final TotalsLayout figures;
  private final Means means;

  /** By column: where its figure stands among the sums. */
  private final int[] columns;

  PolicyPass(Book book, Census census, List<CohortPlan> plans, TotalsLayout figures, Means means) {
    this.book = book;
    this.census = census;
    this.plans = plans;
    this.figures = figures;
    this.means = means;
    columns = figures.columns().stream().mapToInt(column -> column.start).toArray();
  }

  /** About how much memory a block takes while it is valued. */
  static long bytesPerBlock(Book book, TotalsLayout figures) {
    long rows = Math.min(Portfolio.BLOCK, book.portfolio().size());
    return rows * (BYTES_PER_POLICY + BYTES_PER_FIGURE * figures.columns().size())
        + Math.min(rows, book.tariffs().size()) * figures.width() * Double.BYTES;
  }

  ValuedBlock value(int number, PolicyOutput output) {
    List<Policy> rows = census.wholePolicies(number);
    Block block = new Block(rows);
    block.groups().forEach(block::value);
    return new ValuedBlock(
        block.sums, output.encode(new PolicyRows(rows, columns.length, block.cells)));
  }

  /** Goes cohort by cohort, which keeps each one's factors in the processor's cache. */
  private final class Block {
    /** By tariff; empty for one without rows here. */
    final double[][] sums = new double[book.tariffs().size()][];

    final double[] cells;
    private final Standing[] standings;
    private final double[] latest = new double[figures.own()];
    private final Arena arena = new Arena();

    Block(List<Policy> rows) {
      Arrays.fill(sums, NOTHING);
      cells = new double[rows.size() * columns.length];
      standings = new Standing[rows.size()];
      Arrays.setAll(standings, row -> Standing.of(rows.get(row), book.date()));
    }

    /** Each policy's first row, by the cohorts of its rows. Most policies have one. */
    Map<List<Integer>, List<Integer>> groups() {
      Map<List<Integer>, List<Integer>> groups = new LinkedHashMap<>();
      int row = 0;
      while (row < standings.length) {
        int first = row;
        List<Integer> cohorts = new ArrayList<>(1);
        do {
          cohorts.add(census.cohortOf(standings[row++]));
        } while (row < standings.length && continues(row, first));
        groups.computeIfAbsent(cohorts, key -> new ArrayList<>()).add(first);
      }
      return groups;
    }

    void value(List<Integer> cohorts, List<Integer> firstRows) {
      arena.reset();
      List<ValuedPolicy> parts = new ArrayList<>();
      List<CohortSums> totals = new ArrayList<>();
      for (int cohort : cohorts) {
        CohortPlan plan = plans.get(cohort);
        ValuedPolicy part = new ValuedPolicy(plan, means, figures.workings(), arena, parts);
        parts.add(part);
        totals.add(new CohortSums(part, figures, sumsOf(plan.cohort), arena));
      }
      for (int first : firstRows) {
        for (int part = 0; part < parts.size(); part++) {
          parts.get(part).moveTo(standings[first + part]);
        }
        for (int part = 0; part < parts.size(); part++) {
          totals.get(part).add(latest);
          for (int column = 0; column < columns.length; column++) {
            cells[(first + part) * columns.length + column] = latest[columns[column]];
          }
        }
      }
      totals.forEach(CohortSums::close);
    }

    private boolean continues(int row, int first) {
      PolicyFeatures.PartOf whole = standings[row].policy().features().partOf();
      return whole != null && whole.policy().equals(standings[first].policy().id());
    }

    private double[] sumsOf(Cohort cohort) {
      int tariff = census.tariffOf(cohort);
      if (sums[tariff].length == 0) {
        sums[tariff] = new double[figures.width()];
      }
      return sums[tariff];
    }
  }
}
