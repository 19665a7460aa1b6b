package org.riserva.engine.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.explain.Explainer;
import org.riserva.engine.explain.Workings;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.reserve.Options;
import org.riserva.engine.reserve.ValueInForce;
import org.riserva.engine.run.Results;
import org.riserva.engine.run.TariffResults;

/** What must hold for any portfolio, tried on seeded random ones. */
class IdentitiesTest {
  private static final List<Product> PRODUCTS =
      List.of(
          Product.ENDOWMENT,
          Product.PURE_ENDOWMENT,
          Product.TERM,
          Product.WHOLE_LIFE,
          Product.ANNUITY,
          Product.UNIT_LINKED);

  @Property(tries = 12, seed = "1")
  void decompositionsAndSourcesAddUp(@ForAll long seed) {
    Results results = close(portfolio(seed, 1, 12));
    double reserve = results.reserves().firstOrder();
    Options options = results.options();
    ValueInForce vbif = results.vbif();

    assertThat(options.base() + options.put()).isCloseTo(reserve, within(1e-6));
    assertThat(options.guaranteed() + options.call()).isCloseTo(reserve, within(1e-6));
    assertThat(options.benefits().put() - options.premiums().put())
        .isCloseTo(options.put(), within(1e-6));
    assertThat(options.benefits().call() - options.premiums().call())
        .isCloseTo(options.call(), within(1e-6));
    assertThat(vbif.financial() + vbif.mortality() + vbif.surrender() + vbif.loading())
        .isCloseTo(vbif.total(), within(1e-6));
    assertThat(results.tariffs().stream().mapToDouble(t -> t.reserves().firstOrder()).sum())
        .isCloseTo(reserve, within(1e-6));
    for (TariffResults tariff : results.tariffs()) {
      assertThat(tariff.options().benefits().put()).isGreaterThan(-1e-6);
      assertThat(tariff.options().benefits().call()).isGreaterThan(-1e-6);
    }
  }

  @Property(tries = 8, seed = "2")
  void splittingAndReorderingChangeNoTotal(@ForAll long seed) {
    List<Policy> parts = new ArrayList<>(portfolio(seed, 0.3, 12));
    parts.addAll(portfolio(seed, 0.7, 12));
    Collections.shuffle(parts, new Random(seed));

    assertThat(close(parts))
        .usingRecursiveComparison()
        .comparingOnlyFields(
            "reserves", "options", "vbif", "riskCapital", "internalModel", "solvency1")
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-5, Double.class)
        .isEqualTo(close(portfolio(seed, 1, 12)));
  }

  @Property(tries = 6, seed = "3")
  void aPolicysWorkingsSumToItsValueInThePortfolio(@ForAll long seed) {
    List<Policy> policies = portfolio(seed, 1, 6);
    Book book = Books.book(Books.MARKET, 128, policies);
    double office = 0;
    for (Policy policy : policies) {
      for (Workings.Reserve reserve :
          Explainer.explain(book, policy.id(), Workers.SINGLE).orElseThrow().reserves()) {
        double products =
            reserve.payments().stream()
                .mapToDouble(
                    p ->
                        (p.kind().leg() == Leg.PREMIUM ? -1 : 1)
                            * policy.count()
                            * p.probability()
                            * p.amount()
                            * p.factor())
                .sum();
        assertThat(products).isCloseTo(reserve.value(), within(1e-6));
        office += reserve.column().equals("third_order_office") ? products : 0;
      }
    }
    assertThat(office).isCloseTo(close(policies).reserves().thirdOrderOffice(), within(1e-5));
  }

  /** R(t) (1 + i) = q × death benefit + p × (annuity − premium + R(t + 1)). */
  @Property(tries = 60, seed = "4")
  void theTraditionalReserveFollowsItsRecursion(
      @ForAll @IntRange(max = 4) int kind,
      @ForAll @IntRange(min = 20, max = 70) int age,
      @ForAll @IntRange(max = 18) int t) {
    Product product = PRODUCTS.get(kind);
    Tariff tariff = Offer.tariff(product, PremiumType.CONSTANT, Offer::participating);
    IntToDoubleFunction reserve =
        years ->
            Books.traditional(
                Cover.policy(
                    tariff,
                    c -> {
                      c.age = age;
                      c.months = 12 * years;
                      c.term = product.mayRunForLife() ? null : 20;
                      c.premiumTerm = 10;
                      c.deferment = product == Product.ANNUITY ? 10 : 0;
                    }));
    double q = ItalianTables.SI81.rates(Sex.MALE).at(age + t);
    double death = product == Product.ANNUITY || product == Product.PURE_ENDOWMENT ? 0 : 100_000;
    double paid =
        (product == Product.ANNUITY && t + 1 > 10 ? 100_000 : 0) - (t + 1 < 10 ? 4000 : 0);

    assertThat(1.02 * reserve.applyAsDouble(t))
        .isCloseTo(q * death + (1 - q) * (paid + reserve.applyAsDouble(t + 1)), within(1e-6));
  }

  @Property(tries = 1, seed = "5")
  void theThreadCountChangesNoBit(@ForAll long seed) {
    Book book = Books.book(Books.MARKET, 512, portfolio(seed, 1, 2 * Portfolio.BLOCK + 5));
    Results results = Books.close(book, new Workers(3, Progress.NONE));

    assertThat(results).isEqualTo(Books.close(book, Workers.SINGLE));
    assertThat(results.volume().rows()).isEqualTo(2 * Portfolio.BLOCK + 5);
  }

  private static Results close(List<Policy> policies) {
    return Books.close(Books.book(Books.MARKET, 128, policies), Workers.SINGLE);
  }

  /** The same seed gives the same policies, with all amounts times the share. */
  private static List<Policy> portfolio(long seed, double share, int size) {
    Random random = new Random(seed);
    List<Tariff> tariffs = PRODUCTS.stream().map(product -> tariff(product, random)).toList();
    List<Policy> policies = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Tariff tariff = tariffs.get(random.nextInt(tariffs.size()));
      String id = "P" + i;
      policies.add(
          Cover.policy(
              tariff,
              c -> {
                c.id = id;
                c.sex = random.nextBoolean() ? Sex.MALE : Sex.FEMALE;
                c.age = 45 + random.nextInt(25);
                int term = 2 + random.nextInt(25);
                c.term = tariff.product() == Product.WHOLE_LIFE ? null : term;
                c.premiumTerm = 1 + random.nextInt(term);
                c.months = random.nextInt(12 * term);
                c.sum = share * (1000 + random.nextInt(100_000));
                c.initialSum = 0.95 * c.sum;
                c.netPremium = c.netPremium == null ? null : 0.8 * c.sum / term;
                c.floor = tariff.product().linked() ? c.sum * random.nextInt(4) / 2 : null;
                c.count = 1 + random.nextInt(3);
              }));
    }
    return policies;
  }

  private static Tariff tariff(Product product, Random random) {
    return Offer.tariff(
        product,
        PremiumType.values()[product.linked() ? 0 : random.nextInt(3)],
        t -> {
          t.name = product.name();
          t.technicalRate = 0.01 * random.nextInt(4);
          t.fund = Offer.MIXED;
          if (!product.linked() && random.nextInt(4) > 0) {
            t.participating().minimumRate = 0.01 * random.nextInt(4);
          }
        });
  }
}
