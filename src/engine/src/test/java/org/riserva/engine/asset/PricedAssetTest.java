package org.riserva.engine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.curve.Curve;

class PricedAssetTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 9, 30);

  private static PricedAsset priced(double value, double coupon, LocalDate maturity) {
    Bond bond = new Bond(100, coupon, maturity);
    var asset =
        new Asset(
            "B", null, AssetType.LOAN, Treatment.ORDINARY, null, "EUR", value, bond, null, null);
    return new PricedAsset(asset, TODAY, Curve.flat(0.03));
  }

  @Test
  void couponsFallOnTheAnniversariesOfMaturityAndTodaysIsSettled() {
    assertThat(new Bond(100, 0.25, LocalDate.of(2028, 3, 31)).toMaturity(TODAY, Curve.flat(0)))
        .containsExactly(new CashFlow(0.5, 25), new CashFlow(1.5, 125));
    assertThat(new Bond(100, 0.25, LocalDate.of(2027, 9, 30)).toMaturity(TODAY, Curve.flat(0)))
        .containsExactly(new CashFlow(1, 125));
  }

  @Test
  void aParBondYieldsItsCouponAndItsDurationIsAnAnnuity() {
    PricedAsset bond = priced(100, 0.05, TODAY.plusYears(10));

    assertThat(bond.spread()).isCloseTo(Math.log(1.05 / 1.03), within(1e-12));
    assertThat(bond.modifiedDuration()).isCloseTo((1 - Math.pow(1.05, -10)) / 0.05, within(1e-10));
  }

  @Test
  void aZeroCouponBondMovesWithItsDiscountFactor() {
    assertThat(priced(60, 0, TODAY.plusYears(8)).valueOn(Curve.flat(-0.005)))
        .isCloseTo(60 * Math.pow(1.03 / 0.995, 8), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1", "1000, 1", "0.1, 54000", "1000, 54000", "1000, 366", "0.1, 366"})
  void theSpreadIsFoundAtAnyPriceThatTheReaderAdmits(double value, int days) {
    assertThat(priced(value, 0.3, TODAY.plusDays(days)).valueOn(Curve.flat(0.03)))
        .isCloseTo(value, within(1e-9));
  }

  private static PricedAsset priced(double value, AssetType type, Instrument terms) {
    return new PricedAsset(
        new Asset("B", null, type, Treatment.ORDINARY, null, "EUR", value, terms, null, null),
        TODAY,
        Curve.flat(0.03));
  }

  private static Bond bond(
      double coupon,
      int years,
      int frequency,
      Double margin,
      Bond.Indexation index,
      Bond.Call call) {
    return new Bond(
        100, coupon, TODAY.plusYears(years), frequency, margin, index, call, Bond.Repayment.BULLET);
  }

  @Test
  void aHalfYearlyCouponIsHalfTheRate() {
    assertThat(bond(0.5, 1, 2, null, null, null).toMaturity(TODAY, Curve.flat(0)))
        .containsExactly(new CashFlow(0.5, 25), new CashFlow(1, 125));
  }

  @Test
  void aFloaterHasTheRateRiskOfItsNextCouponAndTheSpreadRiskOfItsTerm() {
    PricedAsset floater = priced(100, AssetType.LOAN, bond(0.03, 10, 1, 0.0, null, null));

    assertThat(floater.valueOn(Curve.flat(0.07))).isCloseTo(103 / 1.07, within(1e-9));
    assertThat(floater.modifiedDuration())
        .isCloseTo((1 - Math.pow(1.03, -10)) / 0.03, within(1e-9));
    assertThat(floater.valueAtWiderSpread(Math.log(1.04 / 1.03)))
        .isCloseTo(100 - (1 - Math.pow(1.04, -10)) / 0.04, within(1e-9));
  }

  @Test
  void aLinkedBondPaysOnItsIndexedNominal() {
    List<CashFlow> flows =
        bond(0.01, 2, 1, null, new Bond.Indexation(1.2, 0.02), null)
            .toMaturity(TODAY, Curve.flat(0));

    assertThat(flows.stream().mapToDouble(CashFlow::amount).toArray())
        .containsExactly(new double[] {1.2 * 1.02, 101 * 1.2 * 1.02 * 1.02}, within(1e-10));
  }

  /** At par on the curve, it is called as soon as rates fall, and not when they rise. */
  @Test
  void aCallableBondGainsLittleAndLosesInFull() {
    PricedAsset bond =
        priced(
            100,
            AssetType.LOAN,
            bond(0.03, 10, 1, null, null, new Bond.Call(TODAY.plusYears(1), 1)));

    assertThat(bond.valueOn(Curve.flat(0.01))).isCloseTo(103 / 1.01, within(1e-9));
    assertThat(bond.valueOn(Curve.flat(0.05)))
        .isCloseTo(100 - 2 * (1 - Math.pow(1.05, -10)) / 0.05, within(1e-9));
  }

  @Test
  void anAnnuityLoanPaysALevelSum() {
    Bond loan =
        new Bond(100, 0.05, TODAY.plusYears(8), 1, null, null, null, Bond.Repayment.ANNUITY);

    assertThat(loan.toMaturity(TODAY, Curve.flat(0)))
        .hasSize(8)
        .allSatisfy(
            flow ->
                assertThat(flow.amount()).isCloseTo(5 / (1 - Math.pow(1.05, -8)), within(1e-10)));
  }

  @Test
  void aSwapThatStartsLaterIsABondLessAPaymentAtItsStart() {
    var swap =
        new InterestSwap(
            100,
            0.03,
            1,
            new InterestSwap.Floating(4, 0, 0),
            TODAY.plusYears(2),
            TODAY.plusYears(7));

    assertThat(priced(0, AssetType.INTEREST_SWAP, swap).valueOn(Curve.flat(0.01)))
        .isCloseTo(2 * (1 - Math.pow(1.01, -5)) / 0.01 / (1.01 * 1.01), within(1e-9));
  }

  @Test
  void aDayCountsAsItsShareOfItsMonth() {
    assertThat(new Bond(100, 0, LocalDate.of(2027, 2, 7)).toMaturity(TODAY, Curve.flat(0)))
        .containsExactly(new CashFlow(4.25 / 12, 100));
  }
}
