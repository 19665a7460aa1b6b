package org.riserva.bundle.solvency;

import org.riserva.bundle.table.Column;

/** Columns of money. */
final class Amounts {
  private Amounts() {}

  /** An amount that cannot be negative. */
  static Column<Double> of(String name, String description) {
    return Column.amount(name, description).atLeast(0);
  }
}
