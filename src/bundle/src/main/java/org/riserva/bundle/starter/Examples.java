package org.riserva.bundle.starter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The made-up insurer in the starter workbook: one tariff and one policy of each main product. */
final class Examples {
  static final String MORTALITY_SHEET = "mortality ANNUITANTS";

  private static final String SETTINGS =
      """
      setting,value
      entity,Made-up Life
      valuation_date,2026-09-30
      currency,EUR
      paths,10000
      seed,1
      rate_speed,0.2
      rate_mean,0.035
      rate_volatility,0.05
      rate_start,0.022
      rate_mean_real_world,0.03
      equity_volatility,0.18
      equity_correlation,-0.1
      equity_drift,0.06
      mortality_volatility,0.03
      expense_inflation,0.02
      """;

  private static final String POLICIES =
      """
      policy,tariff,sex,birth_date,issue_date,term,premium_term,deferment,sum_insured,\
      initial_sum_insured,net_premium,gross_premium,guaranteed_amount
      A-001,SAVINGS,female,1978-04-17,2016-05-02,20,,,54200,,2230,2480,
      A-002,CAPITAL,male,1969-11-23,2021-02-15,12,,,31800,,,,
      A-003,LIFELONG,male,1972-08-30,2014-10-01,,25,,63100,60000,1490,1690,
      A-004,COVER,female,1988-01-09,2023-06-20,15,,,200000,,290,380,
      A-005,PENSION,female,1957-03-14,2022-04-01,,,,7200,,,,
      A-006,INVEST,male,1983-12-05,2024-01-18,15,,,42700,,,,40000
      """;

  private static final String TARIFFS =
      """
      tariff,product,premium,technical_rate,participation,fund,first_order_table,\
      second_order_table,second_order_scale,surrender_rate,surrender_discount,management_fee,\
      annual_expense
      SAVINGS,endowment,indexed,0.02,0.8,SEGREGATED,SI81,SI92,0.7,0.04,0.015,,30
      CAPITAL,pure_endowment,single,0.01,0.85,SEGREGATED,SI81,SI92,0.7,0.03,0.01,,30
      LIFELONG,whole_life,constant,0.015,0.8,SEGREGATED,SI81,SI92,0.7,0.03,0.02,,30
      COVER,term,constant,0.02,,,SI81,SI92,0.6,0.05,,,25
      PENSION,annuity,single,0.01,0.9,SEGREGATED,ANNUITANTS,ANNUITANTS,1.1,,,,45
      INVEST,unit_linked,single,0,,BALANCED,SI81,SI92,0.7,0.05,0.01,0.012,35
      """;

  private static final String FUNDS =
      """
      fund,equity_share,bond_duration,recent_return
      SEGREGATED,0.05,5,0.028
      BALANCED,0.45,4,0.051
      """;

  private static final String CURVE =
      """
      maturity,rate
      1,0.022
      2,0.023
      5,0.025
      10,0.028
      20,0.03
      50,0.031
      """;

  private Examples() {}

  /** The rows of each table that has an example, each by column, in the order of the sheets. */
  static Map<String, List<Map<String, String>>> tables() {
    Map<String, List<Map<String, String>>> tables = new LinkedHashMap<>();
    tables.put("settings", rows(SETTINGS));
    tables.put("policies", rows(POLICIES));
    tables.put("tariffs", rows(TARIFFS));
    tables.put("funds", rows(FUNDS));
    tables.put("curve", rows(CURVE));
    tables.put(MORTALITY_SHEET, rows(mortality()));
    return tables;
  }

  /** Makeham's law, with women four years younger than men. */
  private static String mortality() {
    StringBuilder table = new StringBuilder("age,qx_male,qx_female\n");
    for (int age = 18; age <= 115; age++) {
      table.append(age + "," + deathRate(age) + "," + deathRate(age - 4) + "\n");
    }
    return table.toString();
  }

  private static String deathRate(int age) {
    double force = 0.0002 + 0.000008 * StrictMath.exp(0.105 * age);
    return new BigDecimal(-StrictMath.expm1(-force), new MathContext(4)).toPlainString();
  }

  private static List<Map<String, String>> rows(String table) {
    List<String[]> lines = table.lines().map(line -> line.split(",", -1)).toList();
    return lines.stream().skip(1).map(cells -> byColumn(lines.get(0), cells)).toList();
  }

  private static Map<String, String> byColumn(String[] headings, String[] cells) {
    Map<String, String> row = new LinkedHashMap<>();
    for (int i = 0; i < headings.length; i++) {
      row.put(headings[i], cells[i]);
    }
    return row;
  }
}
