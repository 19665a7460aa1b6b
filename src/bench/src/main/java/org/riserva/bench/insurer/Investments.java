package org.riserva.bench.insurer;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The made-up insurer's assets and capital, in proportion to its reserves. */
final class Investments {
  private record Holding(
      String type, String issuer, String currency, double weight, int years, String step) {}

  private static final List<Holding> BONDS =
      List.of(
          new Holding("government_bond", "Euro state A", "EUR", 0.08, 2, "0"),
          new Holding("government_bond", "Euro state B", "EUR", 0.12, 6, "2"),
          new Holding("government_bond", "Euro state B", "EUR", 0.15, 12, "2"),
          new Holding("government_bond", "Euro state A", "EUR", 0.15, 22, "0"),
          new Holding("covered_bond", "Mortgage bank", "EUR", 0.1, 4, "0"),
          new Holding("corporate_bond", "Utility", "EUR", 0.09, 10, "2"),
          new Holding("corporate_bond", "Railway", "EUR", 0.09, 12, "1"),
          new Holding("corporate_bond", "Chemicals", "EUR", 0.08, 6, "2"),
          new Holding("corporate_bond", "Carmaker", "EUR", 0.08, 5, "3"),
          new Holding("corporate_bond", "Software", "USD", 0.06, 7, "1"));

  private static final Map<String, String> COUNTRIES =
      Map.of("Euro state A", "DE", "Euro state B", "ES");

  private final LocalDate date;
  private final List<String> assets =
      new ArrayList<>(
          List.of(
              "asset,fund,type,issuer,currency,market_value,nominal,coupon,maturity_date,credit_step,book_value,"
                  + "country,coupon_frequency,coupon_type,floating_margin,side,floating_rate,floating_frequency,net_asset_value"));

  private Investments(LocalDate date) {
    this.date = date;
  }

  /** Writes the assets, balance and counterparties tables. */
  static void write(
      Path folder, LocalDate date, Map<String, Double> reservesByFund, Business business)
      throws IOException {
    Investments held = new Investments(date);
    double reserves = reservesByFund.values().stream().mapToDouble(Double::doubleValue).sum();
    reservesByFund.forEach(
        (fund, own) -> {
          if (business.atBookValue() && !fund.isEmpty() && !fund.equals("BALANCED")) {
            held.backAtBookValue(fund, own);
          } else {
            held.back(fund, own);
          }
        });
    double capital = business.capital() * reserves;
    if (business.atBookValue()) {
      held.bonds("", 0.55 * capital);
      held.floaterAndSwap(0.07 * capital, 0.25 * capital);
      held.collectiveFund(folder, 0.08 * capital);
    } else {
      held.bonds("", 0.7 * capital);
    }
    held.other("", "property", "Office building", 0.14 * capital, "");
    held.other("", "equity_type2", "Private equity", 0.04 * capital, "");
    held.other("", "cash", "House bank", 0.12 * capital, "2");
    Csv.write(folder, "assets", held.assets);
    Csv.write(
        folder,
        "balance",
        List.of(
            "item,amount,tier",
            "share_capital," + Csv.round(0.4 * capital) + ",",
            "subordinated_debt," + Csv.round(0.12 * capital) + ",2",
            "foreseeable_dividends," + Csv.round(0.02 * capital) + ",",
            "insurance_payables," + Csv.round(0.004 * reserves) + ",",
            "trade_payables," + Csv.round(0.002 * reserves) + ",",
            "tax_net_assets," + Csv.round(0.7 * capital) + ","));
    Csv.write(
        folder,
        "counterparties",
        List.of(
            "counterparty,type,value",
            "Policyholders,receivable," + Csv.round(0.003 * reserves),
            "Agents,overdue_receivable," + Csv.round(0.0002 * reserves)));
  }

  private void back(String fund, double reserves) {
    double equity = Markets.equityShare(fund);
    // Participating policies are worth more than their traditional reserves.
    double value = fund.equals("BALANCED") ? reserves : 1.04 * reserves;
    bonds(fund, (1 - equity) * value);
    for (int basket = 1; equity > 0 && basket <= 4; basket++) {
      other(fund, "equity_type1", "Listed company " + basket, equity * value / 4, "2");
    }
  }

  private void bonds(String fund, double total) {
    for (Holding bond : BONDS) {
      double value = total * bond.weight();

      add(
          fund,
          bond.type(),
          bond.issuer(),
          bond.currency(),
          Csv.round(value),
          Csv.round(0.99 * value),
          Csv.rate(Math.round(800 * (Markets.spotRate(date, bond.years()) + spread(bond))) / 800.0),
          maturity(bond),
          bond.step(),
          "");
    }
  }

  /**
   * The books cover the reserves. The bonds were bought at par when yields were lower, and the
   * shares have gained.
   */
  private void backAtBookValue(String fund, double reserves) {
    double equity = Markets.equityShare(fund);
    double property = Markets.propertyShare(fund);
    for (Holding bond : BONDS) {
      double booked = (0.98 - 0.8 * equity - property) * reserves * bond.weight();
      double yield = Markets.spotRate(date, bond.years()) + spread(bond);
      double coupon = Math.round(800 * (yield - 0.006)) / 800.0;
      double discount = StrictMath.pow(1 + yield, -bond.years());
      double price = coupon * (1 - discount) / yield + discount;
      // Two months' interest has accrued.
      add(
          fund,
          bond.type(),
          bond.issuer(),
          bond.currency(),
          Csv.round(price * booked),
          Csv.round(booked / (1 + coupon / 6)),
          Csv.rate(coupon),
          maturity(bond),
          bond.step(),
          Csv.round(booked));
    }
    for (int basket = 1; equity > 0 && basket <= 4; basket++) {
      booked(fund, "equity_type1", "Listed company " + basket, equity * reserves / 4, 0.8, "2");
    }
    if (property > 0) {
      booked(fund, "property", "Let offices", property * reserves, 1, "");
    }
    booked(fund, "cash", "House bank", 0.02 * reserves, 1, "2");
  }

  private void booked(
      String fund, String type, String issuer, double value, double cost, String step) {
    add(fund, type, issuer, "EUR", Csv.round(value), "", "", "", step, Csv.round(cost * value));
  }

  private static double spread(Holding bond) {
    return bond.type().equals("corporate_bond") ? 0.009 : 0.002;
  }

  private String maturity(Holding bond) {
    return date.plusYears(bond.years()).minusMonths(2).withDayOfMonth(15).toString();
  }

  private void other(String fund, String type, String issuer, double value, String step) {
    add(fund, type, issuer, "EUR", Csv.round(value), "", "", "", step, "");
  }

  /** The swap pays today's par rate, so it is worth nothing yet. */
  private void floaterAndSwap(double floater, double notional) {
    String running = Csv.rate(Math.round(1e4 * Markets.spotRate(date, 0)) / 1e4);
    String coupon = Csv.rate(Double.parseDouble(running) + 0.007);
    addWith(
        ",4,floating,0.007,,,,",
        "",
        "corporate_bond",
        "Savings bank",
        "EUR",
        Csv.round(floater),
        Csv.round(floater),
        coupon,
        date.plusYears(5).toString(),
        "2",
        "");
    double annuity = 0;
    for (int year = 1; year <= 10; year++) {
      annuity += StrictMath.pow(1 + Markets.spotRate(date, year), -year);
    }
    double par = (1 - StrictMath.pow(1 + Markets.spotRate(date, 10), -10)) / annuity;
    addWith(
        ",,,,payer," + running + ",2,",
        "",
        "interest_swap",
        "Dealer bank",
        "EUR",
        "0",
        Csv.round(notional),
        Csv.rate(Math.round(1e4 * par) / 1e4),
        date.plusYears(10).toString(),
        "1",
        "");
  }

  /** Units of a mixed fund of 50 million, and the table of its holdings. */
  private void collectiveFund(Path folder, double value) throws IOException {
    String name = nextName();
    addWith(
        ",,,,,,,50000000",
        "",
        "collective_fund",
        "Mixed fund",
        "EUR",
        Csv.round(value),
        "",
        "",
        "",
        "",
        "");
    String due = date.plusYears(6).withDayOfMonth(1).toString();
    Csv.write(
        folder,
        "holdings",
        List.of(
            "collective_fund,asset,type,issuer,currency,market_value,nominal,coupon,maturity_date,rating,country",
            name
                + ",H1,government_bond,Euro state A,EUR,18000000,18000000,0.0275,"
                + due
                + ",AAA,DE",
            name
                + ",H2,corporate_bond,Telephone company,EUR,17000000,16800000,0.0375,"
                + due
                + ",BBB+/Baa2,FR",
            name + ",H3,equity_type1,Listed company 5,EUR,8000000,,,,,NL",
            name + ",H4,equity_type1,Listed company 6,USD,5000000,,,,,US",
            name + ",H5,cash,Custodian bank,EUR,2000000,,,,A+,LU"));
  }

  private void add(String... cells) {
    addWith(COUNTRIES.getOrDefault(cells[2], "") + ",,,,,,,", cells);
  }

  /** A row with its cells from country on. */
  private void addWith(String further, String... cells) {
    assets.add(nextName() + "," + String.join(",", cells) + "," + further);
  }

  private String nextName() {
    return "A" + Integer.toString(1000 + assets.size()).substring(1);
  }
}
