package org.riserva.engine.solvency;

import org.riserva.engine.scr.LineOfBusiness;

/**
 * The expected profit in the future premiums of one homogeneous risk group (Art. 260), gross of
 * reinsurance.
 *
 * @param difference its best estimate if no more premiums were paid, less the true one
 */
public record RiskGroup(String name, LineOfBusiness line, double difference) {
  /** A group's loss offsets no other's profit. */
  public double expectedProfit() {
    return Math.max(0, difference);
  }
}
