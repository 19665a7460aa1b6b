package org.riserva.engine.ownfunds;

import org.riserva.engine.ownfunds.Accounts.Item;
import org.riserva.engine.regulation.RuleSet;

/**
 * Own funds by item and tier, before the limits.
 *
 * @param reconciliationReserve the excess of assets, less own shares, foreseeable dividends and the
 *     other items of equity (Art. 70)
 * @param basic all but the ancillary funds
 */
public record OwnFunds(
    double shareCapital,
    double sharePremium,
    double initialFund,
    double surplusFunds,
    Tiers preferenceShares,
    double reconciliationReserve,
    Tiers subordinatedDebt,
    double netDeferredTaxAssets,
    double foreseeableDividends,
    Tiers basic,
    Tiers ancillary) {
  private static final String LIMITS = "own_funds.limits";

  public static OwnFunds of(BalanceSheet sheet, Accounts accounts) {
    double capital = accounts.amount(Item.SHARE_CAPITAL);
    double premium = accounts.amount(Item.SHARE_PREMIUM);
    double initial = accounts.amount(Item.INITIAL_FUND);
    double surplus = accounts.amount(Item.SURPLUS_FUNDS);
    double dividends = accounts.amount(Item.FORESEEABLE_DIVIDENDS);
    double taxAssets = Math.max(0, -sheet.netDeferredTaxLiability());
    Tiers preference = accounts.tiers(Item.PREFERENCE_SHARES);
    Tiers subordinated = accounts.tiers(Item.SUBORDINATED_DEBT);
    double unrestricted =
        sheet.excess()
            - sheet.amount(Position.OWN_SHARES)
            - dividends
            - preference.total()
            - taxAssets;
    return new OwnFunds(
        capital,
        premium,
        initial,
        surplus,
        preference,
        unrestricted - capital - premium - initial - surplus,
        subordinated,
        taxAssets,
        dividends,
        new Tiers(unrestricted, 0, 0, taxAssets).plus(preference).plus(subordinated),
        accounts.tiers(Item.ANCILLARY_FUNDS));
  }

  public Tiers availableForScr() {
    return basic.plus(ancillary);
  }

  public Tiers availableForMcr() {
    return new Tiers(basic.unrestricted(), basic.restricted(), basic.tier2(), 0);
  }

  /** What the limits of Art. 82(1) and (3) admit, in the order of EIOPA's own checks. */
  public Tiers eligibleForScr(RuleSet rules, double scr) {
    double lowerTiers = rules.value(LIMITS, "lower_tiers") * scr;
    Tiers available = availableForScr();
    Tiers upper = upToTier2(rules, available, lowerTiers);
    double room = Math.min(rules.value(LIMITS, "tier3") * scr, lowerTiers - upper.tier2());
    return upper.plus(Tiers.of(Tier.THREE, Math.min(available.tier3(), room)));
  }

  /** What the limits of Art. 82(2) and (3) admit. */
  public Tiers eligibleForMcr(RuleSet rules, double mcr) {
    return upToTier2(rules, availableForMcr(), rules.value(LIMITS, "mcr_tier2") * mcr);
  }

  /** Restricted tier 1 above its limit moves down to tier 2. */
  private static Tiers upToTier2(RuleSet rules, Tiers available, double tier2Limit) {
    double share = rules.value(LIMITS, "restricted");
    double restricted =
        Math.min(
            available.restricted(), share / (1 - share) * Math.max(0, available.unrestricted()));
    double tier2 = Math.min(tier2Limit, available.tier2() + available.restricted() - restricted);
    return new Tiers(available.unrestricted(), restricted, tier2, 0);
  }
}
