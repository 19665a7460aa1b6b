package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.StandardFormula;

/** Collective funds, from the table of holdings and from TPT files. */
class LookThroughTest {
  private static final String LINE =
      "asset,type,market_value,look_through\nUNITS,collective_fund,1000000,";
  private static final String TPT =
      """
      1_Portfolio_identifying_data;3_Portfolio_name;5_Net_asset_valuation;6_Valuation_date;12_CIC_code_of_the_instrument;14_Identification_code;16_Grouping_code;19_Nominal_amount;21_Quotation_currency_(A);22_Market_valuation_(A);24_Market_valuation_(B);32_Interest_rate_type;33_Coupon_rate;37_Interest_rate_margin;38_Coupon_payment_frequency;39_Maturity_date;46_Issuer_name;52_Issuer_country;59_Credit_quality_step;99_SCR_mrkt_eq_type1
      LU01;Mixed;2000000;2026-12-31;IT11;BTP;;800000;EUR;820000;820000;Fixed;3,5;;2;2034-06-01;Italy;IT;3;
      LU01;Mixed;2000000;2026-12-31;US21;FRN;;500000;USD;505000;404000;Floating;4,8;0,6;4;2031-02-15;Lender;US;2;
      LU01;Mixed;2000000;2026-12-31;DE31;SHARE;;;EUR;500000;500000;;;;;;Maker;DE;9;
      LU01;Mixed;2000000;2026-12-31;XL31;PRIVATE;;;EUR;100000;100000;;;;;;Workshop;DE;9;
      LU01;Mixed;2000000;2026-12-31;XT71;CASH;;;EUR;160000;160000;;;;;;Bank;LU;2;
      LU01;Mixed;2000000;2026-12-31;XTE2;FX;G1;-500000;USD;-495000;-396000;;;;;2027-03-31;Dealer;FR;2;
      LU01;Mixed;2000000;2026-12-31;XTE2;FX;G1;400000;EUR;398000;398000;;;;;2027-03-31;Dealer;FR;2;
      LU01;Mixed;2000000;2026-12-31;XTD1;IRS;G2;-600000;EUR;-598000;-598000;Fixed;3;;1;2033-12-31;Dealer;FR;2;
      LU01;Mixed;2000000;2026-12-31;XTD1;IRS;G2;600000;EUR;602000;602000;Floating;2,9;;2;2033-12-31;Dealer;FR;2;
      LU01;Mixed;2000000;2026-12-31;XTC1;PUT;;;EUR;10000;10000;;;;;;Dealer;FR;2;-0,04
      """;

  @TempDir Path folder;

  private ClosedFormInsurer holding(String assets) {
    return ClosedFormInsurer.owing(folder, 1).with("assets", assets + "\n");
  }

  @Test
  void aTptFileEqualsHalfOfItsPositionsListed() {
    Results listed =
        holding(
                """
                asset,type,issuer,currency,market_value,nominal,coupon,coupon_frequency,maturity_date,credit_step,country,coupon_type,floating_margin,side,floating_rate,floating_frequency
                BTP,government_bond,Italy,EUR,410000,400000,3.5%,2,2034-06-01,3,IT,,,,,
                FRN,corporate_bond,Lender,USD,202000,200000,4.8%,4,2031-02-15,2,US,floating,0.6%,,,
                SHARE,equity_type1,Maker,EUR,250000,,,,,,,,,,,
                PRIVATE,equity_type2,Workshop,EUR,50000,,,,,,,,,,,
                CASH,cash,Bank,EUR,80000,,,,,2,,,,,,
                FX,currency_forward,Dealer,USD,1000,200000,,,2027-03-31,2,,,,sell,,
                IRS,interest_swap,Dealer,EUR,2000,300000,3%,1,2033-12-31,2,,,,payer,2.9%,2
                PUT,derivative,Dealer,EUR,5000,,,,,2,,,,,,""")
            .with("shocked_values", "asset,shock,value\nPUT,equity_type1,45000\n")
            .close();

    Results through = holding(LINE + "lu01").with("manager's file", TPT).close();

    InvestmentPropertiesTest.assertSameCharges(through, listed);
    assertThat(through.warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).startsWith("USD has no curve"));
  }

  @Test
  void aPositionThatCannotBeValuedIsNamedAndSpoilsNothing() {
    ClosedFormInsurer insurer =
        holding(LINE + "LU01")
            .with(
                "tpt_mixed",
                TPT.replace("-0,04", "")
                    .replace("2034-06-01", "9999-12-31")
                    .replace("Floating;4,8", "Floating;"));

    assertThat(insurer.warnings())
        .anyMatch(warning -> warning.contains("\"FRN\": debt has no coupon rate"))
        .anyMatch(
            warning ->
                warning.startsWith(
                    "tpt_mixed.csv 2 \"BTP\": debt has neither maturity nor duration"))
        .anyMatch(
            warning ->
                warning.startsWith(
                    "tpt_mixed.csv 11 \"PUT\": a derivative or short position cannot be revalued"));
  }

  @Test
  void aBadCellOfATptFileIsRefusedByItsRow() {
    assertThat(holding(LINE + "LU01").with("tpt", TPT.replace("DE31", "shares")).problems())
        .singleElement()
        .asString()
        .startsWith("tpt.csv 4 12_cic \"shares\"");
  }

  /** Each of the publisher's made-up funds has 50% French debt, 30% listed shares and 20% cash. */
  @ParameterizedTest
  @CsvSource({"01_clean.xlsx, FR0010000001", "12_multi_fund_clean.xlsx, LU0010000003"})
  void thePublishedExamplesAreRead(String name, String code) {
    Path file = Path.of(System.getProperty("riserva.data", ""), "tpt", name);
    assumeTrue(Files.exists(file), "the TPT examples are not at hand");

    StandardFormula result = holding(LINE + code).withFile(file).close().standardFormula();

    assertThat(result.market().gross().equity()).isCloseTo(0.4 * 300_000, within(1e-6));
    assertThat(result.market().gross().spread()).isZero();
    assertThat(result.requirement().counterparty().type1()).isCloseTo(200_000, within(1e-6));
  }

  @Test
  void aFundWithinAFundIsLookedThroughAndWhatIsUnknownIsType2Equity() {
    ClosedFormInsurer insurer =
        holding(LINE)
            .with(
                "holdings",
                "collective_fund,asset,type,market_value,net_asset_value\nUNITS,INNER,collective_fund,600000,50\nUNITS,OPAQUE,collective_fund,100000,\nINNER,TOWER,property,50,\n");
    Results results = insurer.close();

    assertThat(results.standardFormula().market().gross().property())
        .isCloseTo(150_000, within(1e-6));
    assertThat(results.standardFormula().market().gross().equity())
        .isCloseTo(0.5 * 400_000, within(1e-6));
    assertThat(results.solvency2().investments().collectiveFunds().get(0).unknown())
        .isCloseTo(400_000, within(1e-6));
    assertThat(insurer.warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.contains("\"OPAQUE\""))
        .anyMatch(warning -> warning.contains("fall short"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UNITS,A,property,5000000|give its net_asset_value",
        "UNITS,UNITS,collective_fund,1000000|holds itself"
      })
  void holdingsThatCannotBeTheFundsAreRefused(String row, String cause) {
    assertThat(
            holding(LINE)
                .with("holdings", "collective_fund,asset,type,market_value\n" + row + "\n")
                .problems())
        .singleElement()
        .asString()
        .contains(cause);
  }
}
