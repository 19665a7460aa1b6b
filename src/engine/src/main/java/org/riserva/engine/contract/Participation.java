package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * The policyholder's share in the fund's return.
 *
 * @param rate β
 * @param retainedRate the least yearly return that the insurer keeps, if the tariff has one
 */
public record Participation(double rate, @Nullable Double retainedRate) {

  /** βI, or min(βI, I − retained), for a fund's return I over a policy year. */
  public double share(double fundReturn) {
    double share = rate * fundReturn;
    return retainedRate == null ? share : Math.min(share, fundReturn - retainedRate);
  }
}
