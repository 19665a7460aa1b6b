package org.riserva.bundle.solvency;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.extrapolation.RiskFreeTerms.Spreads;

/** The settings from which the insurer's own volatility adjustment of 2027 is computed. */
final class AdjustmentSettings {
  static final Column<Double> SPREAD =
      Column.rate(
              "risk_corrected_spread",
              "EIOPA's for the currency. Asks for the volatility adjustment of 2027 to be computed.")
          .between(-0.02, 0.1);
  private static final Column<Double> COUNTRY_SPREAD =
      Column.rate(
              "country_risk_corrected_spread",
              "EIOPA's for the country, for the euro's macro part. If empty, there is none.")
          .between(-0.02, 0.2);
  private static final Column<Double> DEBT_SHARE =
      Column.rate(
              "country_debt_share",
              "Debt over all assets among that country's insurers, as EIOPA gives it.")
          .between(0, 1);
  private static final Column<Double> RATIO =
      Column.rate(
              "spread_sensitivity_ratio",
              "The insurer's credit spread sensitivity ratio. If empty, the close measures it.")
          .between(0, 1);

  static final List<Column<?>> SETTINGS = List.of(SPREAD, COUNTRY_SPREAD, DEBT_SHARE, RATIO);

  private AdjustmentSettings() {}

  /** Null if they are not given. */
  static @Nullable Spreads read(Tables tables, String currency) {
    Row settings = tables.settings();
    if (SETTINGS.stream().noneMatch(settings::has)) {
      return null;
    }
    settings.require(
        SPREAD, "other settings ask for the volatility adjustment of 2027 to be computed");
    if (settings.has(COUNTRY_SPREAD) || settings.has(DEBT_SHARE)) {
      String why = "the macro part needs both the country's spread and its share of debt";
      settings.require(COUNTRY_SPREAD, why);
      settings.require(DEBT_SHARE, why);
    }
    if (settings.has(COUNTRY_SPREAD) && !currency.equals("EUR")) {
      settings.refuse(COUNTRY_SPREAD, "applies to the euro only");
    }
    if (!tables.has(AssetTable.TABLE)) {
      settings.require(RATIO, "without the table assets it cannot be measured");
    }
    return new Spreads(
        settings.get(SPREAD, 0.0),
        settings.get(COUNTRY_SPREAD, 0.0),
        settings.get(DEBT_SHARE, 0.0),
        settings.find(RATIO).orElse(null));
  }
}
