package org.riserva.engine.contract;

/**
 * What a contract pays, and when. Pricing, capital and the analyses ask a product for these terms
 * and not for its name, so a further product is a further row.
 */
public enum Product {
  ENDOWMENT(Death.SUM_INSURED, Survival.AT_MATURITY, PaidUp.DISCOUNTED, Term.FIXED),
  PURE_ENDOWMENT(Death.NOTHING, Survival.AT_MATURITY, PaidUp.DISCOUNTED, Term.FIXED),
  TERM(Death.SUM_INSURED, Survival.NOTHING, PaidUp.FORFEITED, Term.FIXED),
  WHOLE_LIFE(Death.SUM_INSURED, Survival.AT_MATURITY, PaidUp.AS_WHOLE_LIFE, Term.OPTIONAL),
  ANNUITY(Death.NOTHING, Survival.YEARLY, PaidUp.FORFEITED, Term.OPTIONAL),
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

  /** What a surrender pays of the paid-up sum, d being the {@link Surrender#discount}. */
  public enum PaidUp {
    FORFEITED,
    /** (1 + d)^−(years to maturity). */
    DISCOUNTED,
    /** A (1 − d), with A the first-order single premium of whole-life cover. */
    AS_WHOLE_LIFE,
    /** 1 − d. */
    AS_IT_STANDS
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
    /** In arrears, after the deferment if there is one. */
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
  private final PaidUp onSurrender;
  private final Term term;

  Product(Death death, Survival survival, PaidUp onSurrender, Term term) {
    this(Follows.READJUSTMENT, death, survival, onSurrender, term);
  }

  /** A linked product, which pays its linked amount on death, surrender and maturity. */
  Product(Follows follows, Term term) {
    this(follows, Death.SUM_INSURED, Survival.AT_MATURITY, PaidUp.AS_IT_STANDS, term);
  }

  Product(Follows follows, Death death, Survival survival, PaidUp onSurrender, Term term) {
    this.follows = follows;
    this.death = death;
    this.survival = survival;
    this.onSurrender = onSurrender;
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

  public PaidUp onSurrender() {
    return onSurrender;
  }

  /** Whether the term may be left empty, to run for life. */
  public boolean mayRunForLife() {
    return term == Term.OPTIONAL;
  }

  /**
   * The share of the death benefit that is covered in a policy year, the first year being 1. A
   * product whose cover is not level overrides it.
   */
  double cover(int policyYear, int years) {
    return 1;
  }
}
