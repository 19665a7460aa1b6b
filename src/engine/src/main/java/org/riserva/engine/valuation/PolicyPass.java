package org.riserva.engine.valuation;

import java.util.Arrays;
import java.util.List;
import org.riserva.engine.contract.Policy;

/** Values one block of policies at a time. Blocks are independent of one another. */
final class PolicyPass {
  private static final long BYTES_PER_POLICY = 500;

  /** As a number, and twice as text. */
  private static final long BYTES_PER_FIGURE = 32;

  private static final double[] NOTHING = {};

  private final PolicyBlocks blocks;
  private final TotalsLayout figures;

  /** By column: where its figure stands among the sums. */
  private final int[] columns;

  PolicyPass(PolicyBlocks blocks, TotalsLayout figures) {
    this.blocks = blocks;
    this.figures = figures;
    columns = figures.columns().stream().mapToInt(column -> column.start).toArray();
  }

  /** About how much memory a block takes while it is valued. */
  static long bytesPerBlock(Book book, TotalsLayout figures) {
    long rows = Math.min(Portfolio.BLOCK, book.portfolio().size());
    return rows * (BYTES_PER_POLICY + BYTES_PER_FIGURE * figures.columns().size())
        + Math.min(rows, book.tariffs().size()) * figures.width() * Double.BYTES;
  }

  ValuedBlock value(int number, PolicyOutput output) {
    List<Policy> rows = blocks.rows(number);
    // By tariff; empty for one without rows here.
    double[][] sums = new double[blocks.book().tariffs().size()][];
    Arrays.fill(sums, NOTHING);
    double[] cells = new double[rows.size() * columns.length];
    double[] latest = new double[figures.own()];
    blocks.visit(
        rows,
        cohort -> true,
        figures.extras(),
        (valued, arena) -> {
          int tariff = blocks.census().tariffOf(valued.plan.cohort);
          if (sums[tariff].length == 0) {
            sums[tariff] = new double[figures.width()];
          }
          CohortSums totals = new CohortSums(valued, figures, sums[tariff], arena);
          return new PolicyBlocks.Visitor() {
            @Override
            public void visit(int row) {
              totals.add(latest);
              for (int column = 0; column < columns.length; column++) {
                cells[row * columns.length + column] = latest[columns[column]];
              }
            }

            @Override
            public void close() {
              totals.close();
            }
          };
        });
    return new ValuedBlock(sums, output.encode(new PolicyRows(rows, columns.length, cells)));
  }
}
