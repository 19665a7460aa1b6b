package org.riserva.engine.asset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;

/**
 * Coupons on dates counted back from maturity, and the nominal.
 *
 * @param coupon a yearly rate on the nominal; of a floater, the one fixed for the running period
 * @param frequency coupons a year: 1, 2, 3, 4, 6 or 12
 * @param margin over the risk-free forward rate; present exactly for a floater
 */
public record Bond(
    double nominal,
    double coupon,
    LocalDate maturity,
    int frequency,
    @Nullable Double margin,
    @Nullable Indexation indexation,
    @Nullable Call call,
    Repayment repayment)
    implements Instrument {

  /** With a fixed yearly coupon. */
  public Bond(double nominal, double coupon, LocalDate maturity) {
    this(nominal, coupon, maturity, 1, null, null, null, Repayment.BULLET);
  }

  /** How the nominal, which is what is still owed, is paid back. */
  public enum Repayment {
    /** All at maturity. */
    BULLET,
    /** In equal parts with the coupons. */
    LINEAR,
    /** So that interest at today's coupon and repayment make a level sum. */
    ANNUITY
  }

  /**
   * Coupons and nominal follow a price index.
   *
   * @param ratio the index today over that at issue
   * @param inflation its expected yearly growth, which no shock moves
   */
  public record Indexation(double ratio, double inflation) {}

  /**
   * The issuer may repay early, with the interest accrued.
   *
   * @param price as a share of the nominal
   */
  public record Call(LocalDate date, double price) {}

  @Override
  public Bond times(double factor) {
    return new Bond(
        nominal * factor, coupon, maturity, frequency, margin, indexation, call, repayment);
  }

  /** The payments after a date if it runs to maturity, earliest first. */
  List<CashFlow> toMaturity(LocalDate date, Curve curve) {
    return payments(date, curve, CouponPeriod.years(date, maturity), 1);
  }

  /** Those payments, and then the ones if it is called. */
  List<List<CashFlow>> ways(LocalDate date, Curve curve) {
    List<CashFlow> held = toMaturity(date, curve);
    return call == null
        ? List.of(held)
        : List.of(held, payments(date, curve, CouponPeriod.years(date, call.date()), call.price()));
  }

  private List<CashFlow> payments(LocalDate date, Curve curve, double last, double price) {
    List<CashFlow> flows = new ArrayList<>();
    List<CouponPeriod> periods = CouponPeriod.after(date, maturity, frequency);
    double owed = 1;
    int left = periods.size();
    for (CouponPeriod period : periods) {
      double interest =
          margin == null ? coupon * period.length() : period.floating(coupon, margin, curve);
      if (period.end() >= last) {
        double accrued = (last - period.start()) / (period.end() - period.start());
        flows.add(payment(last, owed * (price + interest * accrued)));
        break;
      }
      double repaid = shareRepaid(left--);
      if (interest + repaid != 0) {
        flows.add(payment(period.end(), owed * (interest + repaid)));
      }
      owed *= 1 - repaid;
    }
    return flows;
  }

  /** The share of what is owed that the next of so many payments repays. */
  private double shareRepaid(int payments) {
    double rate = coupon / frequency;
    if (repayment == Repayment.BULLET) {
      return 0;
    }
    return repayment == Repayment.LINEAR || rate == 0
        ? 1.0 / payments
        : rate / (StrictMath.pow(1 + rate, payments) - 1);
  }

  private CashFlow payment(double years, double share) {
    double index =
        indexation == null
            ? 1
            : indexation.ratio() * StrictMath.pow(1 + indexation.inflation(), years);
    return new CashFlow(years, nominal * share * index);
  }
}
