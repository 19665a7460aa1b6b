package org.riserva.engine.surrender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SuppliedFactors;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.fund.Funds;
import org.riserva.engine.market.Market;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;

class RationalSurrenderTest {

  /** A Cox-Ross-Rubinstein lattice with 200 steps a year, exercise and deaths on anniversaries. */
  @Test
  void guaranteedUnitsAgreeWithALattice() {
    Tariff tariff =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.fund = Offer.SHARES;
              t.technicalRate = 0;
              t.fee = 0.03;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = 120;
              c.floor = 100_000.0;
            });
    double up = Math.exp(0.2 / Math.sqrt(200));
    double interest = Math.pow(1.03, 1 / 200.0);
    double chance = (interest - 1 / up) / (up - 1 / up);
    double[] values = new double[2001];
    for (int step = 2000; step > 0; step--) {
      for (int node = 0; step % 200 == 0 && node <= step; node++) {
        double units = 100_000 * Math.pow(up, 2 * node - step) * Math.pow(0.97, step / 200.0);
        double floored = Math.max(units, 100_000);
        double q = 0.75 * ItalianTables.SI92.rates(Sex.MALE).at(49 + step / 200);
        values[node] =
            q * floored + (1 - q) * Math.max(0.985 * units, step == 2000 ? floored : values[node]);
      }
      for (int node = 0; node < step; node++) {
        values[node] = (chance * values[node + 1] + (1 - chance) * values[node]) / interest;
      }
    }

    SurrenderOption.Values found = option(Books.flat(0.03, 0.2), 20_000, policy).total();

    assertThat(found.rational()).isCloseTo(values[0], withinPercentage(0.5));
    assertThat(found.rationalOption()).isGreaterThan(3000);
  }

  /** At a sure 6% the policy earns 85% of it, so leaving at the first chance is best. */
  @Test
  void aSureMarketGivesTheBestDay() {
    Tariff tariff =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.CONSTANT,
            t -> t.certain().participating().surrender = Surrender.level(0.05, 0.015));
    Policy policy = Cover.policy(tariff, c -> c.months = 120);
    double rho = (0.051 - 0.02) / 1.02;
    double paidUp = 100_000 * (1 + rho) - 96_000 * 0.45 * rho - 96_000 * 0.45;

    assertThat(option(Books.flat(0.06, 0), 128, policy).total().rational())
        .isCloseTo(paidUp / Math.pow(1.015, 9) / 1.06, within(0.01));
  }

  /** The same by month: the holder waits for the readjustment, pays one instalment, and leaves. */
  @Test
  void underMonthlyTimingTheBestDayIsTheMonthAfterAnAnniversary() {
    Tariff tariff =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.CONSTANT,
            t -> {
              t.certain().participating().surrender = Surrender.level(0, 0.015);
              t.timing = ClaimTiming.MONTH_END;
              t.frequency = 12;
            });
    Policy policy = Cover.policy(tariff, c -> c.months = 131);
    double earned = Math.pow(1.03, 11 / 12.0) * Math.pow(1.12, 1 / 12.0) - 1;
    double rho = (0.85 * earned - 0.02) / 1.02;
    double paidUp = 100_000 + (100_000 - 96_000 * 0.45) * rho - 96_000 * 107 / 240.0;
    double v = Math.pow(1.12, -1 / 12.0);
    Market market = Books.flat(0.12, 0);
    assertThat(option(market, 128, policy).total().rational())
        .isCloseTo(paidUp * Math.pow(1.015, -107 / 12.0) * v * v - 4400 / 12.0 * v, within(0.01));
  }

  /** Alone, the units would leave at once to save their fee, and the endowment never would. */
  @ParameterizedTest
  @CsvSource({"1000, false", "1000000, true"})
  void thePartsOfAPolicyLeaveTogetherOrNotAtAll(double units, boolean leaves) {
    Tariff high =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.SINGLE,
            t -> t.certain().surrender = Surrender.level(0, 0.08));
    Tariff dear =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.certain().surrender = Surrender.level(0, 0);
              t.name = "UNITS";
              t.fund = Offer.SHARES;
              t.fee = 0.03;
            });
    Policy lead = Cover.policy(high, c -> c.months = 120);
    Policy part =
        Cover.policy(
            dear,
            c -> {
              c.id = "P2";
              c.months = 120;
              c.sum = units;
              c.partOf = lead;
            });
    double lost = 100_000 * (Math.pow(1.08, -9) / 1.06 - Math.pow(1.06, -10));
    double saved = units * (0.97 - Math.pow(0.97, 10));

    assertThat(option(Books.flat(0.06, 0), 128, lead, part).tariffs())
        .extracting(SurrenderOption.Values::rationalOption)
        .satisfiesExactly(
            own -> assertThat(own).isCloseTo(leaves ? lost : 0, within(0.01)),
            own -> assertThat(own).isCloseTo(leaves ? saved : 0, within(0.01)));
  }

  @Test
  void aTariffOutsideTheMethodIsNamed() {
    List<Double> factors = Collections.nCopies(10, 0.9);
    Tariff tariff =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.SINGLE,
            t -> t.participating().factors = new SuppliedFactors(factors, factors));

    SurrenderOption option = option(Books.MARKET, 128, Cover.policy(tariff, c -> c.months = 120));

    assertThat(option.tariffs()).isEmpty();
    assertThat(option.notValued())
        .singleElement()
        .satisfies(n -> assertThat(n.reason()).contains("supplied factors"));
  }

  @Test
  void aTariffOfAFundAtBookValueIsNamedAndTheOthersAreValued() {
    Tariff backed =
        Offer.tariff(
            Product.ENDOWMENT, PremiumType.SINGLE, t -> t.participating().fund = Funds.SEGREGATED);
    Tariff other = Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, t -> t.name = "OTHER");
    Market market = Funds.market(Books.MARKET, Funds.MANAGED, 0, Funds.assets(80_000));

    SurrenderOption option =
        option(market, 128, Cover.policy(backed, c -> {}), Cover.policy(other, c -> c.id = "P2"));

    assertThat(option.tariffs())
        .extracting(SurrenderOption.Values::tariff)
        .containsExactly("OTHER");
    assertThat(option.notValued())
        .singleElement()
        .satisfies(n -> assertThat(n.reason()).contains("book value"));
  }

  /** Seven months of the year are left, after five at the fund's recent 3%. */
  @Test
  void thoseWhoLiveToTheFirstDayLeaveWithItsReadjustedSum() {
    Tariff tariff = Offer.tariff(Product.ENDOWMENT, PremiumType.INDEXED, Offer::participating);
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.term = 8;
              c.netPremium = 20_000.0;
            });
    double earned = Math.pow(1.03, 5 / 12.0) * Math.pow(1.06, 7 / 12.0) - 1;
    double price = 100_000 * (1 + 0.85 * earned) / 1.02 / Math.pow(1.06, 7 / 12.0);
    double living = Math.pow(1 - 0.75 * ItalianTables.SI92.rates(Sex.MALE).at(45), 7 / 12.0);

    SurrenderOption.Values found = option(Books.flat(0.06, 0), 128, policy).total();

    assertThat(found.rational())
        .isCloseTo(price * (1 - living + living * 0.75 / 1.015 / 1.015), within(0.01));
    assertThat(found.withoutSurrenders() + found.experienceOption())
        .isCloseTo(found.experience(), within(1e-8));
  }

  /** The floor would bind at maturity, and is still worth less than the units in a year. */
  @Test
  void leavingGivesUpAGrowingFloor() {
    Tariff tariff =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.certain().surrender = Surrender.level(0.05, 0.015);
              t.fund = Offer.SHARES;
              t.fee = 0.03;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = 120;
              c.floor = 120_000.0;
            });

    assertThat(option(Books.flat(0.06, 0), 128, policy).total().rational())
        .isCloseTo(100_000 * 0.97 * 0.985, within(0.01));
  }

  @Test
  void theExerciseRuleFindsAGainThatIsOfItsOwnForm() {
    Random random = new Random(1);
    double[] rates = random.doubles(200, 0.01, 0.05).toArray();
    double[] grown = random.doubles(200, 0.5, 2).toArray();
    double[] gains = new double[200];
    Arrays.setAll(
        gains, i -> Math.pow(grown[i], -3) - 40 * rates[i] / grown[i] + 500 * rates[i] * rates[i]);

    assertThat(ExerciseRule.expectedGains(rates, grown, List.of(), gains, 100))
        .containsExactly(gains, within(1e-4));
  }

  static SurrenderOption option(Market market, int paths, Policy... rows) {
    return option(Books.book(market, paths, List.of(rows)));
  }

  static SurrenderOption option(Book book) {
    Plan plan = new Plan(book, Workers.SINGLE);
    RationalSurrender analysis = new RationalSurrender(plan);
    return analysis.result(plan.run(PolicyOutput.NONE));
  }
}
