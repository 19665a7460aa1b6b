package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.bundle.solvency.TermCover.PREMIUM;
import static org.riserva.bundle.solvency.TermCover.Q;
import static org.riserva.bundle.solvency.TermCover.SUM;
import static org.riserva.bundle.solvency.TermCover.V;
import static org.riserva.bundle.solvency.TermCover.bestEstimate;
import static org.riserva.bundle.solvency.TermCover.claims;
import static org.riserva.bundle.solvency.TermCover.premiums;
import static org.riserva.bundle.solvency.TermCover.scenario;

import java.nio.file.Path;
import java.util.Locale;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.TaxAbsorption;
import org.riserva.engine.solvency.MeasuresImpact;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.StandardFormula;

/** What the law asks of the provisions and of own funds, worked by hand. */
class LiabilityLawTest {
  private static final Offset<Double> CENT = within(0.01);

  /** Of 50 a year for each policy, paid at the year's end by all who began it. */
  private static final double EXPENSES = 5000 * V * (1 + 0.99 * V + 0.99 * 0.99 * V * V);

  @TempDir Path folder;

  /** Its net assets lie some 11 million below those for tax. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 4e6, 1e9})
  void aDerivedTaxAssetIsAtMostTheTaxOnFutureProfitAndUsesThatUp(double profit) {
    StandardFormula result =
        ClosedFormInsurer.ofCase(folder, "lapse-no-rate")
            .replacing("assets", "treatment", "treatment,country")
            .replacing("assets", ",5,", ",5,regulated_bank,IT")
            .replacing("assets", "3,10,", "3,10,,MX")
            .adding("settings", "future_taxable_profit," + (long) profit)
            .close()
            .standardFormula();

    // The assets, the units and the other assets, less the other liabilities.
    double shortfall =
        20e6 - (20e6 + 100e6 + 5e6 - 35e6 - result.bestEstimate() - result.riskMargin());
    BalanceSheet sheet = result.coverage().balanceSheet();
    TaxAbsorption absorbed = result.requirement().absorptionByTax();
    assertThat(shortfall).isBetween(10e6, 15e6);
    assertThat(sheet.amount(Position.DEFERRED_TAX_ASSETS))
        .isCloseTo(0.25 * Math.min(profit, shortfall), CENT);
    assertThat(sheet.unrecognisedTaxAssets())
        .isCloseTo(0.25 * Math.max(0, shortfall - profit), CENT);
    assertThat(absorbed.total()).isCloseTo(profit < shortfall ? 0 : absorbed.maximum(), CENT);
    if (profit == 0) {
      // Spread risk on the two holdings, and their excess over 1.5% of 20 million, beside the
      // others.
      double concentration = 9.7e6 * Math.hypot(0.645, 0.27);
      double spread = 10e6 * (0.225 - 0.1 * 5 / 27) + 2e6;
      double market =
          Math.hypot(result.market().gross().interest(), Math.hypot(spread, concentration));
      double life = result.life().gross().total();
      double squares = market * market + life * life + 0.75e6 * 0.75e6;
      double scr = Math.sqrt(squares + 0.5 * (market * life + 0.75e6 * (market + life)));
      assertThat(result.scrRatio()).isCloseTo((20e6 - shortfall) / scr, within(1e-9));
    }
  }

  @Test
  void theRiskMarginIsThatAtNoVolatilityAdjustment() {
    ClosedFormInsurer insurer =
        TermCover.insurer(folder).adding("settings", "ultimate_forward_rate,0.033");
    Results basic = insurer.close();
    Results adjusted =
        insurer
            .adding(
                "settings", "volatility_adjustment_2016,0.002\nvolatility_adjustment_2027,0.003")
            .close();

    assertThat(adjusted.standardFormula().life().net().total())
        .isLessThan(basic.standardFormula().life().net().total() - 1);
    assertThat(adjusted.standardFormula().riskMargin())
        .isPositive()
        .isEqualTo(basic.standardFormula().riskMargin());
    assertThat(adjusted.parallelRun().riskMargin()).isEqualTo(basic.parallelRun().riskMargin());
  }

  /** Nobody can die or leave, and only the with-profit policy's fund holds listed shares. */
  @Test
  void eachShockShowsOnlyTheContractsThatItTouches() {
    Results results = new ClosedFormInsurer(folder).complete().close();
    StandardFormula result = results.standardFormula();
    StandardFormula cover = TermCover.insurer(folder).close().standardFormula();

    assertThat(scenario(result, Risk.DISABILITY).liabilitiesBefore()).isZero();
    assertThat(scenario(result, Risk.EXPENSE).liabilitiesBefore()).isZero();
    assertThat(scenario(result, Risk.PROPERTY).liabilitiesBefore()).isZero();
    assertThat(scenario(result, Risk.EQUITY_TYPE1).liabilitiesBefore())
        .isCloseTo(result.bestEstimate() - 20e6 * V * V, CENT);
    assertThat(scenario(result, Risk.INTEREST_UP).liabilitiesBefore())
        .isCloseTo(result.bestEstimate(), CENT);
    assertThat(scenario(cover, Risk.LONGEVITY).liabilitiesBefore()).isZero();
    assertThat(scenario(cover, Risk.MORTALITY).liabilitiesBefore())
        .isCloseTo(bestEstimate(Q, Q), CENT);
    assertThat(scenario(cover, Risk.MORTALITY).liabilitiesAfterNet())
        .isCloseTo(bestEstimate(0.0115, 0.0115), CENT);
  }

  /**
   * Cash at one bank of step 2 has a standard deviation of √(p(1 − p)) with p = 0.05%, and loses
   * three of those. The with-profit policy is credited 80% of its fund's 3% in each of two years.
   */
  @Test
  void aLossOnAFundsCashIsAbsorbed() {
    ClosedFormInsurer insurer =
        new ClosedFormInsurer(folder)
            .complete()
            .with(
                "assets",
                """
        asset,fund,type,issuer,market_value,credit_step
        A,PROFIT,cash,Bank,100000000,2
        B,,cash,Bank,20000000,2
        """);
    Charge charge = insurer.close().standardFormula().requirement().modules().counterparty();
    Charge own =
        insurer
            .replacing("assets", "A,PROFIT", "A,")
            .close()
            .standardFormula()
            .requirement()
            .modules()
            .counterparty();

    double loss = 3 * Math.sqrt(0.0005 * 0.9995) * 120e6;
    // The fall of 6.7% wipes out the year's 3%, and so all that the first year would have credited.
    double absorbed = 100e6 * 0.024 * 1.024 * V * V;
    assertThat(charge.gross()).isCloseTo(loss, CENT);
    assertThat(charge.net()).isCloseTo(loss - absorbed, CENT);
    assertThat(own).isEqualTo(Charge.unabsorbed(charge.gross()));
  }

  /** At twice the premium the cover is worth less than nothing, so its lapse is a loss. */
  @ParameterizedTest
  @CsvSource({"no, 0, 0.4", "yes, 0, 0.7", "no, 0.3, 0.4", "yes, 1, 0.7"})
  void massLapseTakesItsTariffsRateAndLeavesTheOverhead(
      String pension, double overhead, double rate) {
    StandardFormula result =
        TermCover.insurer(
                folder,
                ",annual_expense,group_pension,overhead_share",
                ",50," + pension + "," + overhead)
            .replacing("policies", "12000", "24000")
            .close()
            .standardFormula();

    double value = claims(Q, Q) - 2 * premiums(Q, Q) + EXPENSES;
    assertThat(result.life().net().lapseMass())
        .isCloseTo(rate * (overhead * EXPENSES - value), CENT);
    assertThat(result.life().gross().lapseMass()).isEqualTo(result.life().net().lapseMass());
  }

  /**
   * With no deaths and no premiums, and a surrender at the best estimate of its benefit, a year's
   * mass lapse costs the overhead alone. The expense shock is switched off.
   */
  @Test
  void theRiskMarginProjectsTheOverhead() {
    StandardFormula result =
        TermCover.insurer(folder)
            .with(
                "tariffs",
                """
            tariff,product,premium,technical_rate,first_order_table,second_order_table,surrender_basis,annual_expense,overhead_share
            COVER,term,constant,0,NONE,NONE,nothing,50,0.5
            """)
            .with(
                "parameters",
                "parameter,key,value\nlife.expense,level,0\nlife.expense,inflation,0\nlife.catastrophe,,0\noperational.cap,,0\n")
            .close()
            .standardFormula();

    // A year on, one premium and two years' expenses are left.
    assertThat(result.provisions().riskMargin().years().get(1).scr())
        .isCloseTo(0.4 * (PREMIUM * V - 0.5 * 5000 * (V + V * V)), CENT);
  }

  @Test
  void anExpenseWithNoWordOnItsOverheadIsWarnedOf() {
    assertThat(TermCover.insurer(folder, ",annual_expense", ",50").warnings())
        .anyMatch(w -> w.startsWith("tariffs.csv 2 overhead_share is missing for"));
    assertThat(TermCover.insurer(folder, ",annual_expense,overhead_share", ",50,0").warnings())
        .noneMatch(w -> w.contains("overhead"));
  }

  /**
   * A year has passed, so a review every three years leaves one more premium, and every two none.
   */
  @ParameterizedTest
  @CsvSource({"term,, 3", "review, 3, 2", "review, 2, 1", "review,, 1", "paid_premiums,, 1"})
  void coverEndsAtItsContractBoundaryButOnlyForSolvencyTwo(
      String boundary, String years, int left) {
    Results whole = TermCover.insurer(folder).close();
    Results results =
        TermCover.insurer(
                folder,
                ",contract_boundary,review_years",
                "," + boundary + "," + (years == null ? "" : years))
            .close();

    double value = SUM * Q * V;
    for (int year = 1; year < left; year++) {
      value += Math.pow(0.99 * V, year) * (SUM * Q * V - PREMIUM);
    }
    assertThat(results.standardFormula().bestEstimate()).isCloseTo(value, CENT);
    assertThat(results.standardFormula().provisions().riskMargin().years()).hasSize(left);
    assertThat(results.standardFormula().provisions().expectedProfit())
        .isCloseTo(SUM * Q * V - value, CENT);
    assertThat(results.reserves()).isEqualTo(whole.reserves());
  }

  /** Two of its four premiums have been paid, so half its sum is left. */
  @Test
  void anEndowmentWithinItsPaidPremiumsIsValuedAsPaidUp() {
    StandardFormula result =
        TermCover.insurer(folder, ",contract_boundary,can_be_paid_up", ",paid_premiums,no")
            .replacing("tariffs", ",term,", ",endowment,")
            .replacing("policies", "10000,12000", "250000,260000")
            .close()
            .standardFormula();

    double value = 0.5 * (claims(Q, Q) + SUM * Math.pow(0.99 * V, 3));
    assertThat(result.bestEstimate()).isCloseTo(value, CENT);
    assertThat(result.life().net().lapseMass()).isCloseTo(0.4 * (0.5 * SUM - value), CENT);
    assertThat(result.provisions().riskMargin().years().get(2).scr())
        .isGreaterThan(0.4 * 0.99 * 0.99 * 0.5 * SUM * (1 - V));
    assertThat(result.provisions().expectedProfit()).isZero();
  }

  /** The second tariff's premium is 9,000, and so loses. */
  @ParameterizedTest
  @ValueSource(strings = {"", "Cover"})
  void lossesOffsetTheProfitInFuturePremiumsOnlyWithinAGroup(String group) {
    Provisions provisions =
        TermCover.insurer(folder, ",risk_group", "," + group)
            .adding("tariffs", "CHEAP,term,constant,0,FLAT,FLAT," + group.toUpperCase(Locale.ROOT))
            .adding("policies", "2,CHEAP,F,1985-06-15,2025-12-31,4,1000000,9000,9000,100")
            .close()
            .standardFormula()
            .provisions();

    double laterClaims = claims(Q, Q) - SUM * Q * V;
    double loss = laterClaims - 0.75 * premiums(Q, Q);
    assertThat(loss).isPositive();
    assertThat(provisions.expectedProfit())
        .isCloseTo(premiums(Q, Q) - laterClaims - (group.isEmpty() ? 0 : loss), CENT);
  }

  @Test
  void surplusFundsComeOutOfTheDiscretionaryBenefitsIfThosePayThemOut() {
    ClosedFormInsurer insurer =
        new ClosedFormInsurer(folder).complete().adding("balance", "surplus_funds,1000000,");
    StandardFormula kept = insurer.close().standardFormula();
    StandardFormula out =
        insurer.adding("settings", "surplus_funds_in_provisions,yes").close().standardFormula();
    StandardFormula all =
        insurer
            .replacing("balance", "surplus_funds,1000000", "surplus_funds,90000000")
            .close()
            .standardFormula();

    assertThat(out.bestEstimate()).isCloseTo(kept.bestEstimate() - 1e6, CENT);
    assertThat(out.provisions().discretionary())
        .isCloseTo(kept.provisions().discretionary() - 1e6, CENT);
    assertThat(out.coverage().ownFunds().reconciliationReserve() + out.riskMargin())
        .isCloseTo(
            kept.coverage().ownFunds().reconciliationReserve() + kept.riskMargin() + 1e6, CENT);
    assertThat(out.provisions().lines().get(0).years().get(1).discretionary() * V * V)
        .isCloseTo(out.provisions().discretionary(), CENT);
    assertThat(all.bestEstimate())
        .isCloseTo(kept.bestEstimate() - kept.provisions().discretionary(), CENT);
    assertThat(all.requirement().absorptionByProvisions()).isCloseTo(0, CENT);
  }

  /** In 2026 six sixteenths are left. */
  @ParameterizedTest
  @CsvSource({"'', 600000", "250000, 250000"})
  void theTransitionalComesOffTheMarginFirstAndIsTaxed(String limit, double deduction) {
    ClosedFormInsurer insurer =
        TermCover.insurer(folder)
            .with("balance", "item,amount\ntax_net_assets,19000000\n")
            .adding(
                "settings",
                "ultimate_forward_rate,0.033\nvolatility_adjustment_2016,0.002\nvolatility_adjustment_2027,0.002");
    Results without = insurer.close();
    Results results =
        insurer
            .with("transitionals", "line,difference,limit\nother,1600000," + limit + "\n")
            .close();

    BalanceSheet sheet = results.standardFormula().coverage().balanceSheet();
    StandardFormula plain = without.standardFormula();
    MeasuresImpact impact = results.solvency2().longTermMeasures();
    assertThat(sheet.amount(Position.LIFE_RISK_MARGIN)).isZero();
    assertThat(sheet.amount(Position.LIFE_BEST_ESTIMATE))
        .isCloseTo(plain.bestEstimate() + plain.riskMargin() - deduction, CENT);
    assertThat(sheet.excess())
        .isCloseTo(plain.coverage().balanceSheet().excess() + 0.75 * deduction, CENT);
    assertThat(results.standardFormula().requirement().operational())
        .isEqualTo(plain.requirement().operational());
    assertThat(impact.withoutTransitional()).isEqualTo(MeasuresImpact.Step.of(plain));
    assertThat(impact.withoutEither().provisions())
        .isCloseTo(bestEstimate(Q, Q) + plain.riskMargin(), CENT);
    assertThat(impact.withoutEither().scrRatio())
        .isEqualTo(without.solvency2().withoutVolatilityAdjustment().scrRatio());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ,contract_boundary,review_years | ,term,5        | term,constant      | applies only where
      ,contract_boundary              | ,review        | endowment,constant | only be valued for term cover
      ,contract_boundary              | ,paid_premiums | term,single        | a single premium has been paid
      """)
  void aBoundaryThatCannotBeValuedIsRefused(
      String headings, String cells, String product, String cause) {
    assertThat(
            TermCover.insurer(folder, headings, cells)
                .replacing("tariffs", "term,constant", product)
                .problems())
        .singleElement()
        .asString()
        .startsWith("tariffs.csv 2 ")
        .contains(cause);
  }

  @Test
  void aDeductionNeedsSomethingToComeOff() {
    assertThat(
            TermCover.insurer(folder)
                .with("transitionals", "line,difference\nwith_profit,1000\n")
                .adding("settings", "surplus_funds_in_provisions,yes")
                .problems())
        .hasSize(2)
        .anyMatch(p -> p.startsWith("transitionals.csv 2 line"))
        .anyMatch(p -> p.contains("needs the item surplus_funds"));
  }
}
