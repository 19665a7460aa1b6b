package org.riserva.engine.asset;

import java.time.LocalDate;
import java.util.List;
import org.riserva.engine.asset.Bond.CashFlow;
import org.riserva.engine.curve.Curve;

/**
 * An asset tied to today's curve, so that it can be repriced on another.
 *
 * <p>A bond's spread z solves market value = Σ amount × P(t) × exp(−z t), and stays as it is when
 * the curve moves. Other assets have no cash flows and keep their value.
 */
public final class PricedAsset {
  private static final int NEWTON_STEPS = 100;

  private final Asset asset;
  private final List<CashFlow> cashFlows;
  private final double spread;
  private final double modifiedDuration;

  public PricedAsset(Asset asset, LocalDate date, Curve curve) {
    Bond bond = asset.bond();
    Double given = asset.modifiedDuration();
    this.asset = asset;
    this.cashFlows = bond == null ? List.of() : bond.cashFlowsAfter(date);
    if (bond == null) {
      spread = 0;
      modifiedDuration = 0;
    } else {
      spread = spreadOver(curve, cashFlows, asset.marketValue());
      modifiedDuration = given != null ? given : durationAtOwnYield(cashFlows, asset.marketValue());
    }
  }

  public static List<PricedAsset> all(List<Asset> assets, LocalDate date, Curve curve) {
    return assets.stream().map(asset -> new PricedAsset(asset, date, curve)).toList();
  }

  public Asset asset() {
    return asset;
  }

  /** The spread z, continuously compounded. */
  public double spread() {
    return spread;
  }

  /** As given, or else the Macaulay duration at the bond's annual yield y, over 1 + y. */
  public double modifiedDuration() {
    return modifiedDuration;
  }

  public double valueOn(Curve curve) {
    return cashFlows.isEmpty() ? asset.marketValue() : moment(0, curve, cashFlows, spread);
  }

  private static double durationAtOwnYield(List<CashFlow> flows, double price) {
    Curve zero = years -> 1;
    double rate = spreadOver(zero, flows, price);
    return moment(1, zero, flows, rate) / price * StrictMath.exp(-rate);
  }

  /** Newton's method on the log price, which is convex in z and so converges from any start. */
  private static double spreadOver(Curve curve, List<CashFlow> flows, double price) {
    double z = 0;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double value = moment(0, curve, flows, z);
      double gap = StrictMath.log(value / price);
      if (Math.abs(gap) < 1e-13) {
        return z;
      }
      z += gap * value / moment(1, curve, flows, z);
    }
    throw new IllegalArgumentException("no spread gives the bond its market value");
  }

  /** Σ tⁿ × present value, for n = 0 or 1. */
  private static double moment(int n, Curve curve, List<CashFlow> flows, double z) {
    double sum = 0;
    for (CashFlow flow : flows) {
      double t = flow.years();
      sum += (n == 0 ? 1 : t) * flow.amount() * curve.discount(t) * StrictMath.exp(-z * t);
    }
    return sum;
  }
}
