package org.riserva.engine.pricing;

import java.util.Arrays;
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

  /** (1 + g)^m, by future anniversary. */
  private final double[] floorGrowth = newArray();

  private boolean projected;

  LinkedPrices(Cohort cohort, PriceBasis basis, Arena arena) {
    super(cohort, basis, arena);
    floorGrowth[0] = 1;
    for (int m = 1; m <= cohort.years(); m++) {
      floorGrowth[m] = floorGrowth[m - 1] * (1 + cohort.terms().interest().minimumRate());
    }
  }

  static PriceKey key(Cohort cohort, PriceBasis basis) {
    LinkTerms link = cohort.terms().link();
    Rule rule = basis.rule();
    if (rule == Rule.GUARANTEED) {
      return PriceKey.onCurve(rule, basis, link.annualGuarantee() ? cohort.jump(basis) : 1);
    }
    boolean simulated =
        link.index() == IndexLink.AVERAGE
            || (rule == Rule.FULL && link.annualGuarantee())
            || readsFloors(cohort, rule)
            || mayRoll(cohort, rule);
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
  static boolean mayRoll(Cohort cohort, Rule rule) {
    return cohort.rolling() != Rolling.NEVER && (rule == Rule.FULL || rule == Rule.BASE);
  }

  /** Sets the policy's account and floors, with {@link #atEnd} from step 0. */
  abstract void project();

  @Override
  public final void load(Payments next) {
    super.load(next);
    projected = false;
  }

  @Override
  final void fill(Quantity quantity, Moment moment, double[] prices) {
    int steps = payments().steps();
    if (!projected) {
      projected = true;
      Arrays.fill(bought, 0, steps + 1, 0);
      project();
    }
    if (quantity == Quantity.FLOOR && moment == Moment.END) {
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
