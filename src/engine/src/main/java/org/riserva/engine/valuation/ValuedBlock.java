package org.riserva.engine.valuation;

/** What valuing one block of policies gives. Its arrays are not copied. */
public final class ValuedBlock {
  private final double[][] sums;
  private final byte[] rows;

  public ValuedBlock(double[][] sums, byte[] rows) {
    this.sums = sums;
    this.rows = rows;
  }

  /** The plan's figures, by tariff; empty for a tariff without rows in the block. */
  public double[][] sums() {
    return sums;
  }

  /** Each policy's figures, as the output encoded them. */
  public byte[] rows() {
    return rows;
  }
}
