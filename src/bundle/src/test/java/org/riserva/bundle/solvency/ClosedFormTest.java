package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.engine.capital.RiskLoss;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.MarketRisk;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.CashFlowYear;
import org.riserva.engine.solvency.StandardFormula;

/** A whole close of the {@link ClosedFormInsurer}, against the same figures worked by hand. */
class ClosedFormTest {
  private static final Offset<Double> EURO = within(1.0);
  private static final double V2 = 1 / (1.03 * 1.03);
  private static final double WITH_PROFIT = withProfit(1, 0.03, 0.03);
  private static final double DISCRETIONARY = WITH_PROFIT - 100e6 * V2;

  @TempDir static Path folder;
  private static Results results;
  private static StandardFormula result;

  @BeforeAll
  static void close() {
    results = new ClosedFormInsurer(folder).complete().close();
    result = results.standardFormula();
  }

  /** The with-profit policy after a jump in its fund, given the spot rates at one and two years. */
  private static double withProfit(double jump, double spot1, double spot2) {
    double growth2 = (1 + spot2) * (1 + spot2);
    double first = Math.max(0, 0.8 * (jump * (1 + spot1) - 1));
    double second = Math.max(0, 0.8 * (growth2 / (1 + spot1) - 1));
    return 100e6 * (1 + first) * (1 + second) / growth2;
  }

  /** What the policyholder bears of a loss in the with-profit fund. */
  private static double absorbed(double loss) {
    return WITH_PROFIT - withProfit(1 - loss / 100e6, 0.03, 0.03);
  }

  @Test
  void bestEstimateAndItsCashFlows() {
    assertThat(result.bestEstimate()).isCloseTo(WITH_PROFIT + 20e6 * V2 + 10e6, EURO);
    assertThat(result.provisions().discretionary()).isCloseTo(DISCRETIONARY, EURO);
    assertThat(result.provisions().cashFlows()).hasSize(2);
    CashFlowYear last = result.provisions().cashFlows().get(1);
    assertThat(last.maturities()).isCloseTo(100e6 * 1.024 * 1.024 + 20e6 + 10e6 / V2, EURO);
    assertThat(last.presentValue()).isCloseTo(result.bestEstimate(), EURO);
  }

  @Test
  void interestMovesBondsTheFundAndTheDiscounting() {
    StandardFormula review = results.parallelRun();

    assertInterest(result, Risk.INTEREST_UP, 0.051, 0.051, 0.0477);
    assertInterest(result, Risk.INTEREST_DOWN, 0.0075, 0.0105, 0.015);
    assertInterest(review, Risk.INTEREST_UP, 0.0697, 0.0645, 0.0599);
    assertInterest(review, Risk.INTEREST_DOWN, 0.001, 0.0048, 0.0106);
  }

  /** The shocked rates at one, two and four years are from the articles' tables. */
  private static void assertInterest(
      StandardFormula rules, Risk risk, double r1, double r2, double r4) {
    double fundLoss = 96e6 * (1 - Math.pow(1.03 / (1 + r4), 4));
    double dollars = Math.max(0, 2e6 * (1 - 1.03 / (1 + r1)));
    double discounting = Math.pow(1 + r2, -2) - V2;
    double withProfitRise = withProfit(1 - fundLoss / 100e6, r1, r2) - WITH_PROFIT;

    boolean up = risk == Risk.INTEREST_UP;
    MarketRisk.Charges gross = rules.market().gross();
    MarketRisk.Charges net = rules.market().net();

    assertThat(up ? gross.interestUp() : gross.interestDown())
        .isCloseTo(dollars + Math.max(0, fundLoss + 120e6 * discounting), EURO);
    assertThat(up ? net.interestUp() : net.interestDown())
        .isCloseTo(dollars + Math.max(0, fundLoss + 20e6 * discounting + withProfitRise), EURO);
  }

  /** The units are held, so their fall costs nothing. */
  @Test
  void equityIsAbsorbedByTheFundAndNotByTheShareholders() {
    MarketRisk market = result.market();

    assertThat(market.gross().equity()).isCloseTo(1.6e6, EURO);
    assertThat(market.net().equity()).isCloseTo(1.6e6 - absorbed(1.6e6), EURO);
    assertThat(market.net().property()).isCloseTo(2e6, EURO);
    assertThat(market.net().spread()).isCloseTo(2e6 * 0.077, EURO);
    assertThat(market.net().currency()).isCloseTo(0.5e6, EURO);
  }

  @Test
  void onlyTheUnratedSharesExceedTheirThreshold() {
    double loss = 0.73 * (4e6 - 0.015 * 110e6);

    assertThat(result.market().gross().concentration()).isCloseTo(loss, EURO);
    assertThat(result.market().net().concentration()).isCloseTo(loss - absorbed(loss), EURO);
  }

  @Test
  void fromTheModulesToTheRatios() {
    double cash = 3 * 20e6 * Math.sqrt(0.0005 * 0.9995);
    double gross = basicScr(result.market().gross().total(), cash, result.life().gross().total());
    double net = basicScr(result.market().net().total(), cash, result.life().net().total());
    double provisionsCharge = 0.0045 * (WITH_PROFIT + 20e6 * V2);
    double scr = gross - Math.min(gross - net, DISCRETIONARY) + provisionsCharge + 10e3 - 100e3;
    // With no life risk the cap leaves only the unit-linked charge, which runs off with benefits.
    double margin = 0.06 * 10e3 * (1 / 1.03 + 1.03 * V2);
    double excess = 140e6 - result.bestEstimate() - margin - 3.1e6;

    assertThat(result.life().gross().total()).isCloseTo(0, EURO);
    assertThat(result.bscr()).isCloseTo(gross, EURO);
    assertThat(result.scr()).isCloseTo(scr, EURO);
    assertThat(result.riskMargin()).isCloseTo(margin, within(0.01));
    assertThat(result.mcr()).isEqualTo(4e6);
    assertThat(result.eligibleOwnFunds()).isCloseTo(excess + Math.min(3e6, scr / 2), EURO);
    assertThat(result.mcrRatio()).isCloseTo((excess + 0.8e6) / 4e6, within(1e-6));
    assertThat(result.minimumCapital().linear())
        .isCloseTo(3.7e6 * V2 - 0.052 * DISCRETIONARY + 70e3 + 420e3 * V2, EURO);
    assertThat(result.notComputed()).isEmpty();
  }

  private static double basicScr(double a, double b, double c) {
    return Math.sqrt(a * a + b * b + c * c + 0.5 * (a * b + a * c + b * c));
  }

  @Test
  void theInternalModelNetOfAssets() {
    RiskLoss alone = results.riskCapital().losses().equity();
    RiskLoss net = results.solvency2().internalModelNetOfAssets().riskCapital().losses().equity();

    assertThat(net.up()).isCloseTo(alone.up() - 4e6 * Math.expm1(0.1), EURO);
  }

  /** The loss passes the floor of the year's bonus, so the best estimate is not linear in it. */
  @Test
  void manyNamesAreInterpolatedCloseToTheirOwnValue() {
    ClosedFormInsurer insurer = new ClosedFormInsurer(folder).withAssets();
    insurer.replacing("assets", "96000000,110000000", "18000000,20000000");
    for (int i = 1; i <= 12; i++) {
      insurer.adding("assets", "E" + i + ",PROFIT,equity_type2,N" + i + ",," + i + "000000,,,,,,");
    }

    var names =
        insurer.close().standardFormula().scenarios().stream()
            .filter(scenario -> scenario.risk() == Risk.CONCENTRATION)
            .toList();

    assertThat(names).hasSize(12);
    for (Scenario name : names) {
      double loss = 0.73 * (name.assetsBefore() - 0.015 * 110e6);
      assertThat(name.charge().net())
          .isBetween(loss - absorbed(loss) - 1, loss - absorbed(loss) + 0.1 * loss);
    }
  }

  @Test
  void assetsBehindUnguaranteedUnitsCarryNoConcentrationAndNoCharge() {
    StandardFormula listed =
        new ClosedFormInsurer(folder)
            .complete()
            .adding("assets", "U,UNITS,equity_type2,One name,USD,10000000,,,,,,")
            .close()
            .standardFormula();

    assertThat(listed.scr()).isCloseTo(result.scr(), EURO);
    assertThat(listed.eligibleOwnFunds()).isCloseTo(result.eligibleOwnFunds(), EURO);
  }
}
