package org.riserva.engine.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

class MovementAnalysisTest {
  private static final Tariff SURE =
      Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.SINGLE, t -> t.certain().name = "SURE");
  private static final Tariff SHARED =
      Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, Offer::participating);
  private static final Tariff UNITS =
      Offer.tariff(
          Product.UNIT_LINKED,
          PremiumType.SINGLE,
          t -> {
            t.name = "UNITS";
            t.fund = Offer.MIXED;
          });
  private static final LocalDate LATER = LocalDate.of(2027, 9, 30);

  @Test
  void surePaymentsMoveByTheirDiscountFactors() {
    Book opening = book(Books.flat(0.03, 0), sure("stays", 120, 3), sure("matures", 234, 1));
    Book closing = later(book(Books.flat(0.04, 0), sure("stays", 120, 2), sure("new", -12, 1)));
    Movement movement = between(opening, closing);

    assertThat(movement.exits().firstOrder())
        .isCloseTo(-price(0.03, 10) - price(0.03, 0.5), within(1e-7));
    assertThat(movement.ageing().firstOrder())
        .isCloseTo(2 * (price(0.03, 9) - price(0.03, 10)), within(1e-7));
    assertThat(movement.ageing().traditional())
        .isCloseTo(2 * (price(0.02, 9) - price(0.02, 10)), within(1e-7));
    assertThat(movement.market().vbif())
        .isCloseTo(2 * (price(0.03, 9) - price(0.04, 9)), within(1e-7));
    assertThat(movement.newBusiness().firstOrder()).isCloseTo(price(0.04, 20), within(1e-7));
    assertThat(causes(movement)).containsExactly("exits", "ageing", "market", "newBusiness");
    assertThat(movement.policies()).isEqualTo(new Movement.Counts(4, 2, 1, 3, 0));
    assertThat(movement.remarks()).isEmpty();
  }

  @Test
  void eachChangeFallsUnderItsOwnCause() {
    Policy shared = policy("A", SHARED, 100_000);
    Policy units = policy("B", UNITS, 100_000);
    Book opening = book(Books.MARKET, shared, units);
    Tariff healthier =
        Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, t -> t.participating().scale = 0.5);

    assertThat(causes(between(opening, opening))).isEmpty();
    assertThat(
            causes(between(opening, opening.withMarket(Books.MARKET.withCurve(Curve.flat(0.01))))))
        .containsExactly("market");
    assertThat(causes(between(opening, book(Books.MARKET, shared, policy("B", UNITS, 90_000)))))
        .containsExactly("market");
    assertThat(causes(between(opening, withFund(opening, new Fund("MIXED", 0.2, 4, 0.09)))))
        .containsExactly("market");
    assertThat(causes(between(opening, withFund(opening, new Fund("MIXED", 0.4, 4, 0.03)))))
        .containsExactly("assumptions");
    assertThat(causes(between(opening, book(Books.MARKET, policy("A", healthier, 100_000), units))))
        .containsExactly("assumptions");
    assertThat(
            causes(
                between(opening, later(book(Books.MARKET, policy("A", SHARED, 101_000), units)))))
        .containsExactly("ageing");
  }

  @Test
  void aRecordThatTimeCannotExplainIsShownAsUnexplained() {
    Book opening = book(Books.MARKET, policy("A", SHARED, 100_000));
    Movement movement = between(opening, later(book(Books.MARKET, policy("A", SHARED, 150_000))));
    assertThat(causes(movement)).containsExactly("ageing", "unexplained");
    assertThat(movement.unexplained().firstOrder())
        .isCloseTo(movement.closing().firstOrder() / 3, within(1e-6));
    assertThat(movement.opening().vbif())
        .isEqualTo(Books.close(opening, Workers.SINGLE).vbif().total());
    assertThat(movement.policies().altered()).isEqualTo(1);
    assertThat(movement.remarks()).singleElement().asString().endsWith("unexplained part: A.");
  }

  @Test
  void aPolicyThatStopsPayingIsAPartialExit() {
    Tariff regular = Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.CONSTANT, Offer::certain);
    DoubleFunction<Book> paidUpAt =
        sum ->
            later(
                book(
                    Books.flat(0.03, 0),
                    Cover.policy(
                        regular,
                        c -> {
                          c.months = 120;
                          c.paidUp = true;
                          c.sum = sum;
                        })));
    Book opening = book(Books.flat(0.03, 0), Cover.policy(regular, c -> c.months = 120));
    Movement movement = between(opening, paidUpAt.apply(55_000));

    assertThat(causes(movement)).containsExactly("exits");
    assertThat(movement.exits().firstOrder())
        .isCloseTo(0.55 * price(0.03, 9) - movement.opening().firstOrder(), within(1e-7));
    assertThat(movement.policies()).isEqualTo(new Movement.Counts(1, 0, 0, 1, 0));
    assertThat(causes(between(opening, paidUpAt.apply(110_000)))).contains("unexplained");
  }

  @Test
  void anotherSeedIsNoiseAndNoCause() {
    Book opening = book(Books.MARKET, policy("A", SHARED, 100_000));
    Book reseeded =
        new Book(
            opening.date(),
            opening.market(),
            opening.tariffs(),
            opening.portfolio(),
            new Simulation(128, 99),
            0.02);
    Movement movement = between(opening, reseeded);
    assertThat(causes(movement)).containsExactly("unexplained");
    assertThat(movement.remarks()).singleElement().asString().contains("seed");
  }

  @Test
  void aTariffThatIsGoneMakesAnExitAndNewBusiness() {
    Movement movement =
        between(
            book(Books.MARKET, policy("A", SHARED, 100_000)),
            book(Books.MARKET, policy("A", SURE, 100_000)));
    assertThat(causes(movement)).containsExactly("exits", "newBusiness");
    assertThat(movement.remarks()).hasSize(1);
  }

  @Test
  void everyReserveMovesByItsOwnAmount() {
    assertThat(new Amounts(60, 50, 40, 30, 20, 40).less(new Amounts(6, 5, 4, 3, 2, 4)))
        .isEqualTo(new Amounts(54, 45, 36, 27, 18, 36));
  }

  /**
   * A year can credit from the minimum of 1% up to 85% of the recent 3% and five points more, less
   * the technical 2%. That takes 102,000 to between 101,000 and 106,800.
   */
  @ParameterizedTest
  @CsvSource({"100999.98, false", "101000, true", "106800, true", "106800.02, false"})
  void timeExplainsASumInsuredBetweenTheLeastAndTheMostThatAYearCredits(
      double sum, boolean explained) {
    Tariff tariff =
        Offer.tariff(
            Product.ENDOWMENT, PremiumType.SINGLE, t -> t.participating().minimumRate = 0.01);

    assertThat(aYearExplains(policy("A", tariff, 102_000), policy("A", tariff, sum)))
        .isEqualTo(explained);
  }

  @ParameterizedTest
  @CsvSource({"51000, 300000.07, true", "51000.02, 300000, false", "50000, 300000.09, false"})
  void aFloorGrowsByItsMinimumRateAndADeathBenefitKeepsItsRatioToTheCent(
      double floor, double death, boolean explained) {
    BiFunction<Double, Double, Policy> units =
        (guaranteed, onDeath) ->
            Cover.policy(
                UNITS,
                c -> {
                  c.floor = guaranteed;
                  c.deathBenefit = onDeath;
                });

    assertThat(aYearExplains(units.apply(50_000.0, 300_000.0), units.apply(floor, death)))
        .isEqualTo(explained);
  }

  @Test
  void aRecurringPremiumBuysMoreOnlyOnAnAnniversary() {
    Tariff tariff =
        Offer.tariff(Product.ENDOWMENT, PremiumType.RECURRING, t -> t.renewalRate = 0.9);
    Policy before = policy("A", tariff, 100_000);
    Policy after = policy("A", tariff, 105_000);
    Book book = book(Books.MARKET, before);

    assertThat(aYearExplains(before, after)).isTrue();
    assertThat(new Succession(book, book).explains(before, after)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"5|0, 1, 2, 3, 4.", "7|0, 1, 2, 3, 4 and 2 more."})
  void aRemarkNamesFiveRowsAndCountsTheRest(int rows, String ending) {
    Policy[] backdated =
        IntStream.range(0, rows).mapToObj(row -> sure("" + row, 120, 1)).toArray(Policy[]::new);

    assertThat(new Matching(book(Books.MARKET), book(Books.MARKET, backdated)).remarks())
        .singleElement()
        .asString()
        .endsWith(": " + ending);
  }

  private static boolean aYearExplains(Policy before, Policy after) {
    return new Succession(book(Books.MARKET, before), later(book(Books.MARKET, after)))
        .explains(before, after);
  }

  /** Also checks that the causes lead from the opening reserve to the closing one. */
  private static Movement between(Book opening, Book closing) {
    Movement movement = MovementAnalysis.between(opening, closing, Workers.SINGLE);
    double moved = parts(movement).values().stream().mapToDouble(Amounts::vbif).sum();
    assertThat(movement.opening().vbif() + moved)
        .isCloseTo(movement.closing().vbif(), within(1e-7));
    return movement;
  }

  private static List<String> causes(Movement movement) {
    return parts(movement).entrySet().stream()
        .filter(part -> Math.abs(part.getValue().thirdOrderOffice()) > 1e-7)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Map<String, Amounts> parts(Movement movement) {
    Map<String, Amounts> parts = new LinkedHashMap<>();
    parts.put("exits", movement.exits());
    parts.put("ageing", movement.ageing());
    parts.put("market", movement.market());
    parts.put("assumptions", movement.assumptions());
    parts.put("newBusiness", movement.newBusiness());
    parts.put("unexplained", movement.unexplained());
    return parts;
  }

  private static Book withFund(Book book, Fund fund) {
    Market market = new Market(Books.CURVE, Books.RATES, Books.MARKET.equity(), List.of(fund));
    return book.withMarket(market);
  }

  private static Book book(Market market, Policy... policies) {
    return Books.book(market, 128, List.of(policies));
  }

  private static Book later(Book book) {
    return new Book(
        LATER, book.market(), book.tariffs(), book.portfolio(), book.simulation(), 0.02);
  }

  private static Policy sure(String id, int months, double count) {
    return Cover.policy(
        SURE,
        c -> {
          c.id = id;
          c.months = months;
          c.count = count;
        });
  }

  private static Policy policy(String id, Tariff tariff, double sum) {
    return Cover.policy(
        tariff,
        c -> {
          c.id = id;
          c.sum = sum;
        });
  }

  private static double price(double rate, double years) {
    return 100_000 * Math.pow(1 + rate, -years);
  }
}
