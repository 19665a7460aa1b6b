package org.riserva.engine.valuation;

import java.util.List;
import org.riserva.engine.contract.Policy;

/**
 * The policies of a run, in blocks that can be read in any order, more than once and from several
 * threads, so that they never all sit in memory.
 */
public interface Portfolio {
  /** Policies in every block but the last. Sums are formed per block, so this fixes their bits. */
  int BLOCK = 8192;

  /** The number of rows. */
  int size();

  /** Rows index × {@link #BLOCK} onwards, each free of {@code PolicyRules} flaws. */
  List<Policy> block(int index);

  default int blocks() {
    return (size() + BLOCK - 1) / BLOCK;
  }

  /** A portfolio that is held in memory. */
  static Portfolio of(List<Policy> policies) {
    List<Policy> rows = List.copyOf(policies);
    return new Portfolio() {
      @Override
      public int size() {
        return rows.size();
      }

      @Override
      public List<Policy> block(int index) {
        return rows.subList(index * BLOCK, Math.min(rows.size(), (index + 1) * BLOCK));
      }
    };
  }
}
