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
  /** A claim on an unrated bank that meets its capital rules (Art. 180(8), 186(5), 199(7)). */
  REGULATED_BANK,
  /** A defaulted or forborne loan. */
  DEFAULTED,
  /** Property that the insurer occupies. */
  OWN_USE,
  /** The senior tranche of a simple, transparent and standardised securitisation (Art. 178). */
  STS_SENIOR,
  STS_NON_SENIOR,
  NON_STS_SENIOR,
  NON_STS_NON_SENIOR,
  RESECURITISATION;

  public boolean suits(AssetType type) {
    return switch (this) {
      case ORDINARY -> type != AssetType.SECURITISATION;
      case STRATEGIC, LONG_TERM -> type.isEquity();
      case SUPRANATIONAL, NON_EEA, FOREIGN_CURRENCY -> type == AssetType.GOVERNMENT_BOND;
      case REGULATED_BANK -> type.isClaimOnCompany();
      case DEFAULTED -> type == AssetType.LOAN || type == AssetType.MORTGAGE;
      case OWN_USE -> type == AssetType.PROPERTY;
      case STS_SENIOR, STS_NON_SENIOR, NON_STS_SENIOR, NON_STS_NON_SENIOR, RESECURITISATION ->
          type == AssetType.SECURITISATION;
    };
  }
}
