package org.riserva.engine.scr;

import java.util.List;
import java.util.Optional;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.regulation.Parameter;
import org.riserva.engine.regulation.RuleSet;

/** The share of its value that one asset loses under the equity and spread shocks. */
public final class AssetShocks {
  private static final int BAND_YEARS = 5;
  private static final int LAST_COLUMN = 5;

  private AssetShocks() {}

  /** The symmetric adjustment within the rule set's bounds (Art. 172(4)). */
  public static double boundedAdjustment(RuleSet rules, double symmetricAdjustment) {
    double bound = rules.value("equity.adjustment_bound");
    return Math.max(-bound, Math.min(bound, symmetricAdjustment));
  }

  /** The fall of Art. 169 for a type of equity, the symmetric adjustment included. */
  public static double equity(
      RuleSet rules, AssetType type, Treatment treatment, double symmetricAdjustment) {
    if (treatment == Treatment.STRATEGIC) {
      return rules.value("equity.shock", "strategic");
    }
    if (treatment == Treatment.LONG_TERM) {
      return rules.value("equity.long_term");
    }
    String key =
        switch (type) {
          case EQUITY_TYPE1 -> "type1";
          case EQUITY_TYPE2 -> "type2";
          case INFRASTRUCTURE_EQUITY -> "infrastructure";
          case INFRASTRUCTURE_CORPORATE_EQUITY -> "infrastructure_corporate";
          default -> throw new IllegalArgumentException(type + " is not equity");
        };
    double adjustment = boundedAdjustment(rules, symmetricAdjustment);
    return Math.min(
        1,
        rules.value("equity.shock", key)
            + rules.value("equity.adjustment_share", key) * adjustment);
  }

  /** The stress a + b × (d − start of band) of Art. 176 and 180. A band includes its upper end. */
  public static double spread(RuleSet rules, Asset debt, double modifiedDuration) {
    Integer step = debt.creditStep();
    String column = step == null ? "unrated" : "step" + Math.min(step, LAST_COLUMN);
    Obligor obligor = Obligor.of(debt);
    if (obligor == Obligor.EXEMPT || (obligor == Obligor.SOVEREIGN && step != null && step <= 1)) {
      return 0;
    }
    String table =
        switch (obligor) {
          case SOVEREIGN -> "spread.sovereign." + column;
          case COVERED -> "spread.covered." + column;
          default -> "spread." + column;
        };
    double duration = Math.max(rules.value("spread.minimum_duration"), modifiedDuration);
    List<Parameter.Value> cells = rules.parameter(table).values();
    int band = Math.min((int) Math.ceil(duration / BAND_YEARS), cells.size() / 2) - 1;
    int start = BAND_YEARS * Math.max(0, band);
    return Math.min(
        1, rules.value(table, "a" + start) + rules.value(table, "b" + start) * (duration - start));
  }

  /** The asset as a claim on a counterparty, if it belongs to the default module. */
  public static Optional<CounterpartyExposure> asExposure(RuleSet rules, Asset asset) {
    boolean defaulted =
        asset.treatment() == Treatment.DEFAULTED && rules.has("default.defaulted_loans");
    if (!defaulted && asset.type() != AssetType.CASH) {
      return Optional.empty();
    }
    boolean bank = asset.treatment() == Treatment.REGULATED_BANK;
    return Optional.of(
        new CounterpartyExposure(
            asset.name(),
            defaulted ? CounterpartyExposure.Kind.DEFAULTED_LOAN : CounterpartyExposure.Kind.CASH,
            asset.marketValue(),
            new CounterpartyExposure.Credit(asset.creditStep(), null, bank),
            CounterpartyExposure.Cover.NONE,
            null));
  }
}
