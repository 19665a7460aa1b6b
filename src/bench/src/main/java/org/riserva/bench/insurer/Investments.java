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

  private final LocalDate date;
  private final List<String> assets =
      new ArrayList<>(
          List.of(
              "asset,fund,type,issuer,currency,market_value,nominal,coupon,maturity_date,credit_step,book_value"));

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
    held.bonds("", 0.7 * capital);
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

  private void add(String... cells) {
    assets.add(
        "A" + Integer.toString(1000 + assets.size()).substring(1) + "," + String.join(",", cells));
  }
}
