package org.riserva.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.market.Market;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Offer;

/** The features that no reference portfolio has, each on a contract short enough to do by hand. */
class ContractsByHandTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final Market MARKET = Books.flat(0.04, 0);
  private static final double V = Math.pow(1.04, -1 / 12.0);

  /** Men die at 10% a year and women at 4%. */
  private static final PeriodTable LEVEL = new PeriodTable("LEVEL", level(0.1), level(0.04));

  @Test
  void aTermInMonthsEndsBetweenAnniversaries() {
    Consumer<Cover> fourMonthsLeft =
        c -> {
          c.term = null;
          c.termMonths = 69;
        };
    double p = Math.pow(0.9, 1 / 12.0);
    double deaths = IntStream.range(0, 4).mapToDouble(j -> Math.pow(p * V, j) * (1 - p) * V).sum();
    Policy policy =
        policy(Product.ENDOWMENT, t -> t.timing = ClaimTiming.MONTH_END, fourMonthsLeft);

    assertThat(best(policy)).isCloseTo(100_000 * (deaths + Math.pow(p * V, 4)), EXACT);
    assertThat(Books.traditional(policy)).isCloseTo(100_000 * Math.pow(1.02, -4 / 12.0), EXACT);
  }

  @Test
  void aUnisexLifeMixesTheRatesAndExtraMortalityRaisesThemInBothTables() {
    Policy policy =
        policy(
            Product.TERM,
            t -> t.maleShare = 0.75,
            lastYears(1)
                .andThen(
                    c -> {
                      c.sex = null;
                      c.extraMortality = 0.5;
                    }));
    double q = 1.5 * (0.75 * 0.1 + 0.25 * 0.04);

    assertThat(best(policy)).isCloseTo(100_000 * q / 1.04, EXACT);
    assertThat(Books.traditional(policy)).isCloseTo(100_000 * q / 1.02, EXACT);
  }

  /** At a sure 4% the share is 3.4%. The policy's own minimum of 5% lasts for one more year. */
  @Test
  void aPolicysOwnRatesAndTheEndOfItsGuarantee() {
    Consumer<Offer> terms =
        t -> {
          t.certain().participating().laterMinimumRate = 0.01;
        };
    Policy policy =
        policy(
            Product.PURE_ENDOWMENT,
            terms,
            lastYears(2).andThen(c -> c.rates = new OwnRates(0.03, 0.05, 6)));
    double unit = 100_000 / Math.pow(1.03 * 1.04, 2);

    assertThat(best(policy)).isCloseTo(unit * 1.05 * 1.034, EXACT);
    assertThat(Books.value(MARKET, 128, policy, Experience.FIRST_ORDER, Rule.GUARANTEED))
        .isCloseTo(unit * 1.05 * 1.01, EXACT);
    assertThat(Books.traditional(policy)).isCloseTo(100_000 / 1.03 / 1.03, EXACT);
  }

  @Test
  void aFloorOnUnitsEndsWithItsGuarantee() {
    Consumer<Cover> floored = lastYears(2).andThen(c -> c.floor = 200_000.0);
    Consumer<Offer> terms =
        t -> {
          t.fund = Offer.BONDS;
          t.minimumRate = 0.0;
          t.guaranteeTerm = 6;
        };

    assertThat(best(policy(Product.UNIT_LINKED, terms, floored)))
        .isCloseTo(0.1 * 200_000 / 1.04 + 0.9 * 100_000, within(1e-3));
  }

  @Test
  void aRiskChargeTakesAMultipleOfTheFirstOrderCostOfTheExcess() {
    Consumer<Offer> terms =
        t -> {
          t.fund = Offer.BONDS;
          t.timing = ClaimTiming.MONTH_END;
          t.deathCover = DeathCover.FIXED;
          t.riskCharge = 1.5;
          t.policyFee = 120;
        };
    Consumer<Cover> lastMonth =
        c -> {
          c.months = 239;
          c.deathBenefit = 250_000.0;
        };
    double q = 1 - Math.pow(0.9, 1 / 12.0);

    assertThat(best(policy(Product.UNIT_LINKED, terms, lastMonth)))
        .isCloseTo(q * 250_000 * V + (1 - q) * (100_000 - 10 - 1.5 * q * 150_000), within(1e-3));
  }

  /** One premium of 4,000 is left, so the reserve falls short of the single premium by it. */
  @Test
  void underTheReserveBasisAPolicyThatStopsKeepsWhatItsReserveBuys() {
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.CONSTANT,
            t -> {
              t.certain().basis = SurrenderBasis.RESERVE;
              t.paidUpRate = 0.25;
              t.expense = 0;
            });

    assertThat(best(Cover.policy(tariff, lastYears(2))))
        .isCloseTo((100_000 - 0.25 * 4000 * 1.02) / 1.04 / 1.04 - 0.75 * 4400 / 1.04, EXACT);
  }

  @Test
  void termCoverThatStopsPayingLapsesAtTheCostOfAClaim() {
    Tariff tariff =
        Offer.tariff(
            Product.TERM,
            PremiumType.CONSTANT,
            level()
                .andThen(
                    t -> {
                      t.paidUpRate = 0.25;
                      t.claimExpense = 100;
                    }));
    double first = 0.1 * (100_000 + 102) + 0.9 * (0.25 * 102 - 0.75 * 4400);

    assertThat(best(Cover.policy(tariff, lastYears(2))))
        .isCloseTo(first / 1.04 + 0.9 * 0.75 * 0.1 * (100_000 + 104.04) / 1.04 / 1.04, EXACT);
  }

  @Test
  void aPaidUpPolicyIsValuedAsOneWithASinglePremium() {
    Tariff regular = Offer.tariff(Product.ENDOWMENT, PremiumType.CONSTANT, Offer::participating);
    Tariff single = Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, Offer::participating);

    assertThat(best(Cover.policy(regular, c -> c.paidUp = true)))
        .isCloseTo(best(Cover.policy(single, c -> {})), EXACT);
  }

  @Test
  void theExtractsOwnSurrenderValueIsTodays() {
    Policy policy =
        policy(Product.ENDOWMENT, t -> {}, lastYears(1).andThen(c -> c.surrenderValue = 99_000.0));

    assertThat(massLapse(policy)).isCloseTo(0.4 * (99_000 - 100_000 / 1.04), EXACT);
  }

  /** The last premium of 60,000 buys a twentieth of 96,000. */
  @Test
  void massLapseStopsThePremiumsOfAPolicyThatCannotBeSurrendered() {
    Consumer<Offer> terms =
        t -> {
          t.certain().basis = SurrenderBasis.NONE;
          t.expense = 0;
        };
    Consumer<Cover> dear =
        c -> {
          c.months = 216;
          c.grossPremium = 60_000.0;
        };
    Tariff stoppable = Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.CONSTANT, terms);
    Tariff binding =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.CONSTANT,
            terms.andThen(t -> t.canBePaidUp = false));

    assertThat(massLapse(Cover.policy(stoppable, dear)))
        .isCloseTo(0.4 * (60_000 / 1.04 - 4800 / 1.04 / 1.04), EXACT);
    assertThat(massLapse(Cover.policy(binding, dear))).isZero();
  }

  /** The man may die in the deferment, and then there is no guarantee but still the reversion. */
  @Test
  void aDeferredAnnuityWithAGuaranteeAndAReversion() {
    Policy policy =
        policy(
            Product.ANNUITY,
            t -> {},
            lastYears(3)
                .andThen(
                    c -> {
                      c.deferment = 6;
                      c.guaranteeYears = 1;
                      c.secondAge = 40;
                      c.reversion = 0.5;
                    }));
    double guaranteed = 0.9 + 0.5 * 0.1 * 0.96 * 0.96;
    double after = Math.pow(0.9, 3) + 0.5 * (1 - Math.pow(0.9, 3)) * Math.pow(0.96, 3);

    assertThat(best(policy))
        .isCloseTo(100_000 * (guaranteed / Math.pow(1.04, 2) + after / Math.pow(1.04, 3)), EXACT);
    assertThat(Books.traditional(policy))
        .isCloseTo(100_000 * (guaranteed / Math.pow(1.02, 2) + after / Math.pow(1.02, 3)), EXACT);
  }

  @Test
  void anAnnuitysDeathBenefitEndsWithItsDeferment() {
    Consumer<Cover> deferred = lastYears(2).andThen(c -> c.deferment = 6);
    double without = best(policy(Product.ANNUITY, t -> {}, deferred));

    assertThat(
            best(policy(Product.ANNUITY, t -> {}, deferred.andThen(c -> c.deathBenefit = 5000.0))))
        .isCloseTo(without + 0.1 * 5000 / 1.04, EXACT);
  }

  private static Consumer<Cover> lastYears(int years) {
    return c -> {
      c.months = 60;
      c.term = 5 + years;
    };
  }

  private static Consumer<Offer> level() {
    return t -> {
      t.first = LEVEL;
      t.second = LEVEL;
      t.scale = 1;
      t.surrender = Surrender.NONE;
      t.expense = 0;
    };
  }

  private static AgeRates level(double rate) {
    return AgeRates.ofDeathRates(0, DoubleStream.generate(() -> rate).limit(100).toArray());
  }

  private static Policy policy(Product product, Consumer<Offer> terms, Consumer<Cover> cover) {
    return Cover.policy(Offer.tariff(product, PremiumType.SINGLE, level().andThen(terms)), cover);
  }

  private static double best(Policy policy) {
    return Books.value(MARKET, 128, policy, Experience.BEST_ESTIMATE, Rule.FULL);
  }

  private static double massLapse(Policy policy) {
    Book book = Books.book(MARKET, 128, List.of(policy));
    return Books.close(book, Workers.SINGLE).standardFormula().life().net().lapseMass();
  }
}
