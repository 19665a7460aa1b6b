package org.riserva.engine.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Market;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

/** The appendix of De Felice and Moriconi 2002: a fund that moves by 1.1 or its inverse, at 5%. */
class TwoPathMarketTest {
  private static final double UP = 1.1;
  private static final double DOWN = 1 / UP;
  private static final Tariff TARIFF =
      Offer.tariff(
          Product.PURE_ENDOWMENT,
          PremiumType.SINGLE,
          t -> t.participating().participation = new Participation(0.8, null));

  @Test
  void theLiabilityItsPartsAndTheInvestmentGain() {
    double full = value(Rule.FULL);
    double base = value(Rule.BASE);

    assertThat(full).isCloseTo(101.361, within(5e-4));
    assertThat(base).isCloseTo(99.0476, within(5e-5));
    assertThat(full - base).isCloseTo(2.31293, within(5e-6));
    assertThat(100 - full).isCloseTo(-1.36054, within(5e-6));
  }

  private static double value(Rule rule) {
    double up = (1.05 - DOWN) / (UP - DOWN);
    double[][] deflators = new double[13][];
    double[][] growth = new double[13][];
    growth[0] = new double[] {1, 1};
    deflators[12] = new double[] {2 * up, 2 * (1 - up)};
    growth[12] = new double[] {UP / 1.05, DOWN / 1.05};
    Market market = Books.flat(0.05, 0);
    Standing standing = Standing.of(Cover.policy(TARIFF, c -> c.months = 60), Cover.DATE);
    Growth readjustment =
        Growth.of(Cohort.of(standing, market, market.central(), Rolling.NEVER), rule);
    FactorSums sums =
        new FactorSums(
            new Crediting(Offer.MIXED, readjustment, 0, 0, market.central().discounts()));
    int unmoved = sums.want(1, 1, -1, Factors.Between.UNCHANGED);
    double[] overBoth = sums.sum(new UnderlyingPaths(deflators, growth));
    double overPaths = sums.factors(overBoth, unmoved, Factors.Between.UNCHANGED).growth(1);
    return 102 * overPaths / 2 / 1.05;
  }
}
