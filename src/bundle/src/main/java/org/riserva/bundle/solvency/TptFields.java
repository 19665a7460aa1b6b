package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.engine.asset.SuppliedValues.Shock;

/** The fields of FinDatEx's tripartite template that a look-through needs, by their numbers. */
final class TptFields {
  static final Column<String> PORTFOLIO = Column.text("1_portfolio", "").required();
  static final Column<Double> NET_ASSET_VALUE =
      Column.number("5_net_asset_valuation", "").required();
  static final Column<LocalDate> VALUATION_DATE = Column.date("6_valuation_date", "");
  static final Column<String> CIC = Column.text("12_cic", "").required();
  static final Column<Integer> ZONE = Column.whole("13_economic_zone", "");
  static final Column<String> INSTRUMENT = Column.text("14_instrument", "").required();
  static final Column<String> GROUPING = Column.text("16_grouping_code", "");
  static final Column<Double> NOMINAL = Column.number("19_nominal_amount", "");
  static final Column<String> CURRENCY = Column.text("21_quotation_currency", "").required();
  static final Column<Double> QUOTED_VALUE =
      Column.number("22_valuation_in_quotation_currency", "");
  static final Column<Double> VALUE =
      Column.number("24_valuation_in_portfolio_currency", "").required();
  static final Column<String> RATE_TYPE = Column.text("32_interest_rate_type", "");
  static final Column<Double> COUPON = Column.number("33_coupon_rate", "").between(-5, 100);
  static final Column<Double> MARGIN =
      Column.number("37_interest_rate_margin", "").between(-5, 100);
  static final Column<Integer> FREQUENCY = Column.whole("38_coupon_frequency", "").between(0, 366);
  static final Column<LocalDate> MATURITY = Column.date("39_maturity_date", "");
  static final Column<String> REDEMPTION = Column.text("40_redemption_type", "");
  static final Column<String> OPTION = Column.text("42_callable_putable", "");
  static final Column<LocalDate> OPTION_DATE = Column.date("43_call_put_date", "");
  static final Column<Double> STRIKE = Column.number("45_strike_price", "");
  static final Column<String> ISSUER = Column.text("46_issuer_name", "");
  static final Column<String> GROUP = Column.text("49_issuer_group", "");
  static final Column<String> COUNTRY = Column.text("52_issuer_country", "");
  static final Column<String> COVERED = Column.text("55_covered", "");
  static final Column<String> SECURITISATION = Column.text("56_securitisation", "");
  static final Column<String> GUARANTEED = Column.text("57_state_guarantee", "");
  static final Column<Integer> CREDIT_STEP =
      Column.whole("59_credit_quality_step", "").between(0, 9);
  static final Column<Double> DURATION = Column.number("90_modified_duration", "");
  static final Column<Integer> INFRASTRUCTURE = Column.whole("132_infrastructure", "");

  static final Column<Double> SPREAD_LOSS = Column.number("102_spread", "");

  /** The fund manager's own losses under the shocks, as shares of the net asset value. */
  static final Map<Shock, Column<Double>> LOSSES =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  Shock.INTEREST_UP, Column.number("97_interest_up", ""),
                  Shock.INTEREST_DOWN, Column.number("98_interest_down", ""),
                  Shock.EQUITY_TYPE1, Column.number("99_equity_type1", ""),
                  Shock.EQUITY_TYPE2, Column.number("100_equity_type2", ""),
                  Shock.PROPERTY, Column.number("101_property", ""),
                  Shock.SPREAD, SPREAD_LOSS,
                  Shock.CURRENCY_UP, Column.number("105a_currency_up", ""),
                  Shock.CURRENCY_DOWN, Column.number("105b_currency_down", ""))));

  static final Table TABLE =
      Table.of(
              "tpt",
              "",
              PORTFOLIO,
              NET_ASSET_VALUE,
              VALUATION_DATE,
              CIC,
              ZONE,
              INSTRUMENT,
              GROUPING,
              NOMINAL,
              CURRENCY,
              QUOTED_VALUE,
              VALUE,
              RATE_TYPE,
              COUPON,
              MARGIN,
              FREQUENCY,
              MATURITY,
              REDEMPTION,
              OPTION,
              OPTION_DATE,
              STRIKE,
              ISSUER,
              GROUP,
              COUNTRY,
              COVERED,
              SECURITISATION,
              GUARANTEED,
              CREDIT_STEP,
              DURATION,
              INFRASTRUCTURE)
          .with(List.copyOf(LOSSES.values()));

  private TptFields() {}

  static boolean says(Row row, Column<String> field, String code) {
    return row.get(field, "").equalsIgnoreCase(code);
  }

  /**
   * The nominal amount in the portfolio's currency, with its sign, if the row has what gives it.
   */
  static Optional<Double> nominal(Row row) {
    double quoted = row.get(QUOTED_VALUE, 0.0);
    return row.find(NOMINAL)
        .filter(nominal -> nominal != 0 && quoted != 0)
        .map(nominal -> nominal * row.get(VALUE) / quoted);
  }

  /** Payments a year. Weekly ones count as monthly, and irregular ones as yearly. */
  static int frequency(Row row) {
    int stated = Math.min(12, row.get(FREQUENCY, 1));
    return stated == 0 || 12 % stated != 0 ? 1 : stated;
  }
}
