package org.riserva.engine.valuation;

import org.riserva.engine.contract.Lives;

/** The probabilities of {@link Lives}, and that of not having surrendered, by step from 0. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record LivesByStep(double[] first, double[] second, double[] annuitant, double[] staying) {

  static LivesByStep over(int steps) {
    LivesByStep lives =
        new LivesByStep(
            new double[steps + 1],
            new double[steps + 1],
            new double[steps + 1],
            new double[steps + 1]);
    lives.first[0] = 1;
    lives.second[0] = 1;
    lives.annuitant[0] = 1;
    lives.staying[0] = 1;
    return lives;
  }

  void set(int step, Lives lives, double notSurrendered) {
    first[step] = lives.first();
    second[step] = lives.second();
    annuitant[step] = lives.annuitant();
    staying[step] = notSurrendered;
  }
}
