package org.riserva.engine.valuation;

import java.util.List;
import org.riserva.engine.contract.Policy;

/** The figures of one block of policies, in the portfolio's order and each times its count. */
public final class PolicyRows {
  private final List<Policy> policies;
  private final int columns;
  private final double[] values;

  PolicyRows(List<Policy> policies, int columns, double[] values) {
    this.policies = policies;
    this.columns = columns;
    this.values = values;
  }

  public List<Policy> policies() {
    return policies;
  }

  public int columns() {
    return columns;
  }

  public double value(int row, int column) {
    return values[row * columns + column];
  }
}
