package org.riserva.engine.valuation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Lives;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Event;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The probability of each {@link Event} of one policy, by step and seen from today. It is filled
 * again for policy after policy of a cohort.
 */
final class Probabilities {
  /**
   * All that they depend on, beside the policy.
   *
   * @param inflation of the expenses
   */
  record Key(Timeline timeline, Decrements decrements, double inflation) {}

  final Decrements decrements;
  private final Timeline timeline;
  private final double inflation;
  private final Tariff tariff;
  private final int lastStep;
  private final Arena arena;

  private final double[] dies;
  private final double[] surrenders;
  private final double[] insured;
  private final double[] entitled;
  private final double[] opensEntitled;
  private final double[] served;

  // Each life's yearly death rates, by policy year ahead.
  private final double[] first;
  private final double[] second;

  /** By policy year, the last for all later ones: of a month, or of a whole year. */
  private final double[] surrenderRates;

  /** By moment and step: the expense index. */
  private final double[] @Nullable [] indices = new double[Moment.ALL.size()][];

  /** By kind of payment: its probabilities times that index. */
  private final double[] @Nullable [] inflated = new double[PaymentKind.ALL.size()][];

  /** Kept only for an annuity that can be owed in several states of its lives. */
  @Nullable LivesByStep states;

  private int inflatedKinds;
  private int steps;

  /** The probability of not having surrendered, while a policy is projected. */
  private double staying;

  Probabilities(Key key, Cohort cohort, Arena arena) {
    decrements = key.decrements();
    timeline = key.timeline();
    inflation = key.inflation();
    tariff = cohort.tariff();
    lastStep = timeline.stepOf(cohort.demand().months());
    this.arena = arena;
    dies = newArray();
    surrenders = newArray();
    insured = newArray();
    entitled = newArray();
    opensEntitled = newArray();
    served = newArray();
    first = arena.atLeast(TableRates.LENGTH);
    second = arena.atLeast(TableRates.LENGTH);
    int years = tariff.assumptions().behaviour().surrenderRates().rates().size();
    int months = timeline.timing().monthly() ? 1 : 12;
    surrenderRates = new double[Math.max(1, years)];
    Arrays.setAll(
        surrenderRates,
        i -> LifeFunctions.overMonths(decrements.surrenderRate(tariff, i + 1), months));
  }

  /** Works out a policy's, in place of the last one's. Deaths come before surrenders. */
  void project(Standing standing, TableRates ofFirst, @Nullable TableRates ofSecond) {
    int years = standing.years();
    steps = timeline.stepOf(standing.monthsLeft());
    inflatedKinds = 0;
    deathRates(standing, ofFirst, years, first);
    if (ofSecond != null) {
      deathRates(standing, ofSecond, years, second);
    }
    Lives lives = new Lives(standing);
    states = lives.hasStates() ? LivesByStep.over(steps) : null;
    staying = 1;
    int step = 1;
    for (int m = 1; m <= years; m++) {
      if (decrements.eachYearAnew()) {
        lives.reviveIfGone();
        staying = 1 / lives.entitled();
      }
      double ofOther = ofSecond == null ? Double.NaN : second[m];
      step =
          timeline.timing().monthly()
              ? byMonth(standing, lives, m, step, ofOther)
              : byYear(standing, lives, m, step, ofOther);
    }
  }

  double[] of(Event event) {
    return switch (event) {
      case DIES -> dies;
      case SURRENDERS -> surrenders;
      case INSURED -> insured;
      case ENTITLED -> entitled;
      case OPENS_ENTITLED -> opensEntitled;
      case SERVED -> served;
    };
  }

  /** What a kind's prices are multiplied by: its probabilities, and any expense inflation. */
  double[] weights(PaymentKind kind) {
    if (!kind.inflates() || inflation == 0) {
      return of(kind.event());
    }
    double[] weights = inflated[kind.index()];
    if (weights == null) {
      weights = newArray();
      inflated[kind.index()] = weights;
    }
    if ((inflatedKinds & (1 << kind.index())) == 0) {
      inflatedKinds |= 1 << kind.index();
      Vectors.multiply(of(kind.event()), index(kind.moment()), 1, steps, weights);
    }
    return weights;
  }

  /** The probability of living k = 0, 1, … years beyond the policy's term. */
  double[] survivalAfterTerm(Standing standing, TableRates table) {
    int term = standing.years();
    double[] q = new double[Math.max(term, table.certain) + 1];
    deathRates(standing, table, q.length - 1, q);
    double[] survival = new double[q.length - term];
    survival[0] = 1;
    for (int k = 1; k < survival.length; k++) {
      survival[k] = survival[k - 1] * (1 - q[term + k]);
    }
    return survival;
  }

  /** Projects year m from a step on, and returns the next step. A second rate of NaN is none. */
  private int byMonth(Standing standing, Lives lives, int m, int from, double ofSecond) {
    int to = standing.monthsTo(m);
    double w = surrenderRate(standing.duration() + m);
    int lastSurrender = Math.min(standing.lastSurrender(), standing.termMonths() - 1);
    double firstLives = 0;
    double secondLives = 1;
    for (int step = from; step <= to; step++) {
      if (step == from || step == 13) {
        double added = step <= 12 ? decrements.catastrophe() : 0;
        firstLives = 1 - LifeFunctions.overMonths(Math.min(1, first[m] + added), 1);
        if (!Double.isNaN(ofSecond)) {
          secondLives = 1 - LifeFunctions.overMonths(Math.min(1, ofSecond + added), 1);
        }
      }
      int month = standing.today() + step;
      double opening = lives.insured();
      served[step] = staying * lives.served();
      opensEntitled[step] = staying * lives.entitled();
      lives.moveTo(month, lives.first() * firstLives, lives.second() * secondLives);
      close(step, lives, opening, month <= lastSurrender ? w : 0);
    }
    return to + 1;
  }

  /** The same with each life's deaths spread evenly over the year, and paid at its end. */
  private int byYear(Standing standing, Lives lives, int m, int firstStep, double ofSecond) {
    int from = timeline.month(firstStep - 1);
    int to = standing.monthsTo(m);
    int months = to - from;
    double added = from >= 12 ? 0 : decrements.catastrophe() * (Math.min(12, to) - from) / 12;
    double firstDies = Math.min(1, LifeFunctions.overMonths(first[m], months) + added);
    double secondDies =
        Double.isNaN(ofSecond)
            ? 0
            : Math.min(1, LifeFunctions.overMonths(ofSecond, months) + added);
    double firstAlive = lives.first();
    double secondAlive = lives.second();
    double opening = lives.insured();
    double serving = staying * lives.served();
    int today = standing.today();
    int step = firstStep;
    for (int month = timeline.month(step); month < to; month = timeline.month(++step)) {
      double gone = (double) (month - from) / months;
      served[step] = 0;
      opensEntitled[step] = staying * lives.entitled();
      lives.moveTo(
          today + month,
          firstAlive * (1 - firstDies * gone),
          secondAlive * (1 - secondDies * gone));
      close(step, lives, lives.insured(), 0);
    }
    served[step] = serving;
    opensEntitled[step] = staying * lives.entitled();
    lives.moveTo(today + to, firstAlive * (1 - firstDies), secondAlive * (1 - secondDies));
    double w = today + to <= standing.lastSurrender() ? surrenderRate(standing.duration() + m) : 0;
    close(step, lives, opening, LifeFunctions.overMonths(w, months));
    return step + 1;
  }

  private void close(int step, Lives lives, double opening, double w) {
    dies[step] = staying * (opening - lives.insured());
    surrenders[step] = staying * lives.entitled() * w;
    staying *= 1 - w;
    insured[step] = staying * lives.insured();
    entitled[step] = staying * lives.entitled();
    if (states != null) {
      states.set(step, lives, staying);
    }
  }

  private double surrenderRate(int policyYear) {
    return surrenderRates[Math.min(policyYear, surrenderRates.length) - 1];
  }

  /** A risk loading distorts each probability of surviving from today to the end of a year. */
  private void deathRates(Standing standing, TableRates table, int years, double[] q) {
    table.scale(decrements.scale(tariff), years, q);
    double loading = decrements.loading(tariff);
    double survival = 1;
    double before = 1;
    for (int m = 1; loading != 0 && m <= years; m++) {
      int from = Math.max(0, timeline.anniversary(m - 1));
      int months = m <= standing.years() ? standing.monthsTo(m) - from : 12;
      survival *= 1 - LifeFunctions.overMonths(q[m], months);
      double loaded = LifeFunctions.loaded(survival, loading);
      double living = before == 0 ? 0 : Math.min(1, loaded / before);
      q[m] = 1 - (months == 12 ? living : StrictMath.pow(living, 12.0 / months));
      before = loaded;
    }
  }

  private double[] index(Moment moment) {
    double[] index = indices[moment.index()];
    if (index == null) {
      index = newArray();
      double monthly = StrictMath.pow(1 + inflation, 1 / 12.0);
      double level = 1;
      for (int step = 1, month = 0; step <= lastStep; step++) {
        for (; month < timeline.paidIn(moment, step); month++) {
          level *= monthly;
        }
        index[step] = level;
      }
      indices[moment.index()] = index;
    }
    return index;
  }

  private double[] newArray() {
    return arena.atLeast(lastStep + 1);
  }
}
