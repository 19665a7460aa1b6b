package org.riserva.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.valuation.PolicyOutput;

/**
 * A sound bundle with two rows or more in each kind of table, as CSV texts by the tables' names.
 */
final class EveryTable {
  private EveryTable() {}

  static Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(
        "settings",
        """
        setting,value
        entity,Società Generica
        valuation_date,2026-09-30
        currency,EUR
        paths,128
        seed,7
        rate_speed,0.2
        rate_mean,0.035
        rate_volatility,0.06
        rate_start,0.024
        earned_premiums,12500.5
        earned_premiums_previous,12000
        tax_rate,0.24
        """);
    texts.put("mapping", "table,from,to\npolicies,number,policy\npolicies,branch,\n");
    texts.put(
        "policies",
        """
        number,tariff,sex,birth_date,issue_date,entry_age,duration,term,sum_insured,currency,branch
        P1,SAVE,M,1970-03-15,2020-09-20,,,8,20000.5,EUR,North
        P2,OWN,F,1980-11-23,2018-04-14,,,10,1000.25,EUR,South
        P3,COVER,F,,,45,0.5,20,150000,,South
        P4,PENSION,M,1960-12-31,2025-12-31,,,,1200,,North
        """);
    texts.put(
        "tariffs",
        """
        tariff,product,premium,technical_rate,participation,fund,first_order_table,second_order_table
        SAVE,endowment,single,0.03,0.8,BONDS,SI81,SHIFTED
        OWN,pure_endowment,single,0.015,,BOOKS,PLAIN,PLAIN
        COVER,term,single,0.01,,,CHOSEN,NATIONAL
        PENSION,annuity,single,0.02,,,BORN,WIDE
        """);
    texts.put(
        "funds",
        """
        fund,equity_share,bond_duration,recent_return,accounting,cash_share,reinvestment_term,target_spread,profit_reserve,profit_reserve_years
        BONDS,0,3.5,0.03,,,,,,
        BOOKS,,,0.025,book,0.05,7,-0.002,12.5,8
        """);
    texts.put("dynamic_surrenders", "tariff,gap,rate\nOWN,-0.035,0.25\nOWN,0.005,-0.015\n");
    texts.put("surrenders", "tariff,year,rate,charge\nOWN,1,0.05,0.04\nOWN,2,0.035,0.015\n");
    texts.put(
        "commissions", "tariff,year,on_premium,on_reserve\nOWN,1,0.5,0.001\nOWN,2,0.025,0.0035\n");
    texts.put("factors", "tariff,year,full,base\nSAVE,1,0.98,0.97\nSAVE,2,0.96,0.94\n");
    texts.put("curve", "maturity,rate\n1,0.02\n10,0.03\n");
    texts.put("quotes", "instrument,maturity,rate\nswap,2,0.025\nswap,10,0.031\n");
    texts.put(
        "rate_history",
        rows(
            "date,rate",
            2000,
            2014,
            year ->
                "-01-31,"
                    + decimal(0.03 + 0.02 * StrictMath.pow(0.8, year - 2000) + year % 2 * 0.001)));
    texts.put("real_curve", "maturity,rate\n1,0.005\n10,0.0075\n");
    texts.put(
        "assets",
        """
        asset,type,issuer,market_value,nominal,coupon,maturity_date,credit_step,fund,book_value
        A1,government_bond,State,90000.5,90000,0.03,2032-07-15,0,,
        A2,corporate_bond,Müller AG,20100,20000,0.035,2030-01-20,2,,
        A9,cash,Bank,1050.25,,,,,BOOKS,1050.25
        """);
    texts.put(
        "counterparties",
        "counterparty,type,value\nRe,reinsurance,0\nAgents,receivable,310.5\nHolders,receivable,20.75\n");
    texts.put("balance", "item,amount\nshare_capital,45000.5\nshare_premium,1300\n");
    texts.put("charges", "risk,gross,net\nhealth,100.5,90\ndisability,20.25,20\n");
    texts.put(
        "treaties",
        "treaty,counterparty,tariff,type,share\nFirst,Re,COVER,quota_share,0.25\nSecond,Re,OWN,quota_share,0.5\n");
    texts.put(
        "provisions",
        "provision,line,best_estimate,capital_at_risk,earned_premiums,earned_premiums_previous\nWaiver,health,980.5,5000,90,80\nGroup,health,490.25,0,70,60\n");
    texts.put("provision_flows", "provision,year,benefits\nWaiver,1,1000.5\nGroup,1,500.25\n");
    texts.put(
        "provision_shocks", "provision,risk,gross\nWaiver,spread,900.5\nGroup,spread,460.25\n");
    texts.put("transitionals", "line,difference\nother,1600.5\nwith_profit,320.25\n");
    texts.put(
        "parameters",
        "parameter,value,reason\nintangible.shock,0.75,A trial\nextrapolation.least_alpha,0.06,Another\n");
    texts.put(
        "new_policies",
        "policy,tariff,sex,age,term,sum_insured\nN1,OWN,F,40,10,1000.5\nN2,OWN,M,50,5,2000\n");
    texts.put(
        "mortality_bases",
        """
        table,source,age_shift_table,layout
        SHIFTED,SI92,SHIFTS,
        CHOSEN,SELECT,,entry_age
        BORN,YEARS,,birth_year
        """);
    texts.put("mortality_SHIFTS", "birth_year,shift_male,shift_female\n1950,1,0\n1960,-1,-2\n");
    texts.put("mortality_PLAIN", byAge("age,qx_male,qx_female", 1, 0.6));
    texts.put("mortality_COLUMNS", byAge("age,WIDEM,WIDEF", 0.9, 0.5));
    texts.put("mortality_SELECT", byAge("age,1,2,ultimate", 0.6, 1.05, 1));
    texts.put("mortality_YEARS", byAge("age,1959,1960,1961", 1, 0.98, 0.96));
    texts.put(
        "mortality_NATIONAL", ",Males,,Females,\n" + byAge("age,mx,qx,mx,qx", 1.01, 1, 0.71, 0.7));
    return texts;
  }

  private static String byAge(String headings, double... factors) {
    return rows(
        headings,
        20,
        100,
        age ->
            Arrays.stream(factors)
                .mapToObj(factor -> "," + decimal(factor * 0.00005 * StrictMath.pow(1.095, age)))
                .collect(Collectors.joining()));
  }

  private static String rows(String headings, int first, int last, IntFunction<String> rest) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(key -> key + rest.apply(key) + "\n")
        .collect(Collectors.joining("", headings + "\n", ""));
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.6f", value);
  }

  /** Each text as a CSV file. */
  static Map<String, byte[]> files(Map<String, String> texts) {
    Map<String, byte[]> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name + ".csv", text.getBytes(UTF_8)));
    return files;
  }

  /** Opens the files as a zip, and hands the bundle to a reader. */
  static <T> T open(Map<String, byte[]> files, Function<Bundle, T> reader) throws IOException {
    Path zip = Files.write(Files.createTempFile("bundle", ".zip"), Fixtures.zip(files));
    try (Bundle bundle = Bundle.open(zip)) {
      return reader.apply(bundle);
    } finally {
      Files.delete(zip);
    }
  }

  /** The text of results.json. */
  static String results(Bundle bundle) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      ResultsJson.write(
          Engine.run(SmallInsurer.accept(bundle).inputs(), Workers.SINGLE, PolicyOutput.NONE),
          json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json.toString(UTF_8);
  }
}
