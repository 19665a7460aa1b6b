package org.riserva.engine.surrender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.riserva.engine.surrender.RationalSurrenderTest.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riserva.engine.contract.ByYear;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Market;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Offer;

/** Rational surrender of contracts with an index, an annual guarantee or an annuity option. */
class FurtherContractsSurrenderTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** In a sure market each is best left as soon as the surrender charge has ended. */
  enum Kind {
    POINT_TO_POINT,
    AVERAGE,
    ANNUAL_GUARANTEE,
    INFLATION,
    CONVERSION;

    void fill(Offer t) {
      t.fund = Offer.SHARES;
      t.product = Product.INDEX_LINKED;
      switch (this) {
        case POINT_TO_POINT -> {
          t.index = IndexLink.POINT_TO_POINT;
          t.policyFee = 900;
        }
        case AVERAGE -> t.index = IndexLink.AVERAGE;
        case ANNUAL_GUARANTEE -> {
          t.product = Product.UNIT_LINKED;
          t.premium = PremiumType.CONSTANT;
          t.frequency = 4;
          t.annualGuarantee = true;
          t.minimumRate = 0.045;
          t.fee = 0.03;
        }
        case INFLATION -> {
          inflationLinked(t);
          t.premium = PremiumType.CONSTANT;
        }
        case CONVERSION -> {
          t.participating().product = Product.ENDOWMENT;
          t.conversionRate = 0.09;
        }
      }
    }
  }

  /**
   * The close values a policy that is sure to leave on a given anniversary, as it does any other.
   */
  @ParameterizedTest
  @EnumSource
  void inASureMarketItIsTheBestOfTheAnniversaries(Kind kind) {
    Market market = withPrices(new ConsumerPrices(Curve.flat(0.02), 0.1, 0, 0, 0, 0.025));
    List<Double> byYear = new ArrayList<>();
    for (int year = 6; year <= 21; year++) {
      byYear.add(Books.value(market, 128, leaving(kind, year), Experience.OFFICE, Rule.FULL));
    }

    SurrenderOption.Values found = option(market, 128, leaving(kind, 21)).total();

    assertThat(Collections.max(byYear)).isGreaterThan(byYear.get(0)).isGreaterThan(byYear.get(15));
    assertThat(found.rational()).isCloseTo(Collections.max(byYear), within(0.01));
  }

  /** In a year, with one left, the gain is linear in the index: a put by Black and Scholes. */
  @Test
  void anAverageIsLeftWhereTheIndexIsBelowIt() {
    Policy policy =
        policy(
            t -> {
              t.product = Product.INDEX_LINKED;
              t.index = IndexLink.AVERAGE;
              t.fund = Offer.SHARES;
            },
            c -> {
              c.months = 24;
              c.term = 4;
              c.average = 90_000.0;
            });
    // The mean is A = (180,000 + I) / 3, and staying is worth 3 A / (4 × 1.03) + I / 4.
    double lag = 1 - 0.75 / 1.03;
    double slope = 0.25 - lag / 3;
    double put = slope * put(103_000, lag * 60_000 / slope, 0.2) / 1.03;

    assertOption(Books.flat(0.03, 0.2), policy, put);
  }

  /** Each year multiplies the units' price by the same factor, so one leaves at once or never. */
  @ParameterizedTest
  @EnumSource(names = {"ANNIVERSARY", "MONTH_END"})
  void anAnnualGuaranteeIsKeptOnlyIfItIsWorthItsFee(ClaimTiming timing) {
    for (double fee : new double[] {0.01, 0.08}) {
      Policy policy =
          policy(
              t -> {
                t.product = Product.UNIT_LINKED;
                t.fund = Offer.SHARES;
                t.timing = timing;
                t.annualGuarantee = true;
                t.minimumRate = -0.1;
                t.fee = fee;
              },
              c -> c.months = 180);
      double factor = 1 - fee + put(1.03 * (1 - fee), 0.9, 0.15) / 1.03;
      // By month the first day is a month from today, and otherwise the next anniversary.
      double first = timing.monthly() ? Math.pow(1 - fee, 1 / 12.0) : factor;

      assertThat(option(Books.flat(0.03, 0.15), 4096, policy).total().rational())
          .isCloseTo(100_000 * Math.max(first, Math.pow(factor, 5)), withinPercentage(0.1));
    }
  }

  /** With one year left then, leaving swaps a real bond for an amount: Jamshidian's put. */
  @Test
  void aPolicyThatFollowsPricesIsLeftWhereRealRatesAreHigh() {
    Market market = withPrices(new ConsumerPrices(Curve.flat(0.01), 0.1, 0.02, 0, 0.012, 0.025));
    Policy policy =
        policy(
            t -> {
              inflationLinked(t);
              t.surrender = Surrender.level(0, 0.01);
            },
            c -> c.months = 216);
    double deviation = 0.02 * -Math.expm1(-0.1) / 0.1 * Math.sqrt(-Math.expm1(-0.2) / 0.2);

    assertOption(market, policy, 100_000 * put(1 / 1.01, 1 / 1.01, deviation) / 1.01);
  }

  /** All leave on the first day, and so give up the option at the price that the close gives it. */
  @Test
  void leavingGivesUpTheConversionOption() {
    double[] rational = new double[2];
    double[] staying = new double[2];
    for (int i = 0; i < 2; i++) {
      double rate = 0.072 * i;
      Tariff tariff =
          Offer.tariff(
              Product.ENDOWMENT,
              PremiumType.SINGLE,
              t -> {
                t.conversionRate = rate;
                t.surrender = Surrender.level(0, -0.05);
              });
      SurrenderOption.Values found =
          option(Books.MARKET, 4096, Cover.policy(tariff, c -> {})).total();
      rational[i] = found.rational();
      staying[i] = found.withoutSurrenders();
    }

    assertThat(staying[1] - staying[0]).isGreaterThan(1000);
    assertThat(rational[1]).isCloseTo(rational[0], within(0.01 * (staying[1] - staying[0])));
  }

  /** The mean over seeds lies within three of its standard errors, which is under 1%. */
  private static void assertOption(Market market, Policy policy, double expected) {
    Book book = Books.book(market, 4096, List.of(policy));
    double[] found = new double[16];
    for (int seed = 0; seed < found.length; seed++) {
      Simulation paths = new Simulation(4096, seed);
      Book seeded = new Book(book.date(), market, book.tariffs(), book.portfolio(), paths, 0);
      found[seed] = option(seeded).total().rationalOption();
    }
    double mean = Arrays.stream(found).sum() / 16;
    double error =
        Math.sqrt(Arrays.stream(found).map(x -> (x - mean) * (x - mean)).sum() / 15 / 16);
    assertThat(error).isLessThan(0.01 * expected);
    assertThat(mean).isCloseTo(expected, within(3 * error));
  }

  private static Policy leaving(Kind kind, int year) {
    List<Double> rates = new ArrayList<>(Collections.nCopies(year - 1, 0.0));
    rates.add(1.0);
    Tariff tariff =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.SINGLE,
            t -> {
              kind.fill(t);
              t.surrender = new Surrender(rates, 0);
              t.charges = new ByYear(List.of(0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.1, 0.0));
            });
    return Cover.policy(tariff, c -> c.average = kind == Kind.AVERAGE ? 90_000.0 : null);
  }

  private static void inflationLinked(Offer t) {
    t.product = Product.ENDOWMENT;
    t.fund = null;
    t.inflationLinked = true;
    t.participation = new Participation(1, null);
    t.technicalRate = 0;
    t.minimumRate = -1.0;
  }

  /** A single premium, with no deaths and no charge on surrender. */
  private static Policy policy(Consumer<Offer> terms, Consumer<Cover> cover) {
    Consumer<Offer> plain = t -> t.certain().surrender = Surrender.level(0, 0);
    return Cover.policy(
        Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, plain.andThen(terms)), cover);
  }

  private static Market withPrices(ConsumerPrices prices) {
    Market sure = Books.flat(0.06, 0);
    return new Market(sure.curve(), sure.rates(), sure.equity(), sure.funds(), prices);
  }

  /** Black's, not discounted. */
  private static double put(double forward, double strike, double deviation) {
    double d = Math.log(forward / strike) / deviation + deviation / 2;
    return strike * NORMAL.cumulativeProbability(deviation - d)
        - forward * NORMAL.cumulativeProbability(-d);
  }
}
