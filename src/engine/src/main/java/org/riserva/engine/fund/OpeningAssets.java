package org.riserva.engine.fund;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.CashFlow;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.asset.Yields;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.AssetValues;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * A fund's assets on one basis, by class.
 *
 * <p>A collective fund whose holdings are not known is equity. A swap or a forward joins the bonds
 * with its expected payments. What has no payments and follows no index, such as an option, is sold
 * today.
 */
final class OpeningAssets {

  private final double[] pays;
  private final double[] book;
  private final Stake equity = new Stake();
  private final Stake property = new Stake();
  private final Stake cash = new Stake();
  private double bondsMarket;

  /** A market value and a book value. */
  static final class Stake {
    double market;
    double book;

    private void add(double moreMarket, double moreBook) {
      market += moreMarket;
      book += moreBook;
    }
  }

  /** Schedules every asset, at today's market value unless other values are given. */
  OpeningAssets(BookFund fund, Curve onCurve, @Nullable AssetValues values) {
    this(fund);
    // Payments fall on days, so a long list asks for each maturity many times.
    Curve curve = Curve.remembering(onCurve);
    for (int line = 0; line < fund.assets().size(); line++) {
      PricedAsset held = fund.assets().get(line);
      add(curve, held, values == null ? held.asset().marketValue() : values.of(line));
    }
  }

  private OpeningAssets(BookFund fund) {
    pays = new double[fund.lastPayment() + 1];
    book = new double[pays.length];
  }

  /**
   * Today's assets with other values on the same curve. Only those that differ are scheduled again.
   */
  OpeningAssets revalued(BookFund fund, Curve onCurve, AssetValues values) {
    Curve curve = Curve.remembering(onCurve);
    OpeningAssets before = new OpeningAssets(fund);
    OpeningAssets after = new OpeningAssets(fund);
    for (int line = 0; line < fund.assets().size(); line++) {
      PricedAsset held = fund.assets().get(line);
      if (values.of(line) != held.asset().marketValue()) {
        before.add(curve, held, held.asset().marketValue());
        after.add(curve, held, values.of(line));
      }
    }
    after.add(1, this);
    after.add(-1, before);
    return after;
  }

  private void add(double sign, OpeningAssets other) {
    Vectors.combine(1, pays, sign, other.pays, 0, pays);
    Vectors.combine(1, book, sign, other.book, 0, book);
    equity.add(sign * other.equity.market, sign * other.equity.book);
    property.add(sign * other.property.market, sign * other.property.book);
    cash.add(sign * other.cash.market, sign * other.cash.book);
    bondsMarket += sign * other.bondsMarket;
  }

  Stake equity() {
    return equity;
  }

  Stake property() {
    return property;
  }

  Stake cash() {
    return cash;
  }

  /** By year: what the bonds pay, carried to the year's end. */
  double[] bondsPay() {
    return pays;
  }

  double[] bondsBook() {
    return book;
  }

  double bondsMarket() {
    return bondsMarket;
  }

  int lastPayment() {
    return pays.length - 1;
  }

  double market() {
    return equity.market + property.market + cash.market + bondsMarket;
  }

  double book() {
    return equity.book + property.book + cash.book + book[0];
  }

  private void add(Curve curve, PricedAsset held, double market) {
    double booked = requireNonNullElse(held.asset().bookValue(), held.asset().marketValue());
    AssetType type = held.asset().type();
    List<CashFlow> flows = held.cashFlows(curve);
    if (!flows.isEmpty()) {
      bondsMarket += market;
      book[0] += booked;
      if (type.isDebt() && market > 0 && booked > 0) {
        addBond(curve, flows, market, booked);
      } else {
        addAtForwardValue(curve, type.isDebt() ? List.of() : flows, market, booked);
      }
    } else if (BookFund.followsEquity(type)) {
      equity.add(market, booked);
    } else {
      (type == AssetType.PROPERTY ? property : cash).add(market, booked);
    }
  }

  /** The spread z takes off the expected defaults, and the yield j amortises the book value. */
  private void addBond(Curve curve, List<CashFlow> flows, double market, double booked) {
    double[] times = flows.stream().mapToDouble(CashFlow::years).toArray();
    double[] discounts = Arrays.stream(times).map(curve::discount).toArray();
    double[] amounts = new double[times.length];
    Arrays.setAll(amounts, i -> flows.get(i).amount() * discounts[i]);
    double spread = Yields.giving(market, times, amounts);
    for (int i = 0; i < times.length; i++) {
      double value = amounts[i] * StrictMath.exp(-spread * times[i]);
      pays[BookFund.yearOf(times[i])] += value / curve.discount(BookFund.yearOf(times[i]));
      amounts[i] = value / discounts[i];
    }
    double yield = Yields.giving(booked, times, amounts);
    double yearly = StrictMath.exp(-yield);
    double later = 0;
    int next = times.length - 1;
    for (int year = BookFund.yearOf(times[next]) - 1; year >= 1; year--) {
      later *= yearly;
      for (; next >= 0 && BookFund.yearOf(times[next]) > year; next--) {
        later += amounts[next] * StrictMath.exp(-yield * (times[next] - year));
      }
      book[year] += later;
    }
  }

  /**
   * Payments of either sign have no yield. They are carried at their forward value, and today's
   * unrealised gain runs off in equal parts. What the market value differs from theirs by is paid
   * in the first year.
   */
  private void addAtForwardValue(Curve curve, List<CashFlow> flows, double market, double booked) {
    int years = flows.isEmpty() ? 1 : BookFund.yearOf(flows.get(flows.size() - 1).years());
    double unexplained = market;
    for (CashFlow flow : flows) {
      int paidIn = BookFund.yearOf(flow.years());
      double value = flow.amount() * curve.discount(flow.years());
      unexplained -= value;
      pays[paidIn] += value / curve.discount(paidIn);
      for (int year = 1; year < paidIn; year++) {
        book[year] += value / curve.discount(year);
      }
    }
    pays[1] += unexplained / curve.discount(1);
    for (int year = 1; year < years; year++) {
      book[year] += (booked - market) * (years - year) / years;
    }
  }
}
