package org.riserva.engine.contract;

/** How premiums are paid, and so how a readjustment reaches the sum insured. */
public enum PremiumType {
  SINGLE,
  /** Yearly, and readjusted with the sum insured. */
  INDEXED,
  /** Yearly and level: only the paid-up part of the sum insured is readjusted. */
  CONSTANT,
  /** A series of single premiums, each of which buys a further sum insured if it is paid. */
  RECURRING
}
