package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Quantity;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.payment.Weights;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Today's price of each payment of one policy, if it is made: its weights times the prices of their
 * quantities. Each is worked out when it is first asked for. One instance moves from policy to
 * policy of a cohort. Arrays are by step, and callers must not write to them.
 */
public abstract class Prices {
  private static final int MOMENTS = Moment.ALL.size();

  final Cohort cohort;
  final PriceBasis basis;
  final Timeline timeline;

  /** The last step of any of the cohort's policies. */
  final int lastStep;

  private final Arena arena;
  private final double[] @Nullable [] quotes = new double[Quantity.ALL.size() * MOMENTS][];
  private final double[] @Nullable [] byKind = new double[PaymentKind.ALL.size()][];
  private final double[] @Nullable [] discounts = new double[MOMENTS][];
  private @Nullable Payments payments;

  // A bit for each of the above that is up to date.
  private int quoted;
  private int priced;

  Prices(Cohort cohort, PriceBasis basis, Arena arena) {
    this.cohort = cohort;
    this.basis = basis;
    this.arena = arena;
    timeline = cohort.timeline(basis.rule());
    lastStep = timeline.stepOf(cohort.demand().months());
  }

  /** Moves on to the policy that these payments now hold. */
  public void load(Payments next) {
    payments = next;
    priced = 0;
    // Money and growth come first, and cost the same for every policy that has no units of its own.
    quoted &=
        cohort.tariff().product().linked() ? 0 : (1 << (Quantity.ACCOUNT.index() * MOMENTS)) - 1;
  }

  /** The prices of a kind of payment, over the steps in which it is made. */
  public final double[] of(PaymentKind kind) {
    double[] prices = byKind[kind.index()];
    if (prices == null) {
      prices = newArray();
      byKind[kind.index()] = prices;
    }
    if ((priced & (1 << kind.index())) == 0) {
      priced |= 1 << kind.index();
      Payments.OfKind paid = payments().of(kind);
      for (int index = 0; index < paid.count(); index++) {
        Weights weights = paid.weights(index);
        double[] quote = quote(weights.quantity(), kind.moment());
        if (index == 0) {
          Vectors.multiply(weights.values(), quote, weights.first(), weights.last(), prices);
          // The first quantity to be paid has the first step, but another may outlast it.
          for (int step = weights.last() + 1; step <= paid.last(); step++) {
            prices[step] = 0;
          }
        } else {
          Vectors.addProducts(weights.values(), quote, weights.first(), weights.last(), prices);
        }
      }
    }
    return prices;
  }

  /** The discount factors of the payments at a moment. */
  public final double[] discounts(Moment moment) {
    double[] factors = discounts[moment.when().index()];
    if (factors == null) {
      factors = newArray();
      for (int step = 1; step <= lastStep; step++) {
        factors[step] = discount(timeline.paidIn(moment, step));
      }
      discounts[moment.when().index()] = factors;
    }
    return factors;
  }

  /** The share that has not surrendered dynamically when a step begins, weighed by the deflator. */
  public final double staying(int step) {
    return byPath() ? quote(Quantity.MONEY, Moment.START)[step] / discounts(Moment.START)[step] : 1;
  }

  /**
   * Whether even money is priced on the paths, as under dynamic surrenders. {@link #fill} is then
   * asked for it too, and for every moment; otherwise for the first three moments alone.
   */
  boolean byPath() {
    return false;
  }

  /**
   * The price of the option to turn the maturity benefit into an annuity.
   *
   * @param survival the probability of living k = 0, 1, … further years from maturity
   */
  public double conversionOption(double[] survival) {
    return 0;
  }

  /** That option's own price holds the readjustment, so it takes the benefit as it is today. */
  final double maturityBenefit() {
    Payments.OfKind maturity = payments().of(PaymentKind.MATURITY);
    double benefit = 0;
    for (int index = 0; index < maturity.count(); index++) {
      benefit += maturity.weights(index).at(payments().steps());
    }
    return benefit;
  }

  /** The value of pooled payments. Only a cohort that {@link Cohort#pools pools} is asked. */
  public Legs value(Pool pool) {
    throw new IllegalStateException("these policies are not linear in their factors");
  }

  /** Sets the price of a quantity other than money, for the policy or for the whole cohort. */
  abstract void fill(Quantity quantity, Moment moment, double[] prices);

  /** The rate at which the traditional reserve discounts. */
  double technicalRate() {
    return cohort.terms().interest().technicalRate();
  }

  final double[] quote(Quantity quantity, Moment asked) {
    Moment moment = asked;
    if (!byPath() && asked != Moment.LEAVING) {
      if (quantity == Quantity.MONEY) {
        return discounts(asked);
      }
      // Where claims fall at the end of their step, they share its prices.
      boolean atEnd =
          asked == Moment.CLAIM && !timeline.timing().monthly() && quantity != Quantity.FLOOR;
      moment = atEnd ? Moment.END : asked.when();
    }
    int slot = quantity.index() * MOMENTS + moment.index();
    double[] prices = quotes[slot];
    if (prices == null) {
      prices = newArray();
      quotes[slot] = prices;
    }
    if ((quoted & (1 << slot)) == 0) {
      quoted |= 1 << slot;
      if (moment == Moment.LEAVING && !byPath()) {
        Arrays.fill(prices, 0, lastStep + 1, 0);
      } else {
        fill(quantity, moment, prices);
      }
    }
    return prices;
  }

  final double discount(int month) {
    return basis.rule() == Rule.TRADITIONAL
        ? StrictMath.pow(1 + technicalRate(), -month / 12.0)
        : basis.scenario().discounts().at(month);
  }

  final Payments payments() {
    return requireNonNull(payments, "no policy is loaded");
  }

  /** An array that is long enough for every step, and so for every anniversary. */
  final double[] newArray() {
    return arena.atLeast(lastStep + 1);
  }
}
