package org.riserva.engine.asset;

import org.jspecify.annotations.Nullable;

/** The kinds of asset that the standard formula tells apart. */
public enum AssetType {
  GOVERNMENT_BOND,
  CORPORATE_BOND,
  COVERED_BOND,
  LOAN,
  /** A term deposit. Cash at bank is {@link #CASH}. */
  DEPOSIT,
  /** Listed on a regulated market of the EEA or the OECD. */
  EQUITY_TYPE1,
  /** Other shares, commodities, and anything that cannot be looked through. */
  EQUITY_TYPE2,
  INFRASTRUCTURE_EQUITY,
  INFRASTRUCTURE_CORPORATE_EQUITY,
  PROPERTY,
  CASH,
  INTANGIBLE,
  /** Units of a collective fund: one line of the balance sheet, shocked on its holdings. */
  COLLECTIVE_FUND,
  INTEREST_SWAP,
  CURRENCY_FORWARD,
  /** Any other derivative, whose shocked values are supplied. */
  DERIVATIVE,
  /** A note with an embedded derivative, whose shocked values are supplied. */
  STRUCTURED_NOTE,
  /** A retail loan on a home, which meets Art. 191. Any other mortgage is a {@link #LOAN}. */
  MORTGAGE,
  SECURITISATION,
  /** An unlisted holding of 20% or more in an undertaking that is not a financial institution. */
  PARTICIPATION;

  /** Whether it pays interest and a nominal, and so has a {@link Bond}'s terms. */
  public boolean isDebt() {
    return switch (this) {
      case GOVERNMENT_BOND, CORPORATE_BOND, COVERED_BOND, LOAN, DEPOSIT, MORTGAGE, SECURITISATION ->
          true;
      default -> false;
    };
  }

  /** Whether it falls with the shares, as a collective fund does unless it is looked through. */
  public boolean isEquity() {
    return switch (this) {
      case EQUITY_TYPE1,
          EQUITY_TYPE2,
          INFRASTRUCTURE_EQUITY,
          INFRASTRUCTURE_CORPORATE_EQUITY,
          PARTICIPATION,
          COLLECTIVE_FUND ->
          true;
      default -> false;
    };
  }

  public boolean isDerivative() {
    return this == INTEREST_SWAP || this == CURRENCY_FORWARD || this == DERIVATIVE;
  }

  /**
   * The type whose shock it takes: an unlisted participation or an opaque fund is type 2 equity.
   */
  public AssetType shockedAs() {
    return this == PARTICIPATION || this == COLLECTIVE_FUND ? EQUITY_TYPE2 : this;
  }

  /** Whether its debtor can be a bank or an insurer, whose solvency stands in for a rating. */
  public boolean isClaimOnCompany() {
    return switch (this) {
      case CORPORATE_BOND, COVERED_BOND, LOAN, DEPOSIT, CASH, STRUCTURED_NOTE -> true;
      default -> isDerivative();
    };
  }

  /** Whether these are the terms of such an asset. */
  boolean takes(@Nullable Instrument instrument) {
    return switch (this) {
      case COLLECTIVE_FUND -> instrument == null || instrument instanceof LookThrough;
      case INTEREST_SWAP -> instrument instanceof InterestSwap;
      case CURRENCY_FORWARD -> instrument instanceof CurrencyForward;
      case DERIVATIVE, STRUCTURED_NOTE -> instrument instanceof SuppliedValues;
      default -> isDebt() ? instrument instanceof Bond : instrument == null;
    };
  }
}
