package org.riserva.engine.asset;

import org.jspecify.annotations.Nullable;

/**
 * One holding. Amounts are in the reporting currency, whatever the asset's own.
 *
 * @param fund the fund that holds it; absent for the shareholders' own
 * @param issuer the corporate group, or the building; absent if the asset is a name of its own
 * @param marketValue with accrued interest
 * @param bond present exactly for the {@linkplain AssetType#isDebt debt} types
 * @param creditStep 0 (best) to 6; absent if unrated
 * @param modifiedDuration in years; absent to have it computed
 */
public record Asset(
    String id,
    @Nullable String fund,
    AssetType type,
    Treatment treatment,
    @Nullable String issuer,
    String currency,
    double marketValue,
    @Nullable Bond bond,
    @Nullable Integer creditStep,
    @Nullable Double modifiedDuration) {

  public static final int WORST_CREDIT_STEP = 6;

  public Asset {
    if (type.isDebt() != (bond != null) || !treatment.suits(type)) {
      throw new IllegalArgumentException("the terms of asset " + id + " do not suit its type");
    }
  }

  /** The name under which exposures are added up. */
  public String name() {
    return issuer == null ? id : issuer;
  }
}
