package org.riserva.bundle.solvency;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.CounterpartyRisk;
import org.riserva.engine.scr.MarketRisk;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.Check;

/** The articles on assets, each on a bundle whose figure is worked by hand. The curve is at 3%. */
class AssetLawTest {
  private static final Offset<Double> EURO = within(1.0);
  private static final String DEBT =
      "asset,type,market_value,nominal,maturity_date,modified_duration,";

  @TempDir Path folder;

  private ClosedFormInsurer holding(String assets) {
    return ClosedFormInsurer.owing(folder, 1).with("assets", assets + "\n");
  }

  private static MarketRisk.Charges market(ClosedFormInsurer insurer) {
    return insurer.close().standardFormula().market().gross();
  }

  private static CounterpartyRisk defaults(StandardFormula result) {
    return result.requirement().counterparty();
  }

  @Test
  void sharesAreOfStepFiveWhateverTheirIssuersRating() {
    assertThat(
            market(holding("asset,type,market_value,credit_step\nS,equity_type1,1000000,1"))
                .concentration())
        .isCloseTo(0.73 * 985_000, EURO);
  }

  @Test
  void anUnratedBankAMexicanBondAndOtherAssets() {
    ClosedFormInsurer insurer = ClosedFormInsurer.ofCase(folder, "lapse-no-rate");
    assertThat(insurer.warnings())
        .anyMatch(warning -> warning.contains("\"M\": a government bond has no country"));

    StandardFormula result =
        insurer
            .replacing("assets", "treatment", "treatment,country")
            .replacing("assets", ",5,", ",5,regulated_bank,IT")
            .replacing("assets", "3,10,", "3,10,,MX")
            .close()
            .standardFormula();

    // 100% lies 5/27 of the way from step 4, at 95%, to step 3, at 122%.
    assertThat(result.market().gross().spread())
        .isCloseTo(10e6 * (0.225 - 0.1 * 5 / 27) + 2e6, EURO);
    assertThat(result.market().gross().concentration())
        .isCloseTo(9.7e6 * Math.hypot(0.645, 0.27), EURO);
    assertThat(defaults(result).type2()).isCloseTo(750_000, EURO);
  }

  /** In per cent, at a duration of 5. */
  @ParameterizedTest
  @CsvSource({
    "250%, , 5.5, 12",
    "185.5%, , 6.25, 16.5",
    "122%, , 12.5, 27",
    "85%, , 30, 73",
    "50%, , 37.5, 73",
    "250%, 4, 22.5, 73"
  })
  void anUnratedInsurerIsChargedByItsSolvencyRatio(
      String ratio, String step, double spread, double factor) {
    MarketRisk.Charges charges =
        market(
            holding(
                DEBT
                    + "solvency_ratio,credit_step\nB,corporate_bond,1000000,1000000,2032-12-31,5,"
                    + ratio
                    + ","
                    + requireNonNullElse(step, "")));

    assertThat(charges.spread()).isCloseTo(1e4 * spread, EURO);
    assertThat(charges.concentration()).isCloseTo(9850 * factor, EURO);
  }

  /** Step 3 at a duration of 10, in per cent. */
  @ParameterizedTest
  @CsvSource({
    "IT, EUR, 0",
    "PL, PLN, 0",
    "LI, CHF, 0",
    "EU, USD, 0",
    "PL, EUR, 20",
    "IT, USD, 20",
    "GB, EUR, 20",
    "MX, MXN, 10.5",
    "CH, CHF, 10.5"
  })
  void aStateIsExemptOnlyInTheEeaAndInItsOwnCurrency(
      String country, String currency, double spread) {
    assertThat(
            market(
                    holding(
                        DEBT
                            + "credit_step,country,currency\nB,government_bond,1000000,1000000,2036-12-31,10,3,"
                            + country
                            + ","
                            + currency))
                .spread())
        .isCloseTo(1e4 * spread, EURO);
  }

  @Test
  void aGainInOneCurrencyOffsetsNoLossInAnother() {
    ClosedFormInsurer insurer = ClosedFormInsurer.ofCase(folder, "fx-usd");
    Results floored = insurer.close();

    assertThat(floored.standardFormula().market().gross().interest())
        .isCloseTo(14.70e6, within(5e3));
    assertThat(floored.warnings())
        .anyMatch(warning -> warning.message().startsWith("USD has no curve"));
    assertThat(floored.solvency2().templates().checks())
        .filteredOn(check -> check.id().startsWith("BV56"))
        .isNotEmpty()
        .allMatch(Check::holds);
    assertThat(
            market(insurer.with("parameters", "parameter,value\ninterest.floor_by_currency,0\n"))
                .interest())
        .isCloseTo(9.65e6, within(5e3));
  }

  @Test
  void eachCurrencyIsShockedOnItsOwnCurve() {
    ClosedFormInsurer insurer =
        holding(
                "asset,type,currency,market_value,nominal,maturity_date,rating\nB,loan,USD,1000000,1500000,2036-12-31,AA")
            .with("foreign_curves", "currency,maturity,rate\nUSD,1,5%\nUSD,30,5%\n");

    assertThat(market(insurer).interestUp())
        .isCloseTo(1e6 * (1 - Math.pow(1.05 / (1 + 0.05 * 1.42), 10)), EURO);
    assertThat(insurer.warnings()).isEmpty();
  }

  @Test
  void pensionsAndDebtsAreRevaluedAndOwnFundsAreNot() {
    ClosedFormInsurer insurer =
        holding("asset,type,market_value\nC,cash,9000000")
            .with(
                "balance",
                "item,amount,tier,duration,currency\npension_obligations,1000000,,20,\nbank_debt,400000,,0,USD\nsubordinated_debt,5000000,2,10,\n");
    StandardFormula result = insurer.close().standardFormula();

    assertThat(result.market().gross().interestDown())
        .isCloseTo(1e6 * (Math.pow(1.03 / (1 + 0.03 * 0.71), 20) - 1), EURO);
    assertThat(result.market().gross().currency()).isCloseTo(100_000, EURO);
    assertThat(insurer.warnings()).isEmpty();
    assertThat(insurer.replacing("balance", ",,20,", ",,,").warnings())
        .singleElement()
        .asString()
        .contains("pension_obligations", "no duration");
  }

  @Test
  void aPledgedReinsurersCollateralHasAFactorOfItsOwn() {
    Results results =
        holding("asset,type,market_value\nP,property,1")
            .with(
                "counterparties",
                "counterparty,type,value,line,collateral,pledged_share\nRe,reinsurance,100,other,100,60%\n")
            .close();

    assertThat(defaults(results.standardFormula()).names().get(0).lossGivenDefault())
        .isCloseTo(72, within(1e-9));
    assertThat(defaults(results.parallelRun()).names().get(0).lossGivenDefault())
        .isCloseTo(0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({", 1000", "300, 700", "900, 360"})
  void aDefaultedLoanLosesItsValueLessRecoveriesDownToAFloor(String recoveries, double loss) {
    Results results =
        holding(
                DEBT
                    + "treatment,recoveries\nL,loan,1000,3000,2028-12-31,2,defaulted,"
                    + requireNonNullElse(recoveries, ""))
            .close();

    assertThat(defaults(results.parallelRun()).type2()).isCloseTo(loss, within(1e-9));
    assertThat(results.parallelRun().market().gross().spread()).isZero();
    assertThat(results.standardFormula().market().gross().spread()).isCloseTo(60, within(1e-9));
  }

  /** The home counts with 80% of 75% of its value. */
  @ParameterizedTest
  @CsvSource({"100000, 40000, 40000", "200000, 0, 5000"})
  void aMortgageBearsDefaultRiskOnWhatItsHomeDoesNotCover(
      int home, double loss, double lossFrom2027) {
    Results results =
        holding(
                DEBT
                    + "repayment,property_value\nM,mortgage,100000,120000,2036-12-31,,annuity,"
                    + home)
            .close();
    MarketRisk.Charges market = results.standardFormula().market().gross();

    assertThat(defaults(results.standardFormula()).type2()).isCloseTo(0.15 * loss, within(1e-6));
    assertThat(defaults(results.parallelRun()).type2())
        .isCloseTo(0.15 * lossFrom2027, within(1e-6));
    assertThat(market.spread() + market.concentration()).isZero();
    assertThat(market.interestUp()).isPositive();
  }

  /** In per cent, at a duration of 7. One rating alone does not count (Art. 6). */
  @ParameterizedTest
  @CsvSource({
    "sts_senior, AAA/Aaa, 6.2, 4.5",
    "sts_senior, AAA, 28, 28",
    "sts_non_senior, A/A2, 27.6, 24.2",
    "non_sts_senior, AA(sf)/Aaa, 93.8, 23.1",
    "non_sts_non_senior, AA/Aa1, 93.8, 63",
    "non_sts_senior, NR, 100, 100",
    "resecuritisation, AAA/Aaa, 100, 100"
  })
  void securitisationsHaveTheirOwnStresses(
      String kind, String rating, double today, double from2027) {
    Results results =
        holding(
                DEBT
                    + "treatment,rating\nS,securitisation,100,100,2034-12-31,7,"
                    + kind
                    + ","
                    + rating)
            .close();

    assertThat(results.standardFormula().market().gross().spread()).isCloseTo(today, within(1e-9));
    assertThat(results.parallelRun().market().gross().spread()).isCloseTo(from2027, within(1e-9));
  }

  /** An unrated loan of 100 at a duration of 5, whose stress is 15%. */
  @ParameterizedTest
  @CsvSource({"120, 7.5", "90, 12.5", "80, 15"})
  void collateralLowersAnUnratedLoansStress(int collateral, double loss) {
    assertThat(
            market(holding(DEBT + "collateral\nL,loan,100,100,2032-12-31,5," + collateral))
                .spread())
        .isCloseTo(loss, within(1e-9));
  }

  @Test
  void aParticipationIsType2EquityOrStrategic() {
    assertThat(
            market(
                    holding(
                        "asset,type,market_value,treatment\nA,participation,1000,\nB,participation,100,strategic"))
                .equity())
        .isCloseTo(500 + 22, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "AAA, 0",
    "aa-, 1",
    "A3, 2",
    "Baa1, 3",
    "BB+, 4",
    "B2, 5",
    "CCC, 6",
    "AA/Baa2, 3",
    "AAA; A1; BB, 2",
    "NR/A, 2",
    "NR, "
  })
  void ofSeveralRatingsTheSecondBestCounts(String rating, Integer step) {
    assertThat(
            holding("asset,type,market_value,rating\nC,cash,1," + rating)
                .inputs()
                .solvency()
                .assets()
                .get(0)
                .creditStep())
        .isEqualTo(step);
  }

  @Test
  void aForwardHedgesACurrencyAndItsReliefIsAtRiskOfDefault() {
    StandardFormula result =
        holding(
                "asset,type,issuer,currency,market_value,nominal,maturity_date,side,rating\nC,cash,Home,USD,1000000,,,,AA\nF,currency_forward,Dealer,USD,0,1030000,2027-12-31,sell,A")
            .close()
            .standardFormula();
    // The two legs are bonds of one year in two currencies, of which one loses under either move.
    double interest = 1e6 * (1.03 / 1.0075 - 1);

    assertThat(result.market().gross().currency()).isCloseTo(0, EURO);
    assertThat(result.market().gross().interest()).isCloseTo(interest, EURO);
    assertThat(defaults(result).names())
        .filteredOn(name -> name.name().equals("Dealer"))
        .singleElement()
        .satisfies(
            name ->
                assertThat(name.lossGivenDefault()).isCloseTo(0.9 * (250_000 - interest), EURO));
  }

  @Test
  void suppliedValuesStandInForARevaluation() {
    ClosedFormInsurer insurer =
        holding(
                "asset,type,market_value,modified_duration,rating\nS,equity_type1,1000000,,\nPUT,derivative,20000,,A\nNOTE,structured_note,100000,4,BBB")
            .with(
                "shocked_values",
                "asset,shock,value,rules\nPUT,equity_type1,320000,2016\nPUT,equity_type1,330000,2027\nNOTE,equity_type1,90000,\nNOTE,interest_up,93000,\n");
    Results results = insurer.close();
    MarketRisk.Charges today = results.standardFormula().market().gross();

    assertThat(today.equity()).isCloseTo(400_000 - 300_000 + 10_000, EURO);
    assertThat(results.parallelRun().market().gross().equity())
        .isCloseTo(400_000 - 310_000 + 10_000, EURO);
    assertThat(today.interestUp()).isCloseTo(7000, EURO);
    assertThat(today.spread()).isCloseTo(10_000, EURO);
    assertThat(insurer.warnings())
        .anyMatch(
            warning ->
                warning.contains(
                    "\"NOTE\": shocked_values lacks a value for interest_down, equity_type2, property"));
  }

  @Test
  void theNewLinesStandOnTheBalanceSheetAndPassItsChecks() {
    Results results =
        holding(
                """
                asset,type,market_value,nominal,coupon,maturity_date,treatment,side,floating_rate,repayment,property_value,modified_duration
                F,collective_fund,9000,,,,,,,,,
                C,cash,500,,,,,,,,,
                S,securitisation,2000,2000,3%,2030-12-31,sts_senior,,,,,
                M,mortgage,3000,3000,3%,2030-12-31,,,,linear,5000,
                W,interest_swap,-40,10000,3%,2036-12-31,,receiver,3%,,,
                N,structured_note,500,,,,,,,,,3""")
            .with("shocked_values", "asset,shock,value\nN,equity_type2,400\n")
            .with("balance", "item,amount\nshare_capital,1000\n")
            .close();
    BalanceSheet sheet = results.standardFormula().coverage().balanceSheet();

    assertThat(sheet.positions())
        .containsAllEntriesOf(
            Map.of(
                Position.COLLECTIVE_FUNDS,
                9000.0,
                Position.COLLATERALISED_SECURITIES,
                2000.0,
                Position.MORTGAGES,
                3000.0,
                Position.DERIVATIVE_LIABILITIES,
                40.0,
                Position.STRUCTURED_NOTES,
                500.0));
    assertThat(sheet.assets()).isEqualTo(15_000);
    // BV711 asks for a risk margin, which a policy without risk lacks.
    assertThat(results.solvency2().templates().checks())
        .filteredOn(check -> !check.holds())
        .extracting(Check::id)
        .isSubsetOf("BV711");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "type,country|cash,Italy|country \"Italy\" is not a country's code",
        "type,rating|cash,good|rating \"good\" is not a long-term rating",
        "type,regulated_bank|participation,yes|deducted from own funds (Art. 68)",
        "type,nominal,maturity_date|securitisation,100,2030-12-31|which kind of securitisation",
        "type,nominal,maturity_date,repayment|mortgage,100,2030-12-31,linear|property_value is missing",
        "type,nominal,maturity_date,coupon,floating_rate|interest_swap,100,2030-12-31,3%,3%|side is missing",
        "type,nominal,maturity_date,side|currency_forward,100,2030-12-31,buy|needs two currencies",
        "type,nominal,maturity_date,floating_margin|loan,100,2030-12-31,1%|does not apply to this type, or this coupon_type",
        "type,nominal,maturity_date,coupon_frequency|loan,100,2030-12-31,5|must be 1, 2, 3, 4, 6 or 12",
        "type,nominal,maturity_date,call_date|loan,100,2030-12-31,2026-01-01|give the next one",
        "type,nominal,maturity_date,coupon_type,index_ratio|loan,100,2030-12-31,inflation_linked,1.1|inflation is missing",
        "type|derivative|in the table shocked_values"
      })
  void whatCannotBeValuedIsRefusedByItsRow(String headings, String cells, String cause) {
    assertThat(holding("asset,market_value," + headings + "\nA,100," + cells).problems())
        .singleElement()
        .asString()
        .startsWith("assets.csv 2 ")
        .contains(cause);
  }
}
