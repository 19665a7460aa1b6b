package org.riserva.engine.contract;

/**
 * What a contract pays, and when. Pricing, capital and the analyses ask a product for these terms
 * and not for its name, so a further product is a further row.
 */
public enum Product {
  ENDOWMENT(Death.SUM_INSURED, Survival.AT_MATURITY, SurrenderBasis.PAID_UP, Term.FIXED),
  PURE_ENDOWMENT(Death.NOTHING, Survival.AT_MATURITY, SurrenderBasis.PAID_UP, Term.FIXED),
  TERM(Death.SUM_INSURED, Survival.NOTHING, SurrenderBasis.NOTHING, Term.FIXED),
  WHOLE_LIFE(Death.SUM_INSURED, Survival.AT_MATURITY, SurrenderBasis.PAID_UP, Term.OPTIONAL),
  ANNUITY(Death.NOTHING, Survival.YEARLY, SurrenderBasis.NONE, Term.OPTIONAL),
  UNIT_LINKED(Follows.UNITS, Term.OPTIONAL),
  INDEX_LINKED(Follows.INDEX, Term.FIXED);

  /** What moves the sum insured. */
  public enum Follows {
    /** The tariff's yearly readjustment, if it has one. */
    READJUSTMENT,
    UNITS,
    /** A function of a market index; see {@link IndexLink}. */
    INDEX
  }

  /** What death pays where the policy names no death benefit of its own. */
  private enum Death {
    NOTHING,
    SUM_INSURED
  }

  /** When those in force get the sum insured. */
  private enum Survival {
    NOTHING,
    AT_MATURITY,
    /** After the deferment, if there is one. */
    YEARLY
  }

  /** Whether a policy needs a term, or runs for life without one. */
  private enum Term {
    FIXED,
    OPTIONAL
  }

  private final Follows follows;
  private final Death death;
  private final Survival survival;
  private final SurrenderBasis usualBasis;
  private final Term term;

  Product(Death death, Survival survival, SurrenderBasis usualBasis, Term term) {
    this(Follows.READJUSTMENT, death, survival, usualBasis, term);
  }

  /** A linked product, which pays its linked amount on death, surrender and maturity. */
  Product(Follows follows, Term term) {
    this(follows, Death.SUM_INSURED, Survival.AT_MATURITY, SurrenderBasis.RESERVE, term);
  }

  Product(Follows follows, Death death, Survival survival, SurrenderBasis usualBasis, Term term) {
    this.follows = follows;
    this.death = death;
    this.survival = survival;
    this.usualBasis = usualBasis;
    this.term = term;
  }

  public Follows follows() {
    return follows;
  }

  /** Whether the benefits follow a fund or an index, rather than a yearly readjustment. */
  public boolean linked() {
    return follows != Follows.READJUSTMENT;
  }

  /** Whether death pays the sum insured where the policy names no death benefit. */
  public boolean paysOnDeath() {
    return death == Death.SUM_INSURED;
  }

  /** Whether it is term cover, which pays nothing to those who survive. */
  public boolean paysOnDeathOnly() {
    return survival == Survival.NOTHING;
  }

  public boolean paysAtMaturity() {
    return survival == Survival.AT_MATURITY;
  }

  public boolean paysAnnuity() {
    return survival == Survival.YEARLY;
  }

  /** The surrender basis of a tariff that states none. */
  public SurrenderBasis usualBasis() {
    return usualBasis;
  }

  /** Whether the term may be left empty, to run for life. */
  public boolean mayRunForLife() {
    return term == Term.OPTIONAL;
  }
}
