package org.riserva.engine.contract;

/** How an index-linked benefit is formed (De Felice and Moriconi 2002, chapter 9). */
public enum IndexLink {
  /** The index at the payment over the index at issue. */
  POINT_TO_POINT,
  /** The mean of the index over the anniversaries up to the payment, over the index at issue. */
  AVERAGE,
  /** The price of a security that the insurer holds, and that matures with the policy. */
  SECURITY
}
