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
  /** A holding of 20% or more in another undertaking. */
  PARTICIPATION;

  /** Whether it pays interest and a nominal, and so has a {@link Bond}'s terms. */
  public boolean isDebt() {
    return switch (this) {
      case GOVERNMENT_BOND, CORPORATE_BOND, COVERED_BOND, LOAN, DEPOSIT, MORTGAGE, SECURITISATION ->
          true;
      default -> false;
    };
  }

  public boolean isEquity() {
    return switch (this) {
      case EQUITY_TYPE1,
          EQUITY_TYPE2,
          INFRASTRUCTURE_EQUITY,
          INFRASTRUCTURE_CORPORATE_EQUITY,
          PARTICIPATION ->
          true;
      default -> false;
    };
  }

  public boolean isDerivative() {
    return this == INTEREST_SWAP || this == CURRENCY_FORWARD || this == DERIVATIVE;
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
