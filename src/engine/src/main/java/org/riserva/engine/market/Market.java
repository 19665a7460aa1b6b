package org.riserva.engine.market;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;

/**
 * The risk-neutral market. The short rate is the model's factors plus the deterministic shift that
 * reprices the curve.
 *
 * @param curve today's curve; the rate model itself where none is given
 * @param rates absent only if no path is drawn: no tariff depends on a fund, or scenarios are given
 * @param equity absent only if no fund in use holds any
 * @param prices absent only if no tariff is linked to inflation
 * @param property absent only if no fund in use holds any
 * @param bookFunds those of the funds that are at book value. Their mix and jump then mean nothing
 */
public record Market(
    Curve curve,
    @Nullable InterestModel rates,
    @Nullable Equity equity,
    List<Fund> funds,
    @Nullable ConsumerPrices prices,
    @Nullable Property property,
    List<BookFund> bookFunds) {
  public Market {
    funds = List.copyOf(funds);
    bookFunds = List.copyOf(bookFunds);
  }

  /** A market whose funds are all at market value. */
  public Market(
      Curve curve,
      @Nullable InterestModel rates,
      @Nullable Equity equity,
      List<Fund> funds,
      @Nullable ConsumerPrices prices,
      @Nullable Property property) {
    this(curve, rates, equity, funds, prices, property, List.of());
  }

  /** A market without property. */
  public Market(
      Curve curve,
      @Nullable InterestModel rates,
      @Nullable Equity equity,
      List<Fund> funds,
      @Nullable ConsumerPrices prices) {
    this(curve, rates, equity, funds, prices, null);
  }

  /** A market without consumer prices. */
  public Market(
      Curve curve, @Nullable InterestModel rates, @Nullable Equity equity, List<Fund> funds) {
    this(curve, rates, equity, funds, null);
  }

  /** A market without volatility, in which everything earns the curve's forward rates. */
  public static Market certain(Curve curve, List<Fund> funds, @Nullable ConsumerPrices prices) {
    // The factor's level is immaterial, since the shift fits it to the curve.
    return new Market(
        curve, new Cir(1, 0.01, 0, 0.01), new Equity(0, 0), funds, prices, new Property(0, 0, 0));
  }

  /** The fund of a name. */
  public Fund fund(String name) {
    for (Fund fund : funds) {
      if (fund.name().equals(name)) {
        return fund;
      }
    }
    throw new IllegalArgumentException("the market has no fund " + name);
  }

  public Market withCurve(Curve other) {
    return new Market(other, rates, equity, funds, prices, property, bookFunds);
  }

  public Market withPrices(@Nullable ConsumerPrices other) {
    return new Market(curve, rates, equity, funds, other, property, bookFunds);
  }

  public Market withBookFunds(List<BookFund> other) {
    return new Market(curve, rates, equity, funds, prices, property, other);
  }

  /** Whether valuing a tariff needs paths. */
  public boolean simulates(Tariff tariff) {
    return tariff.simulated() || bookFund(tariff.terms().fund()) != null;
  }

  /** The fund of a name, if it is at book value. */
  public @Nullable BookFund bookFund(@Nullable String name) {
    for (BookFund fund : bookFunds) {
      if (fund.name().equals(name)) {
        return fund;
      }
    }
    return null;
  }

  /**
   * The rate model if one factor drives it, so that a move of that factor moves the whole curve.
   */
  public @Nullable ShortRateModel oneFactor() {
    return rates instanceof ShortRateModel model ? model : null;
  }

  /** Today's market, unmoved. */
  public MarketScenario central() {
    return new MarketScenario(
        curve, rates instanceof ShortRateModel model ? model.start() : 0, Map.of());
  }

  /**
   * The rates' factor starts elsewhere and the shift stays, so the curve and the funds' bonds move.
   */
  public MarketScenario rateStartingAt(double rate) {
    ShortRateModel model = requireNonNull(oneFactor(), "no model of one factor");
    double change = rate - model.start();
    Curve moved =
        years -> curve.discount(years) * StrictMath.exp(-model.sensitivity(years) * change);
    return new MarketScenario(moved, rate, Map.of())
        .withJumps(funds, fund -> fund.jumpWithCurve(curve, moved))
        .withAssets(bookFunds, held -> held.valueOn(moved));
  }

  /** The curve moves at once, by a change of the shift, and the funds' bonds with it. */
  public MarketScenario curveMovedTo(Curve moved) {
    return central()
        .withCurve(moved)
        .withJumps(funds, f -> f.jumpWithCurve(curve, moved))
        .withAssets(bookFunds, held -> held.valueOn(moved));
  }

  /** The equity index is multiplied at once. */
  public MarketScenario equityTimes(double factor) {
    return central()
        .withJumps(funds, fund -> fund.jump(factor, 1))
        .withAssets(
            bookFunds,
            held ->
                held.asset().marketValue()
                    * (BookFund.followsEquity(held.asset().type()) ? factor : 1));
  }
}
