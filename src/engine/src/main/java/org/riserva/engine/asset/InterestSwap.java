package org.riserva.engine.asset;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;

/**
 * An exchange of fixed for floating interest, on dates counted back from maturity.
 *
 * @param notional above zero if the insurer receives the fixed rate, and below if it pays it
 * @param start absent if the swap is already running
 */
public record InterestSwap(
    double notional,
    double fixedRate,
    int fixedFrequency,
    Floating floating,
    @Nullable LocalDate start,
    LocalDate maturity)
    implements Instrument {

  /**
   * The floating leg.
   *
   * @param fixing the yearly rate of the running period, with the margin
   */
  public record Floating(int frequency, double fixing, double margin) {}

  @Override
  public InterestSwap times(double factor) {
    return new InterestSwap(
        notional * factor, fixedRate, fixedFrequency, floating, start, maturity);
  }

  /** What the insurer receives less what it pays, earliest first. */
  List<CashFlow> netPayments(LocalDate date, Curve curve) {
    Map<Double, Double> net = new TreeMap<>();
    for (CouponPeriod period : periods(date, fixedFrequency)) {
      net.merge(period.end(), fixedRate * period.length(), Double::sum);
    }
    for (CouponPeriod period : periods(date, floating.frequency())) {
      double interest = period.floating(floating.fixing(), floating.margin(), curve);
      net.merge(period.end(), -interest, Double::sum);
    }
    return net.entrySet().stream()
        .map(payment -> new CashFlow(payment.getKey(), notional * payment.getValue()))
        .toList();
  }

  /** A start between two dates shortens the first period. */
  private List<CouponPeriod> periods(LocalDate date, int frequency) {
    List<CouponPeriod> all = CouponPeriod.after(date, maturity, frequency);
    if (start == null) {
      return all;
    }
    double first = CouponPeriod.years(date, start);
    return all.stream()
        .filter(period -> period.end() > first)
        .map(p -> p.start() >= first ? p : new CouponPeriod(first, p.end(), p.end() - first))
        .toList();
  }
}
