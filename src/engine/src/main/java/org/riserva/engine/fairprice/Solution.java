package org.riserva.engine.fairprice;

/** The answer to a fair-pricing question. That there is none is an ordinary outcome. */
public sealed interface Solution {

  /** All four terms. */
  record Found(ContractTerms terms) implements Solution {}

  /** A sentence for the user, naming the condition that fails. */
  record None(String reason) implements Solution {}
}
