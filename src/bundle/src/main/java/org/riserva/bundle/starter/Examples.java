package org.riserva.bundle.starter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The made-up insurer in the starter workbook: a policy of each main kind. */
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
      initial_sum_insured,net_premium,gross_premium,guaranteed_amount,status,guarantee_years,\
      second_sex,second_birth_date,reversion,part_of
      A-001,SAVINGS,female,1986-04-14,2013-07-08,26,,,60740,59400,1774.2,1920.11,,,,,,,
      A-002,SAVINGS,male,1974-08-05,2012-05-31,18,,,21400,,,,,paid_up,,,,,
      A-003,LIFELONG,male,1982-10-21,2021-08-22,,22,,39910,39600,1303.62,1451.45,,,,,,,
      A-004,COVER,male,1988-06-19,2021-11-16,23,15,,204750,,535.32,688.01,,,,,,,
      A-005,PENSION,female,1957-03-14,2022-04-01,,,,7200,,,,,,10,male,1955-06-02,0.6,
      A-006,DEFERRED,male,1965-05-23,2011-11-17,,21,21,3390,3120,1894.88,2042.53,,,10,,,,
      A-007,PLAN,female,1973-02-11,2022-07-11,24,,,7190,,,1680,,,,,,,
      A-008,CAPITAL,male,1983-12-05,2024-01-18,15,,,31800,,,,,,,,,,
      A-008-U,INVEST,male,1983-12-05,2024-01-18,15,,,21500,,,,20000,,,,,,A-008
      """;

  private static final String TARIFFS =
      """
      tariff,product,premium,technical_rate,participation,fund,first_order_table,\
      second_order_table,second_order_scale,surrender_rate,surrender_discount,management_fee,\
      annual_expense,frequency,claim_timing,cover,loan_rate,death_cover,annuity_payment,escalation,\
      surrender_basis,paid_up_rate,claim_expense,allocation_rate,policy_fee
      SAVINGS,endowment,constant,0.02,0.8,SEGREGATED,SI81,SI92,0.7,0.04,0.025,,45,12,month_end,\
      ,,,,,,0.02,60,,
      LIFELONG,whole_life,constant,0.015,0.8,SEGREGATED,SI81,SI92,0.7,0.035,0.025,,45,4,month_end,\
      ,,,,,,,60,,
      COVER,term,constant,0.02,,,SI81,SI92,0.7,0.06,,,45,12,month_end,\
      loan,0.035,,,,,,60,,
      PENSION,annuity,single,0.02,,,ANNUITANTS,ANNUITANTS,1.1,,,,45,12,month_end,\
      ,,,advance,0.02,,,,,
      DEFERRED,annuity,constant,0.01,0.8,SEGREGATED,SI92,SI92,0.85,0.02,,,45,12,month_end,\
      ,,premiums,advance,,reserve,,,,
      PLAN,unit_linked,constant,,,BALANCED,SI81,SI92,0.7,0.05,,0.012,45,12,month_end,\
      ,,,,,,0.04,60,0.96,24
      CAPITAL,endowment,single,0.01,0.85,SEGREGATED,SI81,SI92,0.7,0.05,,,30,,month_end,\
      ,,,,,reserve,,60,,
      INVEST,unit_linked,single,,,BALANCED,SI81,SI92,0.7,0.05,0.01,0.015,,,month_end,\
      ,,,,,,,,,
      """;

  private static final String COMMISSIONS =
      """
      tariff,year,on_premium,on_reserve
      SAVINGS,1,0.4,
      SAVINGS,2,0.1,
      SAVINGS,3,0.02,
      LIFELONG,1,0.4,
      LIFELONG,2,0.1,
      LIFELONG,3,0.02,
      COVER,1,0.6,
      COVER,2,0.08,
      DEFERRED,1,0.03,
      PLAN,1,0.03,
      INVEST,1,,0.003
      """;

  private static final String SURRENDERS =
      """
      tariff,year,rate,charge
      CAPITAL,1,0.02,0.03
      CAPITAL,2,0.03,0.02
      CAPITAL,3,0.04,0.01
      CAPITAL,4,,0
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
    tables.put("commissions", rows(COMMISSIONS));
    tables.put("surrenders", rows(SURRENDERS));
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
