package org.riserva.engine.pricing;

import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Timeline;

/**
 * An annual guarantee on units: each anniversary tops up those held since the last one, so that
 * their return after the fee is at least the minimum rate (De Felice and Moriconi 2002, chapter 9).
 * What is paid in or taken out during a year joins them on the next anniversary, at its forward
 * amount. The policy fee is taken as far as the units without their top-ups go.
 */
final class Ratchet {
  private final LinkedPrices prices;
  private final Timeline timeline;
  private final Factors factors;
  private final double[] kept;

  /** Takes today's fund value, which holds the running year's return, back to the anniversary. */
  private final double toLastAnniversary;

  // By future anniversary: the forward amount that joins then; and the prices of all that joined
  // before it, with their top-ups and without.
  private final double[] joining;
  private final double[] topped;
  private final double[] plain;

  /** Takes the share of the units that the management fee leaves, by months. */
  Ratchet(LinkedPrices prices, Factors factors, double[] kept) {
    this.prices = prices;
    this.factors = factors;
    this.kept = kept;
    timeline = prices.timeline;
    double net = (1 + prices.cohort.fund().recentReturn()) * kept[12];
    toLastAnniversary = StrictMath.pow(net, -timeline.monthsRun() / 12.0);
    joining = prices.newArray();
    topped = prices.newArray();
    plain = prices.newArray();
  }

  /** Adds the guarantee to prices without it. */
  void apply() {
    Contract contract = prices.payments().contract();
    Standing standing = contract.standing();
    boolean flows = standing.premiumsDue() || standing.terms().link().hasCharges();
    joining[0] = standing.policy().sumInsured() * toLastAnniversary;
    topped[0] = 0;
    plain[0] = 0;
    for (int m = 1; m <= standing.years(); m++) {
      int from = Math.max(0, timeline.anniversary(m - 1));
      int to = timeline.anniversary(m);
      double amount = joining[0] * factors.growth(m);
      for (int j = 1; flows && j < m; j++) {
        amount += joining[j] * factors.growthFrom(j, m);
      }
      topped[m] = amount * prices.discount(to);
      plain[m] = settled(from) * kept[to - from];
      joining[m] = (settled(to) - plain[m]) / prices.discount(to);
    }
    int steps = prices.payments().steps();
    if (prices.basis.rule() == Rule.GUARANTEED) {
      for (int step = 1; step <= steps; step++) {
        double multiple = contract.onDeath(standing.today() + timeline.month(step)).insured();
        prices.deathFloor[step] = multiple * guaranteed(Moment.CLAIM, step);
      }
      prices.maturityFloor = guaranteed(Moment.END, steps);
      return;
    }
    double[] claims = prices.discounts(Moment.CLAIM);
    double[] ends = prices.discounts(Moment.END);
    for (int step = 1; step <= steps; step++) {
      prices.onClaim[step] += claims[step] / ends[step] * topUps(Moment.CLAIM, step);
      prices.atEnd[step] += topUps(Moment.END, step);
    }
  }

  /** The units without the guarantee, after a month's premium. */
  private double settled(int month) {
    int step = timeline.stepOf(month);
    return prices.atEnd[step] + prices.bought[step];
  }

  /** The price of the top-ups so far, which are units like any other. */
  private double topUps(Moment moment, int step) {
    int m = timeline.readjustments(moment, step);
    return m == 0
        ? 0
        : (topped[m] - plain[m]) * kept[timeline.month(step) - timeline.anniversary(m)];
  }

  /** The price of what the last anniversary guaranteed. */
  private double guaranteed(Moment moment, int step) {
    int m = timeline.readjustments(moment, step);
    if (timeline.month(step) == timeline.anniversary(m)) {
      return prices.atEnd[step] + topUps(moment, step);
    }
    double amount = m == 0 ? 0 : topped[m] / prices.discount(timeline.anniversary(m));
    return (amount + joining[m]) * prices.discounts(moment)[step];
  }
}
