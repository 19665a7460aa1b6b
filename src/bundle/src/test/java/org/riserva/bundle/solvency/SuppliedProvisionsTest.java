package org.riserva.bundle.solvency;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.bundle.solvency.TermCover.Q;
import static org.riserva.bundle.solvency.TermCover.SUM;
import static org.riserva.bundle.solvency.TermCover.V;
import static org.riserva.bundle.solvency.TermCover.bestEstimate;
import static org.riserva.bundle.solvency.TermCover.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.WhatIf;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.LineValue;
import org.riserva.engine.solvency.LineYear;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.StandardFormula;

/** Provisions that were computed elsewhere. */
class SuppliedProvisionsTest {
  private static final Offset<Double> CENT = within(0.01);

  /** The value of 1 in the middle of the first year. */
  private static final double HALF = Math.sqrt(V);

  private static final Map<String, String> POLICIES =
      Map.of(
          "WITH", "1,WITH,F,1985-06-15,2025-12-31,3,100000000,,\n",
          "COVER", "2,COVER,F,1985-06-15,2025-12-31,3,90000000,900000,2500000\n",
          "LINKED", "3,LINKED,F,1985-06-15,2025-12-31,3,10000000,,\n");

  @TempDir Path folder;

  /** Its policies die, surrender and bear expenses. */
  private ClosedFormInsurer with(Predicate<String> tariffs, boolean unitsListed) {
    return new ClosedFormInsurer(folder)
        .complete()
        .adding("settings", "expense_inflation,0.02")
        .adding("assets", unitsListed ? "HELD,UNITS,equity_type1,Maker,EUR,10000000,,,,,," : "")
        .with(
            "mortality/FLAT",
            "age,qx_male,qx_female\n40,0.01,0.01\n41,0.01,0.01\n42,0.01,0.01\n43,1,1\n")
        .with(
            "tariffs",
            """
            tariff,product,premium,technical_rate,participation,fund,first_order_table,second_order_table,surrender_rate,annual_expense,management_fee
            WITH,endowment,single,0,0.8,PROFIT,FLAT,FLAT,0.05,9000,
            COVER,term,constant,0,,,FLAT,FLAT,0.05,9000,
            LINKED,unit_linked,single,0,,UNITS,FLAT,FLAT,0.05,9000,0.02
            """)
        .with(
            "policies",
            POLICIES.keySet().stream()
                .sorted()
                .filter(tariffs)
                .map(POLICIES::get)
                .collect(
                    Collectors.joining(
                        "",
                        "policy,tariff,sex,birth_date,issue_date,term,sum_insured,net_premium,gross_premium\n",
                        "")));
  }

  @ParameterizedTest
  @CsvSource({
    "WITH, with_profit, '', false",
    "COVER, other, '', false",
    "LINKED, unit_linked, UNITS, false",
    "LINKED, unit_linked, UNITS, true"
  })
  void aTariffsOwnResultsSuppliedGiveTheSameBasicScr(
      String tariff, String line, String fund, boolean listed) {
    Results whole = with(any -> true, listed).close();

    Results alone = with(tariff::equals, listed).close();
    Provisions own = alone.standardFormula().provisions();
    LineValue value = own.lines().get(0).value();
    StringBuilder flows = new StringBuilder("provision,year,benefits,expenses,premiums\n");
    for (LineYear year : own.lines().get(0).years()) {
      flows.append(
          row(
              "X",
              year.year(),
              year.guaranteed() + year.discretionary(),
              year.expenses(),
              year.premiums()));
    }
    StringBuilder shocks = new StringBuilder("provision,rules,risk,subject,before,gross,net\n");
    for (StandardFormula rules : List.of(alone.standardFormula(), alone.parallelRun())) {
      for (Scenario one : rules.scenarios()) {
        shocks.append(
            row(
                "X",
                rules.rules(),
                one.risk(),
                requireNonNullElse(one.subject(), ""),
                one.liabilitiesBefore(),
                one.liabilitiesAfterGross(),
                one.liabilitiesAfterNet()));
      }
    }

    Results supplied =
        with(other -> !other.equals(tariff), listed)
            .with(
                "provisions",
                "provision,line,fund,best_estimate,discretionary,surrender_value,capital_at_risk\n"
                    + row(
                        "X",
                        line,
                        fund,
                        value.bestEstimate(),
                        value.discretionary(),
                        value.surrenderValue(),
                        own.capitalAtRisk()))
            .with("provision_flows", flows.toString())
            .with("provision_shocks", shocks.toString())
            .close();

    StandardFormula expected = whole.standardFormula();
    StandardFormula result = supplied.standardFormula();
    assertThat(result.bscr()).isCloseTo(expected.bscr(), CENT);
    assertThat(supplied.parallelRun().bscr()).isCloseTo(whole.parallelRun().bscr(), CENT);
    assertThat(result.requirement().absorptionByProvisions())
        .isCloseTo(expected.requirement().absorptionByProvisions(), CENT);
    assertThat(result.requirement().operational().total())
        .isCloseTo(expected.requirement().operational().total(), CENT);
    assertThat(result.minimumCapital().linear())
        .isCloseTo(expected.minimumCapital().linear(), CENT);
    assertThat(result.coverage().balanceSheet().excess() + result.riskMargin())
        .isCloseTo(expected.coverage().balanceSheet().excess() + expected.riskMargin(), CENT);
    assertThat(result.provisions().supplied())
        .extracting(Provisions.Supplied::name)
        .containsExactly("X");
  }

  private static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(
            cell ->
                cell instanceof Double amount
                    ? String.format(Locale.ROOT, "%.5f", amount)
                    : cell.toString())
        .collect(Collectors.joining(",", "", "\n"));
  }

  /** Each pays once, in the middle of the first year. */
  private ClosedFormInsurer withHealth() {
    return TermCover.insurer(folder)
        .with(
            "provisions",
            """
            provision,line,segment,best_estimate,capital_at_risk,earned_premiums,earned_premiums_previous,written_premiums
            Care,health,,2000000,30000000,500000,400000,
            Accident,health_non_life,income_protection,1000000,,3000000,2000000,2500000
            """)
        .with("provision_flows", "provision,year,benefits\nCare,1,2030000\nAccident,1,1015000\n")
        .with(
            "counterparties",
            "counterparty,type,value,line,credit_step\nRe,reinsurance,200000,health_non_life,1\n")
        .with("charges", "risk,gross\nhealth,900000\n");
  }

  @Test
  void healthBusinessEntersTheBalanceSheetOperationalRiskAndTheMcr() {
    StandardFormula result = withHealth().close().standardFormula();

    OperationalRisk operational = result.requirement().operational();
    BalanceSheet sheet = result.coverage().balanceSheet();
    assertThat(operational.onPremiums())
        .isCloseTo(0.04 * (500_000 + 20_000) + 0.03 * (3e6 + 600_000), CENT);
    assertThat(operational.onProvisions())
        .isCloseTo(0.0045 * (bestEstimate(Q, Q) + 2e6) + 0.03 * 1e6, CENT);
    assertThat(result.minimumCapital().linear())
        .isCloseTo(
            0.021 * (bestEstimate(Q, Q) + 2e6)
                + 0.0007 * (SUM - bestEstimate(Q, Q) + 30e6)
                + 0.131 * 800_000
                + 0.085 * 2.5e6,
            CENT);
    assertThat(sheet.amount(Position.HEALTH_BEST_ESTIMATE)).isEqualTo(2e6);
    assertThat(sheet.amount(Position.HEALTH_NON_LIFE_RECOVERABLES)).isEqualTo(200_000);
    assertThat(sheet.amount(Position.HEALTH_NON_LIFE_RISK_MARGIN)).isPositive();
    assertThat(sheet.excess())
        .isCloseTo(20.2e6 - 3.1e6 - bestEstimate(Q, Q) - 3e6 - result.riskMargin(), CENT);
    assertThat(withHealth().warnings())
        .noneMatch(warning -> warning.matches("(provision|charges).*"));
  }

  @Test
  void aWhatIfOnTheCurveMovesThemToo() {
    Results shifted = withHealth().whatIf(new WhatIf(Map.of(), 0.01, 1, 1, 1)).close();

    assertThat(shifted.standardFormula().provisions().supplied().get(0).bestEstimate())
        .isCloseTo(2e6 + 2_030_000 * (Math.sqrt(1 / 1.04) - HALF), CENT);
  }

  /** The one-year rate of 3% falls by 75%. */
  @Test
  void theCashFlowsAnswerAnInterestShockThatHasNoValue() {
    Scenario before =
        scenario(TermCover.insurer(folder).close().standardFormula(), Risk.INTEREST_DOWN);
    Scenario after = scenario(withHealth().close().standardFormula(), Risk.INTEREST_DOWN);

    assertThat(after.liabilitiesAfterNet() - before.liabilitiesAfterNet())
        .isCloseTo(3e6 + 3_045_000 * (Math.sqrt(1 / 1.0075) - HALF), CENT);
  }

  /**
   * The cover's own risks are switched off, and two thirds of the benefits fall in the second year.
   */
  @Test
  void aSuppliedChargeRunsOffWithItsOwnBenefits() {
    StandardFormula result =
        TermCover.insurer(folder)
            .replacing("policies", "1000000,10000,12000,100", "1,0.01,0.01,0.0001")
            .with(
                "provisions",
                "provision,line,best_estimate,capital_at_risk\nWaiver,other,2900000,0\n")
            .with(
                "provision_flows", "provision,year,benefits\nWaiver,1,1000000\nWaiver,2,2000000\n")
            .with("provision_shocks", "provision,risk,gross\nWaiver,disability,3400000\n")
            .with("parameters", "parameter,value\noperational.cap,0\n")
            .close()
            .standardFormula();

    double left = 2 * HALF / (HALF + 2 * HALF * V);
    assertThat(result.life().gross().disability()).isEqualTo(500_000);
    assertThat(result.riskMargin()).isCloseTo(0.06 * 500_000 * (V + left * V * V), CENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      charges         | health,900000   | non_life,5   | provisions.csv 2 | charges gives none for health
      charges         | health,900000   | non_life,5   | charges.csv 0    | has no business in the table provisions
      provisions      | ,30000000,      | ,,           | provisions.csv 2 | capital_at_risk is missing
      provision_flows | 2030000         | 2030         | provisions.csv 2 | far from its best_estimate
      provisions      | health,,2000000,30000000,500000,400000 | other,,2000000,1,, | provisions.csv 2 | for mortality, longevity, disability, expense
      provisions      | health,,2000000,30000000,500000,400000 | unit_linked,,2000000,1,, | provisions.csv 2 | fund is missing
      """)
  void whatMayUnderstateAChargeIsWarnedOf(
      String table, String text, String by, String place, String cause) {
    assertThat(withHealth().replacing(table, text, by).warnings())
        .anyMatch(warning -> warning.startsWith(place + " ") && warning.contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      provisions       | income_protection | fire          | provisions.csv 3       | does not belong to
      provisions       | ,2500000          | ,             | provisions.csv 3       | written_premiums is missing
      provisions       | ,500000,          | ,,            | provisions.csv 2       | earned_premiums is missing
      provision_flows  | Care,1            | Care,2        | provisions.csv 2       | lacks year 1
      provision_flows  | Accident,1        | Care,1        | provision_flows.csv 3  | is repeated
      provision_flows  | Accident          | Acident       | provision_flows.csv 3  | is not a known provision
      provision_shocks | property,,        | mortality,,   | provision_shocks.csv 3 | belongs in the table charges
      provision_shocks | property,,        | currency_up,, | provision_shocks.csv 3 | subject is missing
      provision_shocks | property,,        | spread,,      | provision_shocks.csv 3 | is repeated
      provision_shocks | 1900000,          | 1900000,5     | provision_shocks.csv 3 | only the line with_profit
      """)
  void aFaultIsRefusedByFileAndRow(
      String table, String text, String by, String place, String cause) {
    assertThat(
            withHealth()
                .with(
                    "provision_shocks",
                    "provision,risk,subject,gross,net\nCare,spread,,1800000,\nCare,property,,1900000,\n")
                .replacing(table, text, by)
                .problems())
        .singleElement()
        .asString()
        .startsWith(place + " ")
        .contains(cause);
  }
}
