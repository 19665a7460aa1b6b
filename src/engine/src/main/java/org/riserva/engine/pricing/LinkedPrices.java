package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.LinkTerms;
import org.riserva.engine.contract.UnitCharge;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Quantity;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * What unit-linked and index-linked contracts share. Each has an account, and floors under it on
 * death and at maturity. The base rule drops the floors, and the guaranteed rule keeps them alone.
 */
abstract class LinkedPrices extends Prices {
  // By step: the account when it ends, what its premium then adds, and the account for its claims;
  // and what the floor adds to a death.
  final double[] atEnd = newArray();
  final double[] bought = newArray();
  final double[] onClaim = newArray();
  final double[] deathFloor = newArray();
  double maturityFloor;

  /** Present under dynamic surrenders, which the prices above then allow for. */
  final @Nullable Staying staying;

  /** (1 + g)^m, by future anniversary. */
  private final double[] floorGrowth = newArray();

  private boolean projected;

  LinkedPrices(Cohort cohort, PriceBasis basis, Arena arena) {
    super(cohort, basis, arena);
    staying = dynamic(cohort, basis) ? new Staying(this) : null;
    floorGrowth[0] = 1;
    for (int m = 1; m <= cohort.years(); m++) {
      floorGrowth[m] = floorGrowth[m - 1] * (1 + cohort.terms().interest().minimumRate());
    }
  }

  static PriceKey key(Cohort cohort, PriceBasis basis) {
    PriceKey key = keyOfMarket(cohort, basis);
    return dynamic(cohort, basis) ? key.under(basis.dynamic()) : key;
  }

  /** Whether dynamic surrenders apply. */
  static boolean dynamic(Cohort cohort, PriceBasis basis) {
    return cohort.tariff().dynamic() && basis.dynamic().factor() != 0;
  }

  private static PriceKey keyOfMarket(Cohort cohort, PriceBasis basis) {
    LinkTerms link = cohort.terms().link();
    Rule rule = basis.rule();
    if (rule == Rule.GUARANTEED) {
      return PriceKey.onCurve(rule, basis, link.annualGuarantee() ? cohort.jump(basis) : 1);
    }
    boolean simulated =
        link.index() == IndexLink.AVERAGE
            || (rule == Rule.FULL && link.annualGuarantee())
            || readsFloors(cohort, rule)
            || mayRoll(cohort, basis);
    if (simulated) {
      return PriceKey.onPaths(rule, basis, cohort.jump(basis));
    }
    // Without a floor or an issuer, the full rule is the base rule.
    return PriceKey.onCurve(link.issuerSpread() == 0 ? Rule.BASE : rule, basis, cohort.jump(basis));
  }

  /** Whether floors must be priced: to be paid, or to set a risk charge. */
  static boolean readsFloors(Cohort cohort, Rule rule) {
    return cohort.demand().floors()
        && (rule == Rule.FULL || (rule == Rule.BASE && cohort.terms().link().riskCharge() != 0));
  }

  /** Whether the units may be rolled along the paths. */
  static boolean mayRoll(Cohort cohort, PriceBasis basis) {
    return (basis.rule() == Rule.FULL || basis.rule() == Rule.BASE)
        && (cohort.rolling() != Rolling.NEVER
            || (dynamic(cohort, basis) && cohort.demand().floors()));
  }

  /** Sets the policy's account and floors, with {@link #atEnd} from step 0. */
  abstract void project();

  @Override
  public final void load(Payments next) {
    super.load(next);
    projected = false;
  }

  @Override
  final boolean byPath() {
    return staying != null;
  }

  @Override
  final void fill(Quantity quantity, Moment moment, double[] prices) {
    int steps = payments().steps();
    if (!projected) {
      projected = true;
      Arrays.fill(bought, 0, steps + 1, 0);
      project();
    }
    if (quantity == Quantity.MONEY) {
      double[] discounts = discounts(moment);
      for (int step = 1; step <= steps; step++) {
        prices[step] = discounts[step] * requireNonNull(staying).at(moment, step);
      }
    } else if (moment == Moment.LEAVING) {
      double[] claims = discounts(moment);
      double[] ends = discounts(Moment.END);
      for (int step = 1; step <= steps; step++) {
        prices[step] = onClaim[step] - claims[step] / ends[step] * atEnd[step];
      }
    } else if (quantity == Quantity.FLOOR && moment.when() == Moment.END) {
      prices[steps] = maturityFloor;
    } else if (quantity == Quantity.FLOOR) {
      System.arraycopy(deathFloor, 1, prices, 1, steps);
    } else if (moment == Moment.START) {
      for (int step = 1; step <= steps; step++) {
        prices[step] = atEnd[step - 1] + bought[step - 1];
      }
    } else {
      System.arraycopy(moment == Moment.CLAIM ? onClaim : atEnd, 1, prices, 1, steps);
    }
  }

  /** What the units pay at a step's start, in today's prices. */
  final UnitCharge unitCharge(int step) {
    Contract contract = payments().contract();
    int end = timeline.month(step);
    return contract
        .unitCharge(contract.standing().today() + end, end - timeline.month(step - 1))
        .discounted(discounts(Moment.START)[step]);
  }

  /** The guaranteed amount of a payment, as the minimum rate has raised it by then. */
  final double guaranteed(Moment moment, int step) {
    Contract contract = payments().contract();
    int month = contract.standing().today() + timeline.month(step);
    return contract.floor(month, floorGrowth[timeline.readjustments(moment, step)]);
  }
}
