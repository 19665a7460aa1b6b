package org.riserva.engine.asset;

/** A fact about an asset, beyond its type, that changes its capital charge or its template row. */
public enum Treatment {
  ORDINARY,
  /** A strategic participation (Art. 171). */
  STRATEGIC,
  /** Long-term equity (Art. 171a). */
  LONG_TERM,
  /** Debt of the ECB, a listed development bank or an international body (Art. 180(2)). */
  SUPRANATIONAL,
  /** Debt of a state outside the EEA, in its own currency (Art. 180(3)). */
  NON_EEA,
  /** Debt of a state in a currency other than its own, which is charged as a company's. */
  FOREIGN_CURRENCY,
  /** Cash at an unrated bank that meets its capital rules (Art. 199). */
  REGULATED_BANK,
  /** A defaulted or forborne loan. */
  DEFAULTED,
  /** Property that the insurer occupies. */
  OWN_USE;

  public boolean suits(AssetType type) {
    return switch (this) {
      case ORDINARY -> true;
      case STRATEGIC, LONG_TERM -> type.isEquity();
      case SUPRANATIONAL, NON_EEA, FOREIGN_CURRENCY -> type == AssetType.GOVERNMENT_BOND;
      case REGULATED_BANK -> type == AssetType.CASH;
      case DEFAULTED -> type == AssetType.LOAN;
      case OWN_USE -> type == AssetType.PROPERTY;
    };
  }
}
