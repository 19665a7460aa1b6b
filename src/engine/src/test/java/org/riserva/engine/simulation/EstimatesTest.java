package org.riserva.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.market.Equity;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

/** From paths to means and their errors. */
class EstimatesTest {
  @Test
  void theWeightsRepriceTheBondAndTheUnderlyingExactly() {
    Shocks shocks = new Shocks(new Simulation(4096, 3), 0, 60);
    UnderlyingPaths paths =
        new PathBlock(Books.RATES, new Equity(0.2, -0.5), shocks).of(Offer.MIXED);

    assertThat(Vectors.sum(paths.weight(60)) / paths.paths()).isCloseTo(1, within(1e-13));
    assertThat(Vectors.dot(paths.weight(60), paths.growth(60)) / paths.paths())
        .isCloseTo(1, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"1, 128", "1001, 1002", "1002, 1002", "20480, 20480"})
  void everyPathIsInOneBatch(int asked, int drawn) {
    Simulation simulation = new Simulation(asked, 1);

    assertThat(simulation.paths()).isEqualTo(drawn);
    assertThat(IntStream.range(0, simulation.batches()).map(simulation::pathsIn).sum())
        .isEqualTo(drawn);
  }

  /** Batches of 64, 64 and 96 paths with means 4, 11 and 4 have the mean 6. */
  @Test
  void theErrorIsTheSpreadOfTheBatchesWeightedByTheirPaths() {
    assertThat(new Simulation(224, 1).standardError(batch -> batch == 1 ? 11 : 4))
        .isCloseTo(Math.sqrt((64 * 4 + 64 * 25 + 96 * 4) / 2.0 / 224), within(1e-14));
  }

  /** With two batches Student's law is Cauchy's, whose quantile is a tangent. */
  @Test
  void aMartingaleTestIsTheMeanAtItsMaturityInABandOfStudentsLaw() {
    Policy policy =
        Cover.policy(
            Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, Offer::participating),
            c -> c.term = 11);
    Book book = Books.book(Books.MARKET, 128, List.of(policy));
    double[] bond = new double[2];
    double[] fund = new double[2];
    for (int block = 0; block < 2; block++) {
      PathBlock paths =
          new PathBlock(
              Books.RATES, Books.MARKET.equity(), new Shocks(book.simulation(), block, 60));
      bond[block] = Vectors.sum(paths.deflator(60)) / 64;
      fund[block] = Vectors.dot(paths.deflator(60), paths.of(Offer.MIXED).growth(60)) / 64;
    }

    List<MartingaleTest> tests = Books.close(book, Workers.SINGLE).simulation().martingaleTests();

    assertThat(tests).extracting(MartingaleTest::years).containsExactly(1, 5, 1, 5, 1, 5);
    assertThat(tests.get(1).mean()).isCloseTo((bond[0] + bond[1]) / 2, within(1e-13));
    assertThat(tests.get(5).mean()).isCloseTo((fund[0] + fund[1]) / 2, within(1e-13));
    assertThat(tests.get(5).halfWidth())
        .isCloseTo(
            Math.tan(0.4995 * Math.PI) * Math.abs(fund[0] - fund[1]) / 2 + 5 * 0.2e-4,
            within(1e-7));
  }

  /** The tolerance is three standard errors of a variance from 256 pairs. */
  @Test
  void shocksComeInOppositePairsAndAddUpToABrownianMotion() {
    Shocks shocks = new Shocks(new Simulation(8192, 4), 0, 12 * 32);
    int pairs = shocks.paths() / 2;
    double[] motion = new double[2 * pairs];
    for (int month = 1; month <= 12 * 32; month++) {
      Vectors.combine(1, motion, 1, shocks.of(Shocks.Motion.EQUITY, month), 0, motion);
    }

    assertThat(motion[pairs + 5]).isNotZero().isEqualTo(-motion[5]);
    assertThat(Vectors.dot(motion, motion) / motion.length)
        .isCloseTo(12 * 32, withinPercentage(27));
  }
}
