package org.riserva.engine.pricing;

import org.riserva.engine.contract.Behaviour;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Timeline;

/**
 * The share of a linked policy's holders that dynamic surrenders leave, weighed by the deflator.
 * Unlike that of {@link Peers} it is the policy's own, as its units over its floor are.
 */
final class Staying {
  // By step: before its surrenders, after them, and after them among those who still pay.
  final double[] before;
  final double[] after;
  final double[] ofPayers;

  private final LinkedPrices prices;
  private final Timeline timeline;
  private final Behaviour behaviour;

  Staying(LinkedPrices prices) {
    this.prices = prices;
    timeline = prices.timeline;
    behaviour = prices.cohort.tariff().assumptions().behaviour();
    before = prices.newArray();
    after = prices.newArray();
    ofPayers = prices.newArray();
  }

  /** Gives d, after its floor and its shock, for a policy year that opens with these amounts. */
  double rate(double units, double floor) {
    return prices.basis.dynamic().apply(behaviour.extraRate(units, floor));
  }

  /** The months whose surrenders are made at a step's end. */
  int months(int step) {
    Standing standing = prices.payments().contract().standing();
    int month = timeline.month(step);
    int ofYear = (standing.today() + month - 1) % 12 + 1;
    if (!standing.surrendersIn(standing.today() + month, timeline.timing())) {
      return 0;
    }
    if (timeline.timing().monthly()) {
      return 1;
    }
    return ofYear == 12 || month == standing.monthsLeft() ? Math.min(month, ofYear) : 0;
  }

  /** Without a floor, d is the same on every path, and so scales the prices that lack it. */
  void applyWithoutFloor() {
    double yearly = rate(1, 0);
    double monthly = LifeFunctions.overMonths(yearly, 1);
    double share = 1;
    for (int step = 1; step <= prices.payments().steps(); step++) {
      before[step] = share;
      prices.onClaim[step] *= share;
      int months = months(step);
      share *=
          1 - (months == 0 ? 0 : months == 1 ? monthly : LifeFunctions.overMonths(yearly, months));
      after[step] = share;
      ofPayers[step] = share;
      prices.atEnd[step] *= share;
      prices.bought[step] *= share;
    }
  }

  /** Who gets or pays an amount of money. At the end of a step, that is a premium or its costs. */
  double at(Moment moment, int step) {
    return switch (moment) {
      case START -> step == 1 ? 1 : after[step - 1];
      case CLAIM -> before[step];
      case LEAVING -> before[step] - after[step];
      case END -> ofPayers[step];
      case TERM -> after[step];
    };
  }
}
