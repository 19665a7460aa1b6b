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
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.Reinsurer;
import org.riserva.engine.solvency.StandardFormula;

/** Treaties on {@link TermCover}, worked by hand. */
class ReinsuranceTest {
  private static final Offset<Double> CENT = within(0.01);
  private static final String HEADINGS =
      "treaty,counterparty,tariff,type,share,retention,terms,commission,risk_premium\n";

  @TempDir Path folder;

  /** The reinsurer's step gives it a probability of default of 1.2%. */
  private ClosedFormInsurer ceding(String rows) {
    return TermCover.insurer(folder)
        .with("treaties", HEADINGS + rows + "\n")
        .with("counterparties", "counterparty,type,credit_step\nRe,reinsurance,4\n");
  }

  private static double ceded(double first, double later) {
    return 0.4 * (claims(first, later) - 0.9 * premiums(first, later));
  }

  @Test
  void aQuotaShareIsAdjustedForDefaultAndMovesWithEveryShock() {
    StandardFormula result =
        ceding("Q,Re,COVER,quota_share,0.4,,original,0.1,").close().standardFormula();

    // The reinsurer owes on balance at the start of each year, and half of that is lost.
    double third = 0.4 * SUM * 0.99 * 0.99 * Q * V * V * V;
    double second = third + 0.4 * 0.99 * V * V * (SUM * Q - 0.9 * 0.99 * PREMIUM);
    double loss = 0.5 * 0.012 * (ceded(Q, Q) + 0.988 * second + 0.988 * 0.988 * third);
    Reinsurer.Recoverable recoverable = result.provisions().reinsurers().get(0).lines().get(0);
    assertThat(recoverable.computed()).isCloseTo(ceded(Q, Q), CENT);
    assertThat(recoverable.adjustment()).isCloseTo(-loss, CENT);
    assertThat(result.coverage().balanceSheet().amount(Position.LIFE_RECOVERABLES))
        .isCloseTo(ceded(Q, Q) - loss, CENT);
    assertThat(result.provisions().lines().get(0).years().get(0).recoverablesBeforeDefault())
        .isCloseTo(0.4 * (SUM * Q - 0.9 * 0.99 * PREMIUM), CENT);

    double received = 0;
    for (int year = 0; year < 3; year++) {
      received +=
          SUM
              * Q
              * V
              * Math.pow(0.99 * V, year)
              * (1 - 0.5 * (1 - Math.pow(0.988, year + 1)))
              / claims(Q, Q);
    }
    assertThat(result.life().net().mortality())
        .isCloseTo(
            bestEstimate(0.0115, 0.0115)
                - bestEstimate(Q, Q)
                - received * (ceded(0.0115, 0.0115) - ceded(Q, Q)),
            CENT);
    assertThat(result.life().net().catastrophe())
        .isCloseTo(
            bestEstimate(0.0115, Q) - bestEstimate(Q, Q) - 0.994 * (ceded(0.0115, Q) - ceded(Q, Q)),
            CENT);
    // Rates of 3% fall by 75%, 65% and 56%.
    double[] down = {1 / 1.0075, Math.pow(1.0105, -2), Math.pow(1.0132, -3)};
    double lower =
        0.4
            * ((SUM * Q - 0.9 * 0.99 * PREMIUM) * (down[0] + 0.99 * down[1])
                + SUM * 0.99 * 0.99 * Q * down[2]);
    Scenario interest = scenario(result, Risk.INTEREST_DOWN);
    assertThat(interest.assetsBefore()).isCloseTo(ceded(Q, Q) - loss, CENT);
    assertThat(interest.assetsAfter() - interest.assetsBefore())
        .isCloseTo(received * (lower - ceded(Q, Q)), CENT);
    assertThat(result.minimumCapital().volumes().capitalAtRisk())
        .isCloseTo(0.6 * SUM - (bestEstimate(Q, Q) - ceded(Q, Q)), CENT);
  }

  @Test
  void theDefaultModuleTakesTheComputedAndTheGivenAmountsTogether() {
    StandardFormula gross = TermCover.insurer(folder).close().standardFormula();
    StandardFormula result =
        ceding("Q,re,COVER,quota_share,0.4,,,0.1,")
            .with(
                "counterparties",
                "counterparty,type,credit_step,value,line,risk_mitigation,collateral\nRE,reinsurance,4,50000,other,7000,20000\n")
            .close()
            .standardFormula();

    Reinsurer reinsurer = result.provisions().reinsurers().get(0);
    double relief = gross.life().gross().total() - result.life().gross().total() + 7000;
    double recoverables = ceded(Q, Q) + reinsurer.lines().get(0).adjustment() + 50_000;
    assertThat(result.provisions().reinsurers()).hasSize(1);
    assertThat(reinsurer.riskMitigation()).isCloseTo(relief, CENT);
    assertThat(result.provisions().lines().get(0).recoverables()).isCloseTo(recoverables, CENT);
    assertThat(result.requirement().counterparty().names())
        .filteredOn(name -> name.probability() == 0.012)
        .singleElement()
        .satisfies(
            name ->
                assertThat(name.lossGivenDefault())
                    .isCloseTo(0.5 * (recoverables + 0.5 * relief) - 0.5 * 20_000, CENT));
    assertThat(result.riskMargin()).isLessThan(gross.riskMargin());
  }

  /**
   * The quota share leaves 800,000: 300,000 are kept, 200,000 lie in one layer and 300,000 in the
   * next.
   */
  @Test
  void surplusTreatiesLayerWhatTheQuotaShareLeaves() {
    Provisions provisions =
        ceding(
                """
        Top,Third,COVER,surplus,0.5,500000,,,
        Q,Re,COVER,quota_share,0.2,,,,
        First,Second,COVER,surplus,,300000,,,
        High,Fourth,COVER,surplus,,900000,,,""")
            .close()
            .standardFormula()
            .provisions();

    assertThat(provisions.reinsurers())
        .extracting(Reinsurer::name)
        .containsExactly("Third", "Re", "Second", "Fourth");
    assertThat(
            provisions.reinsurers().stream()
                .mapToDouble(one -> one.sum(Reinsurer.Recoverable::computed) / bestEstimate(Q, Q))
                .toArray())
        .containsExactly(new double[] {0.15, 0.2, 0.2, 0}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"anniversary", "month_end"})
  void riskPremiumsAtTheExpectedRatesAreWorthNothingAndStillRelieve(String timing) {
    ClosedFormInsurer insurer =
        TermCover.insurer(folder, ",claim_timing", "," + timing)
            .replacing("policies", "2025-12-31", "2025-08-31");
    StandardFormula gross = insurer.close().standardFormula();
    StandardFormula result =
        insurer
            .with("treaties", HEADINGS + "R,Re,COVER,quota_share,1,,risk,,1\n")
            .close()
            .standardFormula();

    assertThat(result.provisions().lines().get(0).recoverablesBeforeDefault()).isCloseTo(0, CENT);
    assertThat(result.life().net().mortality())
        .isBetween(0.0, 0.06 * gross.life().net().mortality());
  }

  /**
   * With no interest, an endowment's net premium of 250,000 leaves the reserves worked out here.
   * The reinsurer charges 70% of its claims on the rest of the million.
   */
  @Test
  void riskPremiumsOnAnEndowmentCoverItsSumAtRisk() {
    StandardFormula result =
        ceding("R,Re,COVER,quota_share,0.5,,,,0.7")
            .replacing("tariffs", ",term,", ",endowment,")
            .replacing("policies", "10000,12000", "250000,260000")
            .close()
            .standardFormula();

    double atRisk = 250_000 * (1 + 0.99) * V + 250_000 * 0.99 * V * V;
    assertThat(result.provisions().lines().get(0).recoverablesBeforeDefault())
        .isCloseTo(0.5 * 0.3 * 100 * Q * atRisk, CENT);
  }

  /** The net premium pays for exactly one year's claims, and this year's has been paid. */
  @ParameterizedTest
  @CsvSource({"0.1,, 0.9, 0.9", "0.4,, 0.85, 0.6", "0.8,, 0.85, 0.5", "0.4, 1, 1, 0.6"})
  void solvencyOneTakesItsRatiosWithTheirFloors(
      double share, String riskPremium, double ofReserves, double ofRisk) {
    Results results =
        ceding(
                "Q,Re,COVER,quota_share,"
                    + share
                    + ",,,,"
                    + (riskPremium == null ? "" : riskPremium))
            .close();

    assertThat(results.solvency1().onReserves()).isCloseTo(0.04 * 1e6 * ofReserves, CENT);
    assertThat(results.solvency1().onCapitalAtRisk())
        .isCloseTo(0.0015 * (SUM - 1e6) * ofRisk, CENT);
    assertThat(results.tariffs().get(0).solvency1()).isEqualTo(results.solvency1());
  }

  @Test
  void aReinsurerWithoutARowIsUnratedAndWarnedOf() {
    ClosedFormInsurer insurer = ceding("Q,Other Re,COVER,quota_share,0.4,,,,");
    assertThat(insurer.problems())
        .singleElement()
        .asString()
        .startsWith("counterparties.csv 2 value is missing");
    insurer.adding("treaties", "R,Re,COVER,quota_share,0.1,,,,");

    assertThat(insurer.warnings())
        .anyMatch(
            w -> w.startsWith("treaties.csv 2 counterparty \"Other Re\" has no reinsurance row"));
    assertThat(insurer.close().standardFormula().provisions().reinsurers())
        .extracting(Reinsurer::probability)
        .containsExactly(0.042, 0.012);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      B,Re,COVR,quota_share,0.1,,,,           | is not a known tariff
      B,Re,COVER,quota_share,,,,,             | share is missing
      B,Re,COVER,quota_share,40,,,,           | write 40% or 0.4
      B,Re,COVER,quota_share,0.1,5000,,,      | does not apply to a quota share
      B,Re,COVER,surplus,,,,,                 | retention is missing
      B,Re,COVER,excess_of_loss,,5000,,,      | excess_of_loss
      B,Re,COVER,quota_share,0.1,,risk,,      | risk_premium is missing
      B,Re,COVER,quota_share,0.1,,original,,1 | does not apply on original terms
      B,Re,COVER,quota_share,0.1,,risk,0.1,1  | does not apply to risk premiums
      B,Re,COVER,quota_share,0.5,,,,          | add up to over 100%
      a,Re,COVER,quota_share,0.1,,,,          | is repeated
      """)
  void aFaultyTreatyIsRefusedByFileAndRow(String row, String cause) {
    assertThat(ceding("A,Re,COVER,quota_share,0.6,,,,\n" + row).problems())
        .singleElement()
        .asString()
        .startsWith("treaties.csv 3 ")
        .contains(cause);
  }

  @Test
  void riskPremiumsOnUnitsAreRefusedByName() {
    assertThat(
            new ClosedFormInsurer(folder)
                .with("treaties", HEADINGS + "R,Re,LINKED,quota_share,1,,risk,,1\n")
                .problems())
        .singleElement()
        .asString()
        .contains("cannot be reinsured for risk premiums");
  }
}
