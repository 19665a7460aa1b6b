package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.StandardFormula;

/** What must hold on any assets. Each seed draws a portfolio. */
class InvestmentPropertiesTest {
  private static final String HEADINGS =
      "asset,type,issuer,currency,market_value,nominal,coupon,maturity_date,coupon_frequency,coupon_type,rating,country";
  private static final int RATING = 10;
  private static final int COUNTRY = 11;
  private static final List<String> TYPES =
      List.of(
          "government_bond",
          "corporate_bond",
          "covered_bond",
          "deposit",
          "equity_type1",
          "equity_type2",
          "property",
          "cash");

  @TempDir Path folder;

  /** One of each type, with amounts so many times as large. */
  private static List<String> rows(long seed, int multiple) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>();
    for (String type : TYPES) {
      long value = multiple * 10_000L * (1 + random.nextInt(900));
      boolean debt = TYPES.indexOf(type) < 4;
      String terms =
          debt
              ? String.join(
                  ",",
                  "" + value,
                  (1 + random.nextInt(5)) + "%",
                  LocalDate.of(2028, 1, 1).plusDays(random.nextInt(9000)).toString(),
                  pick(random, "1", "2", "4"),
                  pick(random, "fixed", "floating"))
              : ",,,,";
      rows.add(
          String.join(
              ",",
              "A" + rows.size(),
              type,
              pick(random, "North", "South", "West"),
              pick(random, "EUR", "EUR", "USD"),
              "" + value,
              terms,
              pick(random, "AAA", "AA", "A", "BBB", "BB", "B", "CCC"),
              pick(random, "IT", "US", "MX")));
    }
    return rows;
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String table(String headings, List<String> rows, String prefix) {
    return rows.stream()
        .map(row -> prefix + row + "\n")
        .collect(Collectors.joining("", headings + "\n", ""));
  }

  private ClosedFormInsurer small() {
    return ClosedFormInsurer.owing(folder, 1)
        .with("foreign_curves", "currency,maturity,rate\nUSD,1,4%\nUSD,30,4.5%\n");
  }

  private ClosedFormInsurer withProfits(String accounting) {
    ClosedFormInsurer insurer = new ClosedFormInsurer(folder).complete();
    return accounting.equals("market")
        ? insurer
        : insurer
            .adding(
                "settings",
                "property_volatility,0\nproperty_correlation,0\nproperty_equity_correlation,0")
            .with(
                "funds",
                "fund,equity_share,bond_duration,recent_return,accounting,reinvestment_term\nPROFIT,0.1,,0.03,book,5\nUNITS,0.5,2,0,,\n");
  }

  static void assertSameCharges(Results one, Results other) {
    for (Function<Results, StandardFormula> rules :
        List.<Function<Results, StandardFormula>>of(
            Results::standardFormula, Results::parallelRun)) {
      assertThat(rules.apply(one).market())
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-3, Double.class)
          .isEqualTo(rules.apply(other).market());
      assertThat(rules.apply(one).bscr()).isCloseTo(rules.apply(other).bscr(), within(1e-3));
    }
  }

  /** The holdings are three times the insurer's share, and behind its with-profit policies. */
  @ParameterizedTest
  @CsvSource({"1, market", "2, market", "3, book"})
  void aFundLookedThroughEqualsItsHoldingsListed(long seed, String accounting) {
    List<String> booked =
        rows(seed, 1).stream()
            .map(row -> row + "," + Long.parseLong(row.split(",", -1)[4]) * 9 / 10)
            .toList();
    long value =
        rows(seed, 1).stream().mapToLong(row -> Long.parseLong(row.split(",", -1)[4])).sum();
    Results listed =
        withProfits(accounting)
            .with("assets", table("fund," + HEADINGS + ",book_value", booked, "PROFIT,"))
            .close();

    Results through =
        withProfits(accounting)
            .with(
                "assets",
                "asset,fund,type,market_value,net_asset_value,book_value\nMIXED,PROFIT,collective_fund,"
                    + value
                    + ","
                    + 3 * value
                    + ","
                    + value * 9 / 10
                    + "\n")
            .with("holdings", table("collective_fund," + HEADINGS, rows(seed, 3), "MIXED,"))
            .close();

    assertSameCharges(through, listed);
    assertThat(through.standardFormula().scr())
        .isCloseTo(listed.standardFormula().scr(), within(1e-3));
    assertThat(
            through.standardFormula().coverage().balanceSheet().amount(Position.COLLECTIVE_FUNDS))
        .isEqualTo(value);
  }

  /**
   * A bond at par on the flat curve and a payer swap make a floater. What is left is the risk on
   * the month whose rate is already fixed.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 19, 28})
  void aSwapThatMatchesABondRemovesItsCharge(int years) {
    String bond =
        "asset,type,market_value,nominal,coupon,maturity_date,country,side,floating_rate,floating_frequency\nB,government_bond,10000000,10000000,3%,DUE,DE,,,\n"
            .replace("DUE", (2026 + years) + "-12-31");
    String swap =
        "S,interest_swap,0,10000000,3%,"
            + (2026 + years)
            + "-12-31,,payer,"
            + 12 * (Math.pow(1.03, 1 / 12.0) - 1)
            + ",12\n";

    Results open = small().with("assets", bond).close();
    Results hedged = small().with("assets", bond + swap).close();

    assertThat(open.standardFormula().market().gross().interest()).isGreaterThan(500_000);
    assertThat(hedged.standardFormula().market().gross().interest())
        .isCloseTo(1e7 * (1 - Math.pow(1.03 / 1.051, 1 / 12.0)), within(1.0));
    assertThat(hedged.parallelRun().market().gross().interest())
        .isCloseTo(1e7 * (1 - Math.pow(1.03 / 1.0697, 1 / 12.0)), within(1.0));
    assertThat(hedged.warnings()).isEmpty();
  }

  /** A case that draws a warning needs no close, so only the others are valued. */
  @ParameterizedTest
  @ValueSource(longs = {4})
  void leavingOutARatingOrACountryNeverLowersTheScrWithoutAWarning(long seed) {
    Results whole = small().with("assets", table(HEADINGS, rows(seed, 1), "")).close();
    assertThat(whole.warnings()).isEmpty();

    for (int column : new int[] {RATING, COUNTRY}) {
      for (int row = 0; row < TYPES.size(); row++) {
        List<String> rows = rows(seed, 1);
        String[] cells = rows.get(row).split(",", -1);
        cells[column] = "";
        rows.set(row, String.join(",", cells));
        ClosedFormInsurer lacking = small().with("assets", table(HEADINGS, rows, ""));
        if (lacking.warnings().stream()
            .noneMatch(warning -> warning.contains('"' + cells[0] + '"'))) {
          assertThat(lacking.close().standardFormula().bscr())
              .as("%s without column %s", cells[1], column)
              .isGreaterThanOrEqualTo(whole.standardFormula().bscr());
        }
      }
    }
  }

  @Test
  void aSwapOnTheWrongSideOfItsValueIsNamed() {
    String swap =
        "asset,type,market_value,nominal,coupon,maturity_date,side,floating_rate\nS,interest_swap,85000,1000000,4%,2036-12-31,SIDE,3%\n";

    assertThat(small().with("assets", swap.replace("SIDE", "receiver")).warnings()).isEmpty();
    assertThat(small().with("assets", swap.replace("SIDE", "payer")).warnings())
        .singleElement()
        .asString()
        .contains("check side");
  }

  @Test
  void leavingOutAFundsHoldingsIsAlwaysNamed() {
    Results results =
        small().with("assets", "asset,type,market_value\nMIXED,collective_fund,1000\n").close();

    assertThat(results.standardFormula().market().gross().equity()).isCloseTo(500, within(1e-9));
    assertThat(results.warnings())
        .singleElement()
        .satisfies(
            warning -> assertThat(warning.message()).contains("\"MIXED\"", "has no holdings"));
  }
}
