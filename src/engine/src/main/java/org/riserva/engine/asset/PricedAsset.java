package org.riserva.engine.asset;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.riserva.engine.curve.Curve;

/**
 * An asset tied to today's curves, so that it can be repriced on others.
 *
 * <p>A bond's spread z solves market value = Σ amount × P(t) × exp(−z t), and stays as it is when
 * the curve moves. A callable bond is repaid on whichever of its two dates costs the issuer less. A
 * swap or a forward moves by as much as the risk-free value of its payments does. Other assets keep
 * their value.
 */
public final class PricedAsset {

  private final Asset asset;
  private final LocalDate date;
  private final Function<String, Curve> curves;
  private final double spread;

  /** A bond's payments to maturity, and to any call, if they are the same on every curve. */
  private final List<DiscountedPayments> fixed;

  /** On one curve for all currencies. */
  public PricedAsset(Asset asset, LocalDate date, Curve curve) {
    this(asset, date, (Function<String, Curve>) currency -> curve);
  }

  private PricedAsset(Asset asset, LocalDate date, Function<String, Curve> curves) {
    this.asset = asset;
    this.date = date;
    this.curves = curves;
    Bond bond = asset.bond();
    List<List<CashFlow>> ways =
        bond == null ? List.of() : bond.ways(date, curves.apply(asset.currency()));
    // Both of a callable bond's values fall as z rises, so the lower meets the price first.
    this.spread =
        ways.stream()
            .mapToDouble(flows -> spreadOver(curves.apply(asset.currency()), flows))
            .min()
            .orElse(0);
    this.fixed =
        bond == null || bond.margin() != null
            ? List.of()
            : ways.stream().map(flows -> new DiscountedPayments(flows, spread)).toList();
  }

  /** On the curve of each currency. */
  public static PricedAsset on(Function<String, Curve> curves, Asset asset, LocalDate date) {
    return new PricedAsset(asset, date, curves);
  }

  /** All on one curve, with each collective fund's holdings in its place. */
  public static List<PricedAsset> all(List<Asset> assets, LocalDate date, Curve curve) {
    return Asset.lookedThrough(assets).stream()
        .map(asset -> new PricedAsset(asset, date, curve))
        .toList();
  }

  public Asset asset() {
    return asset;
  }

  /** The years until its last payment, if it is never called; zero if it has no payments. */
  public double yearsLeft() {
    Curve today = curves.apply(asset.currency());
    List<CashFlow> flows =
        asset.instrument() instanceof Bond bond ? bond.toMaturity(date, today) : cashFlows(today);
    return flows.isEmpty() ? 0 : flows.get(flows.size() - 1).years();
  }

  /** The spread z, continuously compounded. */
  public double spread() {
    return spread;
  }

  /**
   * The duration for spread risk: as given, or else the Macaulay duration at the bond's annual
   * yield y, over 1 + y. A floater counts with its coupons at the forward rates (Art. 176(2)), and
   * a callable bond to its maturity, since wider spreads put off the call.
   */
  public double modifiedDuration() {
    Bond bond = asset.bond();
    Double given = asset.modifiedDuration();
    if (given != null || bond == null) {
      return given == null ? 0 : given;
    }
    List<CashFlow> flows =
        fixed.isEmpty()
            ? bond.toMaturity(date, curves.apply(asset.currency()))
            : fixed.get(0).flows();
    double rate = spreadOver(years -> 1, flows);
    double weighted = 0;
    for (CashFlow flow : flows) {
      weighted += flow.years() * flow.amount() * StrictMath.exp(-rate * flow.years());
    }
    return weighted / asset.marketValue() * StrictMath.exp(-rate);
  }

  /**
   * The expected contractual payments on a curve, earliest first and before the spread: a floater's
   * coupons at the curve's forward rates, a linked bond's with its inflation, and a callable bond's
   * up to the date that costs the issuer less. A swap's are net, and a forward's one payment is its
   * market value carried to maturity; those may be of either sign, so no spread fits them to a
   * value. Other assets have none.
   */
  public List<CashFlow> cashFlows(Curve curve) {
    Instrument instrument = asset.instrument();
    if (!fixed.isEmpty()) {
      return cheaper(curve).flows();
    }
    if (instrument instanceof Bond bond) {
      List<List<CashFlow>> ways = bond.ways(date, curve);
      boolean called = ways.size() > 1 && value(ways.get(1), curve) < value(ways.get(0), curve);
      return ways.get(called ? 1 : 0);
    }
    if (instrument instanceof InterestSwap swap) {
      return swap.netPayments(date, curve);
    }
    if (instrument instanceof CurrencyForward forward) {
      double years = CouponPeriod.years(date, forward.maturity());
      return List.of(new CashFlow(years, asset.marketValue() / curve.discount(years)));
    }
    return List.of();
  }

  /** Its value once the rates of every currency have moved to one curve. */
  public double valueOn(Curve curve) {
    double value = valueOn(asset.currency(), curve);
    return asset.instrument() instanceof CurrencyForward forward
        ? value + valueOn(forward.otherCurrency(), curve) - asset.marketValue()
        : value;
  }

  /** A bond's value once its spread has risen, which moves no coupon. */
  public double valueAtWiderSpread(double rise) {
    Curve today = curves.apply(asset.currency());
    Curve wider = years -> today.discount(years) * StrictMath.exp(-rise * years);
    Bond bond = requireNonNull(asset.bond(), "only a bond has a spread");
    return bond.ways(date, today).stream()
        .mapToDouble(flows -> value(flows, wider))
        .min()
        .orElseThrow();
  }

  /** Its value once the rates of one currency have moved to a curve. */
  public double valueOn(String currency, Curve curve) {
    Instrument instrument = asset.instrument();
    if (instrument instanceof CurrencyForward forward) {
      double years = CouponPeriod.years(date, forward.maturity());
      double growth = curve.discount(years) / curves.apply(currency).discount(years);
      return asset.marketValue() + valueIn(currency) * (growth - 1);
    }
    if (!currency.equals(asset.currency())) {
      return asset.marketValue();
    }
    if (!fixed.isEmpty()) {
      return cheaper(curve).valueOn(curve);
    }
    if (instrument instanceof InterestSwap) {
      return asset.marketValue() + (value(cashFlows(curve), curve) - riskFreeValue());
    }
    return instrument instanceof Bond ? value(cashFlows(curve), curve) : asset.marketValue();
  }

  /** What a swap's net payments are worth on today's curve. */
  public double riskFreeValue() {
    Curve today = curves.apply(asset.currency());
    return value(cashFlows(today), today);
  }

  /** The part of its value that is in one currency. A forward has a leg in each of two. */
  public double valueIn(String currency) {
    boolean own = currency.equals(asset.currency());
    if (asset.instrument() instanceof CurrencyForward forward) {
      double years = CouponPeriod.years(date, forward.maturity());
      double leg = forward.amount() * curves.apply(asset.currency()).discount(years);
      if (own) {
        return leg;
      }
      return currency.equals(forward.otherCurrency()) ? asset.marketValue() - leg : 0;
    }
    return own ? asset.marketValue() : 0;
  }

  private double spreadOver(Curve curve, List<CashFlow> flows) {
    double[] years = flows.stream().mapToDouble(CashFlow::years).toArray();
    double[] discounted = new double[years.length];
    Arrays.setAll(discounted, i -> flows.get(i).amount() * curve.discount(years[i]));
    return Yields.giving(asset.marketValue(), years, discounted);
  }

  private DiscountedPayments cheaper(Curve curve) {
    return fixed.get(
        fixed.size() > 1 && fixed.get(1).valueOn(curve) < fixed.get(0).valueOn(curve) ? 1 : 0);
  }

  private double value(List<CashFlow> flows, Curve curve) {
    double sum = 0;
    for (CashFlow flow : flows) {
      double years = flow.years();
      sum += flow.amount() * curve.discount(years) * StrictMath.exp(-spread * years);
    }
    return sum;
  }
}
