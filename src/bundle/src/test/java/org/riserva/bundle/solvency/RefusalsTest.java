package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          assets   | equity_type1 | warrant    | assets.csv 3   | warrant
          assets   | 2030-12-31   | 2026-12-31 | assets.csv 2   | has matured
          assets   | -31,3,       | -31,7,     | assets.csv 2   | credit_step
          assets   | ,110000000,  | ,,         | assets.csv 2   | nominal is missing
          assets   | 110000000    | 100        | assets.csv 2   | out of all proportion
          assets   | STATE,PROFIT | STATE,PROF | assets.csv 2   | not a known fund
          assets   | OFFICE,      | bond,      | assets.csv 5   | repeated from row 4
          assets   | own_use      | strategic  | assets.csv 5   | does not apply
          assets   | USD          | dollar     | assets.csv 4   | three letters
          settings | symmetric_adjustment,0.01 | capital_add_on,0 | assets.csv 3 | symmetric_adjustment
          settings | tax_rate,0.25 | volatility_adjustment_2016,0.002 | settings.csv 0 | ultimate_forward_rate
          balance  | 5000000,     | -5000000,  | balance.csv 2  | is negative
          balance  | 5000000,     | 5000000,2  | balance.csv 2  | does not apply
          balance  | share_capital | preference_shares | balance.csv 2 | tier is missing
          balance  | share_capital | tax_net_assets    | balance.csv 4 | deferred tax twice
          """)
  void aFaultIsRefusedByFileAndRow(
      String table, String text, String by, String place, String cause) {
    assertThat(new ClosedFormInsurer(folder).complete().replacing(table, text, by).problems())
        .singleElement()
        .asString()
        .startsWith(place + " ")
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parameters     | parameter,value         | property.shok,0.2   | property.shock
          parameters     | parameter,value         | property.shock,25   | between 0 and 1
          parameters     | parameter,rules,value   | risk_margin.decay,2016,1 | not a parameter
          counterparties | counterparty,type,value | Re,reinsurance,100  | line is missing
          counterparties | counterparty,type,value | Agent,receivable,-1 | is negative
          charges        | risk,gross              | weather,1           | weather
          """)
  void aFaultInAFurtherTable(String table, String header, String row, String cause) {
    assertThat(new ClosedFormInsurer(folder).with(table, header + "\n" + row + "\n").problems())
        .isNotEmpty()
        .allSatisfy(problem -> assertThat(problem).startsWith(table + ".csv 2 ").contains(cause));
  }

  @Test
  void reinsuranceNeedsATariffInItsLineButIsNotBlamedForAFaultyOne() {
    ClosedFormInsurer insurer =
        new ClosedFormInsurer(folder)
            .with("counterparties", "counterparty,type,value,line\nRe,reinsurance,100,other\n")
            .replacing("tariffs", "FIXED,pure_endowment,single,0", "FIXED,pure_endowment,single,x");
    assertThat(insurer.problems()).singleElement().asString().startsWith("tariffs.csv 3 ");

    insurer.replacing("tariffs", "single,x", "single,0").replacing("policies", "2,FIXED", "2,WITH");
    assertThat(insurer.problems()).singleElement().asString().endsWith("has no tariff");
  }

  @Test
  void aFundThatListsNoAssetsNeedsTheSymmetricAdjustmentForItsEquityShare() {
    ClosedFormInsurer insurer =
        new ClosedFormInsurer(folder)
            .withAssets()
            .replacing("assets", "equity_type1", "property")
            .replacing("settings", "symmetric_adjustment,0.01\n", "");

    assertThat(insurer.problems()).singleElement().asString().contains("symmetric_", "UNITS");
  }

  @Test
  void extrapolationNeedsACurveUpToTheLastLiquidPoint() {
    ClosedFormInsurer insurer =
        new ClosedFormInsurer(folder)
            .replacing("curve", "30,", "15,")
            .adding("settings", "ultimate_forward_rate,0.033");

    assertThat(insurer.problems()).singleElement().asString().contains("last liquid point");
  }
}
