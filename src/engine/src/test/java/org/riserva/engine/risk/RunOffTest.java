package org.riserva.engine.risk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.leecarter.LeeCarter;
import org.riserva.engine.leecarter.LeeCarterTable;
import org.riserva.engine.leecarter.Link;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Market;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.risk.RunOff.Provision;
import org.riserva.engine.risk.RunOff.Year;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;

/** Tables 1 to 3 and A.1 are those of Cocozza, De Feo, Di Lorenzo and Sibillo. */
class RunOffTest {
  /** Table 2. Its speed and volatility are monthly: only so do they give its own E[r] and σ[r]. */
  private static final Cir RATES = new Cir(12 * 0.0263, 0.0452, Math.sqrt(12) * 0.0053, 0.0172);

  private static final double[] EXPECTED_RATES = {
    0.0248, 0.0303, 0.0343, 0.0373, 0.0394, 0.0410, 0.0421, 0.0429, 0.0435, 0.0440
  };
  private static final double[] TEN_YEARS_UNDER_CIR = {
    804.13, 724.17, 650.33, 578.23, 505.31, 430.12, 351.79, 270.28, 184.68, 94.12
  };

  @Test
  void reproducesTableOneAtFourPercent() throws IOException {
    MortalityTable rg48 = rg48();
    RunOff.OnTables runOff = paperPortfolio(rg48, RATES, Curve.flat(0.04)).firstOrder();
    assertYears(
        runOff,
        0,
        Year::flat,
        806.08,
        738.41,
        668.14,
        595.16,
        519.39,
        440.70,
        359.02,
        274.22,
        186.20,
        94.84,
        0);
    assertYears(
        runOff, 0, Year::flatDuration, 5.17, 4.73, 4.29, 3.84, 3.38, 2.92, 2.45, 1.97, 1.49, 1);
    assertYears(
        runOff, 1, Year::flat, 533.33, 474.82, 414.14, 351.20, 285.93, 218.25, 148.09, 75.37, 0);
    assertYears(runOff, 1, Year::flatDuration, 4.28, 3.83, 3.38, 2.92, 2.45, 1.97, 1.49, 1);
    assertYears(runOff, 2, Year::flat, 167.05);
    assertYears(runOff, 2, Year::flatDuration, 12.71);
    // From year 1 the paper takes this column just before the year's payment.
    double[] deferred = {173.73, 354.25, 541.82, 459.81, 374.63, 286.18, 194.34, 98.99};
    List<Year> ours = runOff.tariffs().get(2).provision().years();
    for (int t = 1; t <= deferred.length; t++) {
      double payment = 100 * survival(rg48, 40, t) * (t < 3 ? -premium(rg48, Curve.flat(0.04)) : 1);
      assertThat(ours.get(t).flat() + payment).isCloseTo(deferred[t - 1], within(0.005));
    }
    assertThat(runOff.portfolio().years().get(0).flat()).isCloseTo(1506.46, within(0.005));
    assertThat(runOff.portfolio().years().get(0).flatDuration()).isCloseTo(5.69, within(0.005));
  }

  /** The paper's CIR half is not on CIR bond prices: it takes E[r(t)] as the t-year spot rate. */
  @Test
  void theCirHalfFollowsFromExpectedRatesTakenAsSpotRates() throws IOException {
    Curve curve =
        LogLinearCurve.ofSpotRates(
            IntStream.rangeClosed(1, 10).asDoubleStream().toArray(), EXPECTED_RATES);
    RunOff.OnTables runOff = paperPortfolio(rg48(), curve, Curve.flat(0.04)).firstOrder();
    assertThat(runOff.portfolio().years().get(0).cir()).isCloseTo(1500.82, withinPercentage(0.01));
    assertThat(runOff.tariffs().get(2).provision().years().get(0).cirDuration())
        .isCloseTo(13.03, within(0.005));
    List<Year> years = runOff.tariffs().get(0).provision().years();
    for (int t = 0; t < 10; t++) {
      assertThat(years.get(t).cir()).isCloseTo(TEN_YEARS_UNDER_CIR[t], withinPercentage(0.4));
    }
  }

  @Test
  void onALeeCarterTableUnderCirItIsTheSumOfEquationFourteen() throws IOException {
    MortalityTable table = leeCarter();
    RunOff runOff = paperPortfolio(table, RATES, RATES);
    Provision ten = runOff.secondOrder().tariffs().get(0).provision();
    for (int t = 0; t < 10; t++) {
      assertThat(ten.years().get(t).cir()).isCloseTo(annuity(table, RATES, t), within(1e-9));
    }
    assertThat(runOff.rateMove() / 2.326348).isCloseTo(0.0023, within(0.00005));
    Year today = ten.years().get(0);
    assertThat(ten.flatValueAtRisk())
        .isCloseTo(today.flat() * today.flatDuration() * runOff.rateMove(), within(1e-9));
    assertThat(ten.cirValueAtRisk())
        .isCloseTo(today.cir() * today.cirDuration() * runOff.rateMove(), within(1e-9));
  }

  /** Section 6.1: the provision rises with the volatility, and falls with the speed. */
  @Test
  void elasticitiesAreThoseOfTheBondFormula() {
    MortalityTable table = ItalianTables.SI92;
    Year year =
        paperPortfolio(table, RATES, RATES)
            .firstOrder()
            .tariffs()
            .get(0)
            .provision()
            .years()
            .get(2);
    double value = annuity(table, RATES, 2);
    Cir wilder = new Cir(RATES.speed(), RATES.mean(), 1.0001 * RATES.volatility(), RATES.start());
    Cir faster = new Cir(1.0001 * RATES.speed(), RATES.mean(), RATES.volatility(), RATES.start());
    assertThat(year.volatilityElasticity())
        .isPositive()
        .isCloseTo(1e4 * (annuity(table, wilder, 2) / value - 1), withinPercentage(0.1));
    assertThat(year.speedElasticity())
        .isNegative()
        .isCloseTo(1e4 * (annuity(table, faster, 2) / value - 1), withinPercentage(0.1));
  }

  @Test
  void instalmentsFallInTheirOwnMonthsAndLinkedTariffsAreNamed() {
    Policy monthly =
        Cover.policy(
            Offer.tariff(Product.ANNUITY, PremiumType.CONSTANT, t -> t.frequency = 12),
            c -> {
              c.sum = 9000;
              c.premiumTerm = 10;
              c.deferment = 10;
            });
    Policy units =
        Cover.policy(
            Offer.tariff(
                Product.UNIT_LINKED,
                PremiumType.SINGLE,
                t -> {
                  t.name = "U";
                  t.fund = Offer.MIXED;
                }),
            c -> {});
    RunOff runOff = runOff(Books.MARKET, 0.02, List.of(monthly, units));
    assertThat(runOff.firstOrder().portfolio().years().get(0).flat())
        .isCloseTo(Books.traditional(monthly), within(1e-7));
    assertThat(runOff.leftOut()).extracting(RunOff.LeftOut::tariff).containsExactly("U");
  }

  private static void assertYears(
      RunOff.OnTables runOff, int tariff, Function<Year, Double> figure, double... printed) {
    List<Year> years = runOff.tariffs().get(tariff).provision().years();
    for (int t = 0; t < printed.length; t++) {
      assertThat(figure.apply(years.get(t)))
          .as("tariff %s, year %s", tariff, t)
          .isCloseTo(printed[t], within(0.005));
    }
  }

  /** The three groups of section 3, the last with its premium set on the given curve. */
  private static RunOff paperPortfolio(MortalityTable table, Curve curve, Curve pricing) {
    List<Policy> policies =
        List.of(
            group(
                "1",
                table,
                PremiumType.SINGLE,
                c -> {
                  c.term = 10;
                  c.count = 100;
                }),
            group(
                "2",
                table,
                PremiumType.SINGLE,
                c -> {
                  c.term = 8;
                  c.count = 80;
                  c.age = 50;
                }),
            group(
                "3",
                table,
                PremiumType.CONSTANT,
                c -> {
                  c.term = 8;
                  c.count = 100;
                  c.deferment = 2;
                  c.premiumTerm = 3;
                  c.netPremium = premium(table, pricing);
                }));
    return runOff(new Market(curve, RATES, null, List.of()), 0.04, policies);
  }

  private static Policy group(
      String name, MortalityTable table, PremiumType premium, Consumer<Cover> cover) {
    Tariff tariff =
        Offer.tariff(
            Product.ANNUITY,
            premium,
            t -> {
              t.name = name;
              t.first = table;
              t.second = table;
              t.scale = 1;
            });
    return Cover.policy(
        tariff,
        cover.andThen(
            c -> {
              c.months = 0;
              c.sum = 1;
            }));
  }

  private static RunOff runOff(Market market, double rate, List<Policy> policies) {
    Plan plan = new Plan(Books.book(market, 128, policies), Workers.SINGLE);
    RunOffAnalysis analysis = new RunOffAnalysis(plan, rate, Confidence.DEFAULT);
    return analysis.results(plan.run(PolicyOutput.NONE));
  }

  private static double annuity(MortalityTable table, Curve curve, int year) {
    return 100 * payments(table, curve, year + 1, 10) / curve.discount(year);
  }

  private static double premium(MortalityTable table, Curve curve) {
    return payments(table, curve, 3, 8) / payments(table, curve, 0, 2);
  }

  private static double payments(MortalityTable table, Curve curve, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToDouble(t -> survival(table, 40, t) * curve.discount(t))
        .sum();
  }

  private static double survival(MortalityTable table, int age, int years) {
    Life life = new Life(Sex.MALE, Cover.DATE.getYear() - age, age);
    return IntStream.rangeClosed(1, years)
        .mapToDouble(t -> 1 - table.deathRate(life, t))
        .reduce(1, (a, b) -> a * b);
  }

  private static MortalityTable rg48() throws IOException {
    Path file = Path.of(System.getProperty("riserva.data"), "mortality", "lx", "demoIta_new.csv");
    assumeTrue(Files.exists(file), "the table RG48 is not at hand");
    List<String> lines = Files.readAllLines(file);
    int column = List.of(lines.get(0).split(",", -1)).indexOf("\"RG48M\"");
    double[] survivors =
        lines.stream()
            .skip(1)
            .map(line -> line.split(",", -1)[column])
            .takeWhile(cell -> !cell.equals("NA"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new PeriodTable("RG48", AgeRates.ofSurvivors(0, survivors), null);
  }

  /** Table A.1, with the index of 2004, where the paper's data end, in the year of issue. */
  private static MortalityTable leeCarter() throws IOException {
    try (InputStream in = RunOffTest.class.getResourceAsStream("cocozza-lee-carter-ages.csv")) {
      List<LeeCarter.Age> ages =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .skip(1)
              .map(line -> line.split(",", -1))
              .map(
                  f ->
                      new LeeCarter.Age(
                          Integer.parseInt(f[0]),
                          Double.parseDouble(f[1]),
                          Double.parseDouble(f[2])))
              .toList();
      int year = Cover.DATE.getYear();
      return new LeeCarterTable(
          "LC",
          new LeeCarter(
              Link.LOG,
              ages,
              List.of(new LeeCarter.Year(year, -20.2281), new LeeCarter.Year(year + 1, -22.6176))));
    }
  }
}
