package org.riserva.engine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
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

  @Test
  void aDayCountsAsItsShareOfItsMonth() {
    assertThat(new Bond(100, 0, LocalDate.of(2027, 2, 7)).toMaturity(TODAY, Curve.flat(0)))
        .containsExactly(new CashFlow(4.25 / 12, 100));
  }
}
