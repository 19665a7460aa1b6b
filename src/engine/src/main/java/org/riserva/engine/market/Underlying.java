package org.riserva.engine.market;

/** Something whose yearly return readjusts benefits. */
public sealed interface Underlying permits Fund, ConsumerPrices {

  /** The return of the last twelve months, which stands for the part of a policy year gone by. */
  double recentReturn();
}
