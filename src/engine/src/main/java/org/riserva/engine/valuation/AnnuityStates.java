package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.riserva.engine.contract.Lives;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Timeline;

/**
 * What is left of an annuity with a guarantee period or a reversion, by the lives on which it
 * depends. With x the annuitant, y the second life and r the reversion, its expected share is x + r
 * y − r x y. A shock that strikes in a later year finds each life as the unshocked rates left it,
 * so each of those terms must be scaled by itself.
 */
final class AnnuityStates {
  /** The terms. In the guarantee period, the annuitant counts as he or she was at its start. */
  private enum Term {
    FIRST,
    GUARANTEED,
    SECOND,
    BOTH,
    GUARANTEED_AND_SECOND
  }

  // By term and whole year ahead: the value of its later instalments, and its probability then.
  private final Map<Term, double[]> values = new EnumMap<>(Term.class);
  private final Map<Term, double[]> probabilities = new EnumMap<>(Term.class);

  AnnuityStates(Flows flows, LivesByStep lives, int years) {
    Timeline timeline = flows.timeline();
    Standing standing = flows.payments().contract().standing();
    Lives terms = new Lives(standing);
    for (Term term : Term.values()) {
      double[] later = new double[years + 1];
      double[] then = new double[years];
      for (int step = 1; step <= flows.steps(); step++) {
        int month = timeline.month(step);
        double weight = weight(term, terms.guaranteed(standing.today() + month), terms.reversion());
        later[(month - 1) / 12] +=
            weight * probability(term, lives, step) * flows.price(PaymentKind.ANNUITY, step);
      }
      for (int t = years - 1; t > 0; t--) {
        later[t - 1] += later[t];
        int step = timeline.stepOf(12 * t);
        int before = timeline.month(step - 1);
        double share =
            (12.0 * t - before) / (Math.min(standing.monthsLeft(), timeline.month(step)) - before);
        then[t] =
            share * probability(term, lives, step)
                + (1 - share) * probability(term, lives, step - 1);
      }
      values.put(term, later);
      probabilities.put(term, then);
    }
  }

  /** The value of the instalments after t. */
  double value(int t) {
    return values.values().stream().mapToDouble(later -> later[t]).reduce(0, Double::sum);
  }

  /** The same if the lives stand at t as they do on another measure. */
  double valueFrom(AnnuityStates other, int t) {
    double value = 0;
    for (Term term : Term.values()) {
      double own = requireNonNull(probabilities.get(term))[t];
      double others = requireNonNull(other.probabilities.get(term))[t];
      value += own == 0 ? 0 : requireNonNull(values.get(term))[t] * others / own;
    }
    return value;
  }

  private static double weight(Term term, boolean guaranteed, double reversion) {
    return switch (term) {
      case FIRST -> guaranteed ? 0 : 1;
      case GUARANTEED -> guaranteed ? 1 : 0;
      case SECOND -> reversion;
      case BOTH -> guaranteed ? 0 : -reversion;
      case GUARANTEED_AND_SECOND -> guaranteed ? -reversion : 0;
    };
  }

  private static double probability(Term term, LivesByStep lives, int step) {
    return lives.staying()[step]
        * switch (term) {
          case FIRST -> lives.first()[step];
          case GUARANTEED -> lives.annuitant()[step];
          case SECOND -> lives.second()[step];
          case BOTH -> lives.first()[step] * lives.second()[step];
          case GUARANTEED_AND_SECOND -> lives.annuitant()[step] * lives.second()[step];
        };
  }
}
