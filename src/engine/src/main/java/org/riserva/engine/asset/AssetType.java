package org.riserva.engine.asset;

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
  INTANGIBLE;

  /** Whether it has fixed cash flows, and so a {@link Bond}'s terms. */
  public boolean isDebt() {
    return switch (this) {
      case GOVERNMENT_BOND, CORPORATE_BOND, COVERED_BOND, LOAN, DEPOSIT -> true;
      default -> false;
    };
  }

  public boolean isEquity() {
    return switch (this) {
      case EQUITY_TYPE1, EQUITY_TYPE2, INFRASTRUCTURE_EQUITY, INFRASTRUCTURE_CORPORATE_EQUITY ->
          true;
      default -> false;
    };
  }
}
