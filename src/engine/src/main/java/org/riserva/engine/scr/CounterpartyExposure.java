package org.riserva.engine.scr;

import org.jspecify.annotations.Nullable;

/**
 * A claim on a counterparty.
 *
 * @param value on the balance sheet; for reinsurance, the recoverables after expected default
 * @param line the business that reinsurance covers; absent for other kinds
 */
public record CounterpartyExposure(
    String name,
    Kind kind,
    double value,
    Credit credit,
    Cover cover,
    @Nullable LineOfBusiness line) {

  /** The kinds of Art. 189. */
  public enum Kind {
    CASH,
    REINSURANCE,
    DERIVATIVE,
    /** Due from policyholders or intermediaries. */
    RECEIVABLE,
    /** Due from intermediaries for more than three months. */
    OVERDUE_RECEIVABLE,
    TRADE_RECEIVABLE,
    DEFAULTED_LOAN,
    /** A retail loan on a home (Art. 191). */
    MORTGAGE,
    /** What the books call other assets, which no other module covers (Art. 189(3)). */
    OTHER_ASSET;

    public boolean isType1() {
      return this == CASH || this == REINSURANCE || this == DERIVATIVE;
    }

    /** Whether it passes, with the policies, to the buyer that the risk margin imagines. */
    public boolean followsPolicies() {
      return this == REINSURANCE || this == RECEIVABLE || this == OVERDUE_RECEIVABLE;
    }
  }

  /**
   * What is known of the counterparty. The first of these that is given sets its probability of
   * default (Art. 199).
   *
   * @param solvencyRatio of an insurer that covers its MCR: 1.5 for 150%
   * @param regulatedBank whether it is a bank that meets its capital rules
   */
  public record Credit(
      @Nullable Integer step, @Nullable Double solvencyRatio, boolean regulatedBank) {
    public static final Credit UNRATED = new Credit(null, null, false);
  }

  /**
   * The terms that bear on the loss given default (Art. 192).
   *
   * @param riskMitigation the capital relief that it gives
   * @param collateral its risk-adjusted value; for a defaulted loan, the expected recoveries
   * @param pledgedShare the share of a reinsurer's assets that is pledged
   */
  public record Cover(double riskMitigation, double collateral, double pledgedShare) {
    public static final Cover NONE = new Cover(0, 0, 0);
  }
}
