package org.riserva.engine.calibration;

import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;

/** The form of CIR whose prices are fitted to swaps, caps and floors. */
public enum RateModel {
  /**
   * Plain CIR, fitted to swaps, caps and floors together (De Felice and Moriconi 2004, sections 4.1
   * and 5.1). Its rates cannot be negative.
   */
  CIR,
  /**
   * CIR plus the shift that reprices the swaps exactly, so that the parameters are fitted to caps
   * and floors alone. Its rates can be negative.
   */
  SHIFTED_CIR;

  /** The term structure that this model has with the given parameters. */
  Curve curve(Cir parameters, Curve market) {
    return this == CIR ? parameters : market;
  }
}
