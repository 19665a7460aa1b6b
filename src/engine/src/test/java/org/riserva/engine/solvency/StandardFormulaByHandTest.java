package org.riserva.engine.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.valuation.Cover;

/** From the charges of the {@link Insurer} to its ratios. */
class StandardFormulaByHandTest {
  private static final Offset<Double> EXACT = within(1e-9);

  /** 4% of the premiums and of their growth beyond 20%, and a quarter of the linked expenses. */
  private static final double OPERATIONAL = 0.04 * (200 + 20) + 2;

  /** The buyer's net charges are 11 on the reinsurer and 34 for life. */
  private static final double BUYERS = Math.sqrt(11 * 11 + 34 * 34 + 0.5 * 11 * 34);

  /** After a year, its operational risk is on provisions of 550 and linked expenses of 4. */
  private static final double MARGIN =
      0.06 * ((BUYERS + OPERATIONAL) / 1.02 + (BUYERS / 2 + 0.0045 * 550 + 1) / 1.02 / 1.02);

  /** Net market, default and life charges of 40, 40 and 34, and 8 on intangibles. */
  private static final double NET_BSCR =
      Math.sqrt(1600 + 1600 + 34 * 34 + 0.5 * (1600 + 2 * 40 * 34)) + 8;

  /** Assets of 1,864, less provisions, the derivative and the subordinated debt. */
  private static final double EXCESS_BEFORE_TAX = 1864 - 1600 - MARGIN - 7 - 60;

  private static final double DEFERRED_TAX = 0.25 * (EXCESS_BEFORE_TAX - 150);
  private static final double SCR = NET_BSCR + OPERATIONAL - DEFERRED_TAX - 0.25 * 20 + 6;

  private final StandardFormula result = Insurer.standardFormula(150);

  @Test
  void theScrIsTheBasicScrAndOperationalRiskLessBothAbsorptionsPlusTheAddOn() {
    Requirement requirement = result.requirement();

    assertThat(result.bscr())
        .isCloseTo(Math.sqrt(10_000 + 1600 + 2500 + 0.5 * (4000 + 5000 + 2000)) + 8, EXACT);
    assertThat(requirement.absorptionByProvisions()).isCloseTo(NET_BSCR - 148, EXACT);
    assertThat(requirement.operational().onProvisions()).isCloseTo(0.0045 * 1100, EXACT);
    assertThat(requirement.absorptionByTax().maximum())
        .isCloseTo(-0.25 * (NET_BSCR + OPERATIONAL), EXACT);
    assertThat(requirement.absorptionByTax().byLiabilities()).isCloseTo(-DEFERRED_TAX, EXACT);
    assertThat(requirement.absorptionByTax().byFutureProfit()).isCloseTo(-5, EXACT);
    assertThat(result.scr()).isCloseTo(SCR, EXACT);
  }

  /** Alone, each line needs its own net life charge and its own operational risk. */
  @Test
  void theRiskMarginIsSplitByWhatEachLineWouldNeedAlone() {
    double each = MARGIN / (20.5 + 2 + 42.45);

    assertThat(result.riskMargin()).isCloseTo(MARGIN, EXACT);
    assertThat(
            result.provisions().lines().stream().mapToDouble(Provisions.Line::riskMargin).toArray())
        .containsExactly(new double[] {(16 + 4.5) * each, 2 * each, (42 + 0.45) * each}, EXACT);
  }

  @Test
  void theMcrIsNetOfReinsuranceAndEachRatioAdmitsItsOwnShareOfTierTwo() {
    double mcr = 0.037 * 800 - 0.052 * 200 + 0.007 * 500 + 0.021 * (100 - 22) + 0.0007 * 5000;
    double tierOne = EXCESS_BEFORE_TAX - DEFERRED_TAX - 3 - 2;

    assertThat(result.mcr()).isCloseTo(mcr, EXACT);
    assertThat(result.coverage().balanceSheet().amount(Position.DERIVATIVE_LIABILITIES))
        .isEqualTo(7);
    assertThat(result.coverage().ownFunds().reconciliationReserve())
        .isCloseTo(tierOne - 50 - 11 - 7 - 5 - 4, EXACT);
    assertThat(result.scrRatio()).isCloseTo(tierOne / SCR + 0.5, EXACT);
    assertThat(result.mcrRatio()).isCloseTo(tierOne / mcr + 0.2, EXACT);
    assertThat(result.notComputed()).isEmpty();
  }

  /** The buyer's only risk is 15% of a receivable of 200. */
  @Test
  void linesThatNeedNoMarginAloneShareItEqually() {
    RuleSet rules = RuleSet.of(Regime.RULES_2016);
    RiskFree curves =
        RiskFree.of(rules, Curve.flat(0), RiskFreeTerms.AS_GIVEN, Cover.DATE, "EUR", true);
    List<Revaluation.Line> lines =
        Stream.of(LineOfBusiness.WITH_PROFIT, LineOfBusiness.OTHER)
            .map(line -> new LineValue(line, -10, -10, 0, 0, 5, 0, 15, 0))
            .map(value -> Insurer.halving(value, Map.of()))
            .toList();
    var due =
        new CounterpartyExposure(
            "Broker",
            CounterpartyExposure.Kind.RECEIVABLE,
            200,
            CounterpartyExposure.Credit.UNRATED,
            CounterpartyExposure.Cover.NONE,
            null);
    var inputs =
        new SolvencyInputs(
            null,
            List.of(due),
            null,
            null,
            SolvencyInputs.Business.UNKNOWN,
            SolvencyInputs.Supplied.NONE,
            List.of(),
            RiskFreeTerms.AS_GIVEN);

    Provisions provisions =
        Aggregation.of(
                new Revaluation(rules, curves, lines, lines, List.of(), null),
                inputs,
                "EUR",
                Map.of())
            .provisions();

    assertThat(provisions.of(LineOfBusiness.OTHER, Provisions.Line::riskMargin))
        .isCloseTo(0.06 * (30 + 15) / 2, EXACT);
  }
}
