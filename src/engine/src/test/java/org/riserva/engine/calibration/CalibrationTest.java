package org.riserva.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.engine.calibration.CapFloor.Kind.CAP;
import static org.riserva.engine.calibration.CapFloor.Kind.FLOOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riserva.engine.calibration.OptionQuote.Measure;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;

/** The figures with many digits were computed apart from this code, with SciPy. */
class CalibrationTest {
  private static final Cir KNOWN = new Cir(0.25, 0.045, 0.07, 0.02);
  private static final List<Swap> SWAPS =
      List.of(
          new Swap(1, 0.02312886265363, 1),
          new Swap(2, 0.02556498526159, 1),
          new Swap(3, 0.02760318774994, 1),
          new Swap(5, 0.03075240580804, 1),
          new Swap(7, 0.03300105616115, 1),
          new Swap(10, 0.03528417311306, 1),
          new Swap(15, 0.03746374130004, 1),
          new Swap(20, 0.03864289573423, 1),
          new Swap(30, 0.03980286572731, 1));
  private static final List<OptionQuote> OPTIONS =
      List.of(
          price(new CapFloor(CAP, 2, 0.03, 2), 0.00330984532370),
          price(new CapFloor(CAP, 5, 0.04, 2), 0.01032336125963),
          price(new CapFloor(CAP, 10, 0.05, 2), 0.01821977834229),
          price(new CapFloor(FLOOR, 5, 0.02, 2), 0.00295939306761),
          price(new CapFloor(FLOOR, 10, 0.03, 2), 0.02682201750315));

  @Test
  void bootstrapsTwoSwapsAsByHand() {
    Curve curve = Bootstrap.curve(List.of(new Swap(2, 0.03, 1), new Swap(1, 0.02, 1)));
    assertThat(curve.discount(1)).isCloseTo(1 / 1.02, within(1e-14));
    assertThat(curve.discount(2)).isCloseTo((1 - 0.03 / 1.02) / 1.03, within(1e-14));
  }

  @Test
  void flatNegativeSwapsGiveAFlatCurveAcrossGaps() {
    Curve curve =
        Bootstrap.curve(IntStream.of(1, 4, 30).mapToObj(t -> new Swap(t, -0.005, 1)).toList());
    assertThat(curve.discount(10)).isCloseTo(StrictMath.pow(0.995, -10), within(1e-13));
  }

  @Test
  void depositsAndHalfYearlySwapsAccrueTheirOwnPeriods() {
    Curve curve = Bootstrap.curve(List.of(new Swap(0.5, 0.04, 1), new Swap(3, 0.04, 2)));
    assertThat(curve.discount(0.5)).isCloseTo(1 / 1.02, within(1e-14));
    assertThat(curve.discount(3)).isCloseTo(StrictMath.pow(1.02, -6), within(1e-14));
  }

  @Test
  void refusesASwapThatNoDiscountFactorFits() {
    assertThatThrownBy(() -> Bootstrap.curve(List.of(new Swap(20, 0.01, 1), new Swap(21, 0.3, 1))))
        .hasMessageContaining("21.00 years cannot be at par");
  }

  @Test
  void turnsVolatilitiesIntoPrices() {
    Curve flat = Curve.flat(0.03);
    CapFloor cap = new CapFloor(CAP, 5, 0.035, 2);
    assertThat(new OptionQuote(cap, Measure.NORMAL_VOLATILITY, 0.008, 0).price(flat))
        .isCloseTo(0.011007185618863578, within(1e-13));
    assertThat(new OptionQuote(cap, Measure.LOGNORMAL_VOLATILITY, 0.3, 0).price(flat))
        .isCloseTo(0.014608991757173765, within(1e-13));
    CapFloor floor = new CapFloor(FLOOR, 5, 0.02, 2);
    assertThat(new OptionQuote(floor, Measure.LOGNORMAL_VOLATILITY, 0.2, 0.01).price(flat))
        .isCloseTo(0.004426699214305791, within(1e-13));
    assertThat(cap.normalVolatility(flat, 0.011007185618863578)).isCloseTo(0.008, within(1e-10));
  }

  @Test
  void recoversTheParametersThatGeneratedTheQuotes() {
    CirFit fit = CirFit.of(new Quotes(SWAPS, OPTIONS), RateModel.CIR);
    assertClose(fit.parameters(), KNOWN, 1e-7);
    assertThat(fit.findings()).isEmpty();
    assertThat(fit.poor()).isFalse();
  }

  @Test
  void recoversParametersThatBreakFellersCondition() {
    Cir wild = new Cir(0.08, 0.06, 0.2, 0.05);
    List<Swap> swaps =
        SWAPS.stream().map(swap -> new Swap(swap.maturity(), swap.parRate(wild), 1)).toList();
    List<OptionQuote> options =
        OPTIONS.stream()
            .map(o -> price(o.contract(), o.contract().modelPrice(wild, wild)))
            .toList();
    assertClose(CirFit.of(new Quotes(swaps, options), RateModel.CIR).parameters(), wild, 1e-7);
  }

  @Test
  void theShiftedModelFitsNegativeRates() {
    Curve curve = Curve.flat(-0.004);
    List<OptionQuote> options = new ArrayList<>();
    for (int years : new int[] {2, 5, 10}) {
      for (double strike : new double[] {-0.01, 0.01}) {
        CapFloor contract = new CapFloor(strike < 0 ? FLOOR : CAP, years, strike, 1);
        options.add(price(contract, contract.modelPrice(KNOWN, curve)));
      }
    }
    var quotes = new Quotes(List.of(new Swap(10, -0.004, 1)), options);
    assertClose(CirFit.of(quotes, RateModel.SHIFTED_CIR).parameters(), KNOWN, 1e-5);
  }

  @Test
  void aConstantShiftOnlyMovesTheStrike() {
    // With 1% added to the short rate, 1 + Kδ grows by exp(0.01 δ) and each payment is discounted.
    Curve lifted = years -> KNOWN.discount(years) * StrictMath.exp(-0.01 * years);
    double plainStrike = 1.04 * StrictMath.exp(-0.01) - 1;
    assertThat(new CapFloor(CAP, 2, 0.04, 1).modelPrice(KNOWN, lifted))
        .isCloseTo(
            StrictMath.exp(-0.01) * new CapFloor(CAP, 2, plainStrike, 1).modelPrice(KNOWN, KNOWN),
            within(1e-14));
  }

  @Test
  void saysWhenTheFitIsPoorOrAtABound() {
    List<Swap> negative =
        IntStream.of(1, 2, 5, 10, 20).mapToObj(t -> new Swap(t, -0.01 + t * 5e-4, 1)).toList();
    CirFit fit = CirFit.of(new Quotes(negative, List.of()), RateModel.CIR);
    assertThat(fit.poor()).isTrue();
    assertThat(fit.atBound()).contains("rate_start");
    assertThat(String.join(" ", fit.findings()))
        .contains("fit to the swaps is poor", "rate_start sits at its lower bound, 0:", "no caps");
  }

  @Test
  void refusesFewerQuotesThanParameters() {
    assertThatThrownBy(() -> CirFit.of(new Quotes(SWAPS.subList(0, 3), List.of()), RateModel.CIR))
        .hasMessageContaining("at least four quotes");
  }

  @Test
  void theAtTheMoneyStrikeOfAFlatCurveIsItsRateForOnePeriod() {
    assertThat(new CapFloor(CAP, 5, 0, 2).atTheMoney(Curve.flat(0.0404)))
        .isCloseTo(0.04, within(1e-14));
  }

  @Test
  void aNegativeForwardHasItsIntrinsicValueUnderBlack() {
    var floor =
        new OptionQuote(new CapFloor(FLOOR, 2, 0.01, 1), Measure.LOGNORMAL_VOLATILITY, 0.3, 0.005);

    assertThat(floor.price(Curve.flat(-0.02))).isCloseTo(0.03 / 0.98 / 0.98, within(1e-14));
  }

  /**
   * The swaps zigzag down to a negative forward, and the cap is quoted below its intrinsic value.
   */
  @Test
  void theErrorsOfAFitAreTheRootMeanSquaresOfItsRows() {
    var quotes =
        new Quotes(
            List.of(new Swap(1, 0.02, 1), new Swap(2, 0.03, 1), new Swap(3, 0.015, 1)),
            List.of(
                price(new CapFloor(CAP, 2, 0.01, 1), 0.001),
                new OptionQuote(
                    new CapFloor(FLOOR, 3, 0.02, 1), Measure.LOGNORMAL_VOLATILITY, 0.3, 0.005)));
    Curve curve = Bootstrap.curve(quotes.swaps());

    CirFit fit =
        new Assessment(
                quotes,
                curve,
                RateModel.CIR,
                new Descent.Outcome(
                    List.of(KNOWN.speed(), KNOWN.mean(), KNOWN.volatility(), KNOWN.start()),
                    0,
                    true))
            .fit();

    double swapError =
        Math.sqrt(
            fit.swaps().stream().mapToDouble(row -> Math.pow(row.model() - row.market(), 2)).sum()
                / 3);
    double optionError =
        Math.sqrt(
            fit.options().stream()
                    .mapToDouble(row -> Math.pow(row.modelPrice() - row.marketPrice(), 2))
                    .sum()
                / fit.options().stream().mapToDouble(row -> Math.pow(row.marketPrice(), 2)).sum());
    assertThat(fit.swapError()).isCloseTo(swapError, within(1e-14));
    assertThat(fit.optionError()).isCloseTo(optionError, within(1e-14));
    assertThat(String.join(" ", fit.findings()))
        .contains(
            String.format(Locale.ROOT, "%.1f basis points", 10_000 * swapError),
            String.format(Locale.ROOT, "%.1f%% (root", 100 * optionError),
            "negative forward rate",
            "below the contract's intrinsic value");
    assertThat(fit.options().get(0).marketVolatility()).isNull();
  }

  @Test
  void refusesQuotesThatAreEmptyOrRepeated() {
    CapFloor cap = new CapFloor(CAP, 2, -0.01, 1);

    assertThatThrownBy(() -> new Swap(0, 0.01, 1)).hasMessageContaining("above zero");
    assertThatThrownBy(() -> new Swap(1, 0.01, 0)).hasMessageContaining("above zero");
    assertThatThrownBy(() -> price(cap, 0)).hasMessageContaining("above zero");
    assertThatThrownBy(() -> new OptionQuote(cap, Measure.LOGNORMAL_VOLATILITY, 0.2, 0.01))
        .hasMessageContaining("strike plus shift");
    assertThatThrownBy(() -> Bootstrap.curve(List.of(new Swap(2, 0.01, 1), new Swap(2, 0.02, 1))))
        .hasMessageContaining("two swaps");
  }

  private static OptionQuote price(CapFloor contract, double price) {
    return new OptionQuote(contract, Measure.PRICE, price, 0);
  }

  private static void assertClose(Cir fitted, Cir known, double tolerance) {
    assertThat(new double[] {fitted.speed(), fitted.mean(), fitted.volatility(), fitted.start()})
        .containsExactly(
            new double[] {known.speed(), known.mean(), known.volatility(), known.start()},
            within(tolerance));
  }
}
