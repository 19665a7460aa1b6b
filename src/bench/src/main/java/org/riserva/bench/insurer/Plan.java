package org.riserva.bench.insurer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A tariff of the realistic business: to whom it is sold, and its cells in the tariffs table. */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes after the constructors.
enum Plan {
  END_SINGLE(
      new Buyers(10, 35, 62, 8, 20, 60_000),
      "product=endowment premium=single technical_rate=0.01 participation=0.85 retained_rate=0.01"
          + " fund=SEGREGATED surrender_rate=0.05 surrender_basis=reserve",
      Selling.INVESTMENT),
  END_INDEXED(
      new Buyers(7, 25, 50, 12, 30, 45_000),
      "product=endowment premium=indexed technical_rate=0.02 participation=0.8 fund=SEGREGATED"
          + " surrender_rate=0.03 surrender_discount=0.025 paid_up_rate=0.02",
      Selling.SAVINGS),
  END_LEVEL(
      new Buyers(8, 25, 50, 12, 30, 45_000),
      "product=endowment premium=constant frequency=12 technical_rate=0.02 participation=0.8"
          + " fund=SEGREGATED surrender_rate=0.04 surrender_discount=0.025 paid_up_rate=0.02",
      Selling.SAVINGS),
  RECURRING(
      new Buyers(5, 25, 50, 12, 30, 45_000),
      "product=endowment premium=recurring technical_rate=0.01 participation=0.85"
          + " retained_rate=0.01 fund=SEGREGATED surrender_rate=0.03 surrender_basis=reserve"
          + " renewal_rate=0.92",
      Selling.DEPOSITS),
  PURE(
      new Buyers(4, 25, 55, 10, 25, 45_000),
      "product=pure_endowment premium=single technical_rate=0.015 participation=0.8 fund=BONDS"
          + " surrender_rate=0.02 surrender_discount=0.025",
      Selling.SINGLE),
  WHOLE_LIFE(
      new Buyers(5, 30, 60, 10, 25, 45_000),
      "product=whole_life premium=constant frequency=4 technical_rate=0.015 participation=0.8"
          + " fund=SEGREGATED surrender_rate=0.035 surrender_discount=0.025",
      Selling.SAVINGS),
  TERM(
      new Buyers(12, 25, 55, 10, 25, 120_000),
      "product=term premium=constant frequency=12 technical_rate=0.02 surrender_rate=0.05",
      Selling.PROTECTION),
  LOAN(
      new Buyers(12, 25, 50, 12, 30, 140_000),
      "product=term premium=constant frequency=12 technical_rate=0.02 surrender_rate=0.06"
          + " cover=loan loan_rate=0.035",
      Selling.PROTECTION),
  ANNUITY(
      new Buyers(5, 60, 72, 0, 0, 3_600),
      "product=annuity premium=single frequency=12 technical_rate=0.01 participation=0.8"
          + " fund=BONDS annuity_payment=advance",
      Selling.SINGLE),
  ANNUITY_RISING(
      new Buyers(3, 60, 72, 0, 0, 3_000),
      "product=annuity premium=single frequency=12 technical_rate=0.02 escalation=0.02",
      Selling.SINGLE),
  PENSION(
      new Buyers(5, 35, 50, 15, 28, 3_000),
      "product=annuity premium=constant frequency=12 technical_rate=0.01 participation=0.8"
          + " fund=SEGREGATED surrender_rate=0.02 surrender_basis=reserve death_cover=premiums"
          + " annuity_payment=advance",
      Selling.DEPOSITS),
  UNITS(
      new Buyers(8, 28, 62, 8, 25, 45_000),
      "product=unit_linked premium=single fund=BALANCED surrender_rate=0.06 management_fee=0.013",
      Selling.INVESTMENT),
  UNITS_MONTHLY(
      new Buyers(8, 25, 50, 12, 30, 1_800),
      "product=unit_linked premium=constant frequency=12 fund=BALANCED surrender_rate=0.05"
          + " management_fee=0.012 paid_up_rate=0.04 allocation_rate=0.96 policy_fee=24",
      Selling.DEPOSITS),
  INDEX(
      new Buyers(3, 35, 65, 6, 10, 35_000),
      "product=index_linked premium=single fund=BALANCED surrender_rate=0.02"
          + " surrender_discount=0.01 index_link=point_to_point",
      Selling.SINGLE),
  MULTI_PROFIT(
      new Buyers(5, 35, 62, 10, 20, 30_000),
      "product=endowment premium=single technical_rate=0 participation=1 retained_rate=0.013"
          + " fund=SEGREGATED surrender_rate=0.05 surrender_basis=reserve",
      Selling.INVESTMENT),
  /** Sold only as the further part of the plan above, which bears the policy's expenses. */
  MULTI_UNITS(
      new Buyers(0, 0, 0, 0, 0, 0),
      "product=unit_linked premium=single fund=BALANCED surrender_rate=0.05 management_fee=0.015"
          + " annual_expense=0 claim_expense=0",
      Selling.INVESTMENT);

  /**
   * Who buys a plan.
   *
   * @param share of all policies, in percent
   * @param shortest the term; for whole life and deferred annuities, the years of premiums
   * @param typical the sum insured, the yearly annuity, or a linked plan's premium
   */
  record Buyers(int share, int youngest, int oldest, int shortest, int longest, double typical) {}

  /** Commission and surrender charges by policy year, the last for all later years. */
  enum Selling {
    SINGLE(List.of(0.02, 0.0), 0, List.of()),
    INVESTMENT(List.of(0.02, 0.0), 0.003, List.of(0.03, 0.02, 0.01, 0.0)),
    DEPOSITS(List.of(0.03), 0, List.of(0.05, 0.04, 0.03, 0.02, 0.01, 0.0)),
    SAVINGS(List.of(0.4, 0.1, 0.02), 0, List.of()),
    PROTECTION(List.of(0.6, 0.08), 0, List.of());

    final List<Double> onPremium;

    final double onReserve;

    final List<Double> charges;

    Selling(List<Double> onPremium, double onReserve, List<Double> charges) {
      this.onPremium = onPremium;
      this.onReserve = onReserve;
      this.charges = charges;
    }

    double commission(int year) {
      return onPremium.get(Math.min(year, onPremium.size()) - 1);
    }
  }

  private final Map<String, String> cells = new LinkedHashMap<>();

  final Buyers buyers;
  final Selling selling;

  Plan(Buyers buyers, String own, Selling selling) {
    this.buyers = buyers;
    this.selling = selling;
    for (String cell : own.split(" ", -1)) {
      cells.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
    }
    boolean onSurvival = annuity() || is("product", "pure_endowment");
    cells.put("first_order_table", onSurvival ? "SI92" : "SI81");
    cells.put("second_order_table", "SI92");
    cells.put("second_order_scale", onSurvival ? "0.85" : "0.7");
    cells.put("claim_timing", "month_end");
    cells.putIfAbsent("annual_expense", single() ? "30" : "45");
    cells.put("overhead_share", "0.3");
    cells.putIfAbsent("claim_expense", annuity() ? "" : "60");
    cells.put("premium_expense", single() ? "" : "0.01");
    cells.put("reserve_expense", is("product", "term") ? "" : "0.001");
  }

  String cell(String column) {
    return cells.getOrDefault(column, "");
  }

  /** Zero if the cell is empty. */
  double number(String column) {
    return cell(column).isEmpty() ? 0 : Double.parseDouble(cell(column));
  }

  boolean is(String column, String code) {
    return cell(column).equals(code);
  }

  boolean single() {
    return is("premium", "single");
  }

  boolean annuity() {
    return is("product", "annuity");
  }

  boolean linked() {
    return cell("product").endsWith("_linked");
  }

  boolean forLife() {
    return annuity() || is("product", "whole_life");
  }

  /** The months between two instalments. */
  int gap() {
    return 12 / (int) Math.max(1, number("frequency"));
  }
}
