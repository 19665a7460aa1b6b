package org.riserva.engine.contract;

/**
 * The policyholder's rights to leave.
 *
 * @param discount d: yearly to maturity for an endowment's paid-up sum, and otherwise once
 * @param charges the share that is kept back on top of that
 * @param canBePaidUp whether the premiums may be stopped without a surrender
 */
public record SurrenderTerms(
    SurrenderBasis basis, double discount, ByYear charges, boolean canBePaidUp) {

  /** The product's usual basis, with a discount and no charges. */
  public static SurrenderTerms usual(Product product, double discount) {
    return new SurrenderTerms(product.usualBasis(), discount, ByYear.NONE, true);
  }
}
