package org.riserva.engine.market;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;

/**
 * The risk-neutral market. The short rate is the CIR rate plus the deterministic shift that
 * reprices the curve (CIR++).
 *
 * @param curve today's curve; the CIR model itself where none is given
 * @param rates absent only if no tariff depends on a fund
 * @param equity absent only if no fund in use holds any
 * @param prices absent only if no tariff is linked to inflation
 */
public record Market(
    Curve curve,
    @Nullable Cir rates,
    @Nullable Equity equity,
    List<Fund> funds,
    @Nullable ConsumerPrices prices) {

  public Market {
    funds = List.copyOf(funds);
  }

  /** A market without consumer prices. */
  public Market(Curve curve, @Nullable Cir rates, @Nullable Equity equity, List<Fund> funds) {
    this(curve, rates, equity, funds, null);
  }

  public Market withCurve(Curve other) {
    return new Market(other, rates, equity, funds, prices);
  }

  public Market withPrices(@Nullable ConsumerPrices other) {
    return new Market(curve, rates, equity, funds, other);
  }

  /** Today's market, unmoved. */
  public MarketScenario central() {
    return new MarketScenario(curve, rates == null ? 0 : rates.start(), Map.of());
  }

  /** The CIR rate starts elsewhere and the shift stays, so the curve and the funds' bonds move. */
  public MarketScenario rateStartingAt(double rate) {
    Cir cir = requireNonNull(rates, "no rate model");
    double change = rate - cir.start();
    Curve moved = years -> curve.discount(years) * StrictMath.exp(-cir.sensitivity(years) * change);
    return new MarketScenario(moved, rate, Map.of())
        .withJumps(funds, fund -> fund.jumpWithCurve(curve, moved));
  }

  /** The curve moves at once, by a change of the shift, and the funds' bonds with it. */
  public MarketScenario curveMovedTo(Curve moved) {
    return central().withCurve(moved).withJumps(funds, f -> f.jumpWithCurve(curve, moved));
  }

  /** The equity index is multiplied at once. */
  public MarketScenario equityTimes(double factor) {
    return central().withJumps(funds, fund -> fund.jump(factor, 1));
  }
}
