package org.riserva.engine.revaluation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Outlook;
import org.riserva.engine.valuation.ValuedPolicy;
import org.riserva.engine.valuation.reinsurance.Cession;

/**
 * What a life shock at each whole year ahead would add to one row's recoverables, as today's values
 * and before any adjustment for default. It follows {@link FutureCharges} line by line.
 */
final class FutureRelief {
  private final ValuedPolicy row;
  private final List<Cession> cessions;
  private final Measure central;
  private final Outlook outlook;
  private final double[] expected;

  FutureRelief(ValuedPolicy row, List<Cession> cessions, Measure central) {
    this.row = row;
    this.cessions = cessions;
    this.central = central;
    outlook = row.outlook(central);
    expected = after(central);
  }

  /** Of other death or surrender rates from then on. */
  double[] ofDecrements(Measure shocked) {
    double[] rise = new double[expected.length];
    if (!row.differs(shocked, central)) {
      return rise;
    }
    Outlook other = row.outlook(shocked);
    double[] values = after(shocked);
    for (int t = 1; t < rise.length; t++) {
      double scale = other.scaleTo(outlook, t);
      // An annuity on two lives starts from the states in which they are expected to be.
      double ofStates = other.riseOver(outlook, t) - (other.value(t) * scale - outlook.value(t));
      rise[t] =
          scale == 0
              ? 0
              : values[t] * scale
                  - expected[t]
                  + sum(Cession::ofSavings) * row.policy().count() * ofStates;
    }
    return rise;
  }

  /** Of a death so many months ahead, given the value of its benefit to all in force at t. */
  double ofDeath(int t, int month, double benefit) {
    return sum(cession -> cession.ofDeath(month)) * benefit - expected[t];
  }

  /** Of a surrender at t, likewise. */
  double ofSurrender(int t, double benefit) {
    return sum(Cession::ofSavings) * benefit - expected[t];
  }

  double sum(ToDoubleFunction<Cession> figure) {
    return cessions.stream().mapToDouble(figure).reduce(0, Double::sum);
  }

  /**
   * The value of what is settled after each year. Yearly claims arise evenly, as an outlook has it.
   */
  private double[] after(Measure measure) {
    double[] values = new double[outlook.years()];
    Timeline timeline = row.flows(measure).timeline();
    for (Cession cession : cessions) {
      cession.payments(
          measure,
          (moment, step, benefit, premium) ->
              Outlook.addByYear(timeline, moment, step, benefit - premium, values));
    }
    for (int t = values.length - 1; t > 0; t--) {
      values[t - 1] += values[t];
    }
    return values;
  }
}
