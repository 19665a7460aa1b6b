package org.riserva.engine.capital;

/**
 * What one risk costs when it moves either way. A gain is negative.
 *
 * @param upSize see {@link RiskMoves.Move#size}
 */
public record RiskLoss(double upSize, double up, double downSize, double down) {

  /** The larger loss, or zero. */
  public double capital() {
    return Math.max(0, Math.max(up, down));
  }
}
