package org.riserva.bundle.analysis;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.analysis.AnalysisOptions;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.profit.RiskAdjusted;
import org.riserva.engine.risk.Confidence;

/** Reads which of the further analyses are wanted. Each is off unless a setting asks for it. */
public final class AnalysisReader {
  private static final Column<Boolean> SENSITIVITIES =
      Column.flag(
          "sensitivities",
          "Adds rate sensitivity, stochastic duration and equity delta by tariff.");
  private static final Column<Boolean> ASSET_LIABILITY =
      Column.flag(
          "asset_liability",
          "Adds the asset-liability table and its value at risk. It needs the assets.");
  private static final Column<Double> VAR_LEVEL =
      Column.rate("var_level", "The level of the values at risk. Empty means 99%.")
          .between(0.51, 0.9999);
  private static final Column<Integer> VAR_DAYS =
      Column.whole(
              "var_days",
              "The asset-liability horizon in trading days, 250 to a year. Empty means 10.")
          .between(1, 2500);
  private static final Column<Double> RUN_OFF_RATE =
      yearly("run_off_rate", "Adds the provision's run-off, at this flat rate and under CIR.");
  private static final Column<Boolean> ANNUAL_PROFITS =
      Column.flag("annual_profits", "Adds the annual profits by source (the Homans formula).");
  private static final Column<Double> SCENARIO_RETURN =
      yearly(
          "scenario_return",
          "Adds the value in force by risk-adjusted discounting, with this yearly return on every fund.");
  private static final Column<Double> RISK_DISCOUNT_RATE =
      yearly(
          "risk_discount_rate", "The yearly rate at which that scenario's profits are discounted.");
  private static final Column<Boolean> VALUATION_RATES =
      Column.flag(
          "valuation_rates", "Adds each participating tariff's term structure of valuation rates.");

  private static final Column<Boolean> RATIONAL_SURRENDER =
      Column.flag(
          "rational_surrender",
          "Adds the surrender option under rational exercise, which follows each policy along paths and so is slow.");

  public static final Subject SUBJECT =
      new Subject(
          "Further analyses",
          List.of(
              SENSITIVITIES,
              ASSET_LIABILITY,
              VAR_LEVEL,
              VAR_DAYS,
              RUN_OFF_RATE,
              ANNUAL_PROFITS,
              SCENARIO_RETURN,
              RISK_DISCOUNT_RATE,
              VALUATION_RATES,
              RATIONAL_SURRENDER),
          List.of(NewPolicyTable.TABLE));

  private AnalysisReader() {}

  /**
   * Reads the options. The tariffs of their new policies need market settings like any in use.
   *
   * @param date the valuation date; null if it is faulty, and only the cells can be checked
   */
  public static AnalysisOptions read(
      Tables tables, Codes<Tariff> tariffs, @Nullable LocalDate date) {
    Row settings = tables.settings();
    Confidence confidence =
        new Confidence(
            settings.get(VAR_LEVEL, Confidence.DEFAULT.level()),
            settings.get(VAR_DAYS, Confidence.DEFAULT.days()));
    return new AnalysisOptions(
        settings.get(SENSITIVITIES, false),
        settings.get(ASSET_LIABILITY, false),
        confidence,
        settings.find(RUN_OFF_RATE).orElse(null),
        settings.get(ANNUAL_PROFITS, false),
        scenario(settings).orElse(null),
        settings.get(VALUATION_RATES, false),
        settings.get(RATIONAL_SURRENDER, false),
        NewPolicyTable.read(tables, tariffs, date));
  }

  private static Optional<RiskAdjusted.Scenario> scenario(Row settings) {
    if (!settings.has(SCENARIO_RETURN) && !settings.has(RISK_DISCOUNT_RATE)) {
      return Optional.empty();
    }
    String why = "risk-adjusted discounting needs both a return and a discount rate";
    Optional<Double> fundReturn = settings.require(SCENARIO_RETURN, why);
    return settings
        .require(RISK_DISCOUNT_RATE, why)
        .flatMap(rate -> fundReturn.map(earned -> new RiskAdjusted.Scenario(earned, rate)));
  }

  private static Column<Double> yearly(String name, String description) {
    return Column.rate(name, description).between(-0.1, 0.5);
  }
}
