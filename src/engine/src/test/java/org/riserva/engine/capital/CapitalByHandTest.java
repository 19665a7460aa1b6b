package org.riserva.engine.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.Product;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.NonCentralChiSquared;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.SureContract;
import org.riserva.engine.valuation.SureContract.Shock;

/** The internal model and Solvency I, on policies whose value needs no paths. */
class CapitalByHandTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final double Z = 2.5758;
  private static final SureContract UNITS =
      new SureContract(Product.UNIT_LINKED, 7, 50_000, 3, 0.02, 0.1, Offer.MIXED, 0);
  private static final SureContract COVER =
      new SureContract(Product.TERM, 5, 100_000, 5, 0.01, 0.04, null, 0);
  private static final List<SureContract> BOOK = List.of(UNITS, COVER);

  private final Results results =
      Books.close(
          SureContract.book(Books.MARKET.withCurve(Curve.flat(0.04)), BOOK), Workers.SINGLE);
  private final RiskLosses losses = results.riskCapital().losses();

  /**
   * After a year, x is ν² (1 − e) / 4a′ times a non-central χ² of 4ab / ν² degrees; e = exp(−a′).
   */
  @Test
  void theRateStartsAtItsRealWorldQuantilesAndTheCurveAndTheBondsFollow() {
    double speed = 0.2 * 0.035 / 0.0315;
    double scale = 0.0036 * -Math.expm1(-speed) / (4 * speed);
    var law = new NonCentralChiSquared(4 * 0.2 * 0.035 / 0.0036, 0.024 * Math.exp(-speed) / scale);
    RiskLoss interest = losses.interest();

    assertThat(law.cumulative(interest.upSize() / scale)).isCloseTo(0.995, within(1e-10));
    assertThat(law.cumulative(interest.downSize() / scale)).isCloseTo(0.005, within(1e-10));
    assertThat(interest.up()).isCloseTo(lossAtRate(interest.upSize()), EXACT);
    assertThat(interest.down()).isCloseTo(lossAtRate(interest.downSize()), EXACT);
  }

  @Test
  void aMoveOfEquityCostsTheFeesOnTheUnits() {
    double up = 1 + 0.2 * Math.expm1(0.06 - 0.02 + Z * 0.2);
    double down = 1 + 0.2 * Math.expm1(0.06 - 0.02 - Z * 0.2);

    assertThat(losses.equity().up()).isCloseTo(loss(up, s -> {}), EXACT);
    assertThat(results.riskCapital().equity()).isPositive().isCloseTo(loss(down, s -> {}), EXACT);
  }

  /** Surrenders of 4% rise by three points, and those of 10% by half. */
  @Test
  void deathsAndSurrendersMoveBothWays() {
    assertThat(losses.mortality().up())
        .isCloseTo(loss(1, s -> s.mortality = Math.exp(Z * 0.03)), EXACT);
    assertThat(losses.mortality().down())
        .isCloseTo(loss(1, s -> s.mortality = Math.exp(-Z * 0.03)), EXACT);
    assertThat(losses.surrender().up())
        .isCloseTo(loss(1, s -> s.lapse = w -> w == 0.1 ? 0.15 : 0.07), EXACT);
    assertThat(losses.surrender().down()).isCloseTo(loss(1, s -> s.lapse = w -> w / 2), EXACT);
  }

  @Test
  void requiredCapitalIsTheReserveAndTheAggregatedRisks() {
    InternalModel model = InternalModel.of(new RiskCapital(30.0, 40.0, 12.0, 16, losses), 1000);

    assertThat(model.requiredCapital())
        .isCloseTo(1000 + Math.sqrt(2500 + 400 + 0.5 * 50 * 20), EXACT);
  }

  /** The term cover's reserve is negative, so it adds to the capital at risk alone. */
  @Test
  void solvencyOneAddsBothResultsToTheTraditionalReserve() {
    double reserve = results.tariffs().get(1).reserves().traditional();
    double margin = 0.01 * 150_000 + 0.003 * (500_000 - reserve);

    assertThat(reserve).isNegative();
    assertThat(results.solvency1().margin()).isCloseTo(margin, EXACT);
    assertThat(results.solvency1().requiredCapital()).isCloseTo(150_000 + reserve + margin, EXACT);
  }

  @Test
  void withoutEquityItsCapitalIsZeroAndNeedsNoDrift() {
    Fund bonds = new Fund("BONDS", 0, 4, 0);
    Market market = new Market(Curve.flat(0.04), Books.RATES, null, List.of(bonds));
    var units = new SureContract(Product.UNIT_LINKED, 0, 1000, 1, 0.02, 0.1, bonds, 0);

    assertThat(
            Books.close(SureContract.book(market, List.of(units)), Workers.SINGLE)
                .riskCapital()
                .equity())
        .isZero();
  }

  private static double lossAtRate(double rate) {
    DoubleUnaryOperator moved =
        years -> Books.RATES.bond(rate, years) / Books.RATES.discount(years);
    return loss(
        0.2 + 0.8 * moved.applyAsDouble(4),
        s -> s.curve = years -> Math.pow(1.04, -years) * moved.applyAsDouble(years));
  }

  /** The rise in the office reserve, which has no expenses, less that in the units held. */
  private static double loss(double jump, Consumer<Shock> move) {
    Consumer<Shock> office = s -> s.expense = 0;
    return SureContract.total(BOOK, office.andThen(move).andThen(s -> s.jump = fund -> jump))
        - SureContract.total(BOOK, office)
        - 150_000 * (jump - 1);
  }
}
