package org.riserva.engine.contract;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.BenefitTerms.AnnuityPayment;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.mortality.LifeFunctions;

/**
 * What one policy's contract makes due, in whole months from issue. It knows no probability but the
 * first-order ones of its own reserve, and no market. The readable projection and the fast route
 * both take every amount from here and from {@link ExitValues}. Not thread-safe.
 */
public final class Contract {
  private final Standing standing;
  private final Policy policy;
  private final Terms terms;
  private final BenefitTerms benefits;
  private final int gap;
  private final int instalments;
  private final int deferment;
  private final double deathRatio;
  private final double outstandingToday;
  private @Nullable FirstOrder firstOrder;
  private @Nullable ExitValues exits;
  private @Nullable SumAtRisk atRisk;

  // The cover and the escalation of the policy year that was last asked for.
  private int coverYear;
  private double cover;
  private int escalationYear;
  private double escalation;

  public Contract(Standing standing) {
    this.standing = standing;
    policy = standing.policy();
    terms = standing.terms();
    benefits = terms.benefits();
    gap = standing.gap();
    instalments = standing.regular() ? (standing.premiumMonths() + gap - 1) / gap : 0;
    deferment = 12 * policy.deferment();
    if (benefits.deathCover() != DeathCover.MULTIPLE) {
      deathRatio = terms.product().linked() ? 1 : 0;
    } else if (policy.sumInsured() == 0) {
      deathRatio = terms.product().paysOnDeath() ? 1 : 0;
    } else {
      deathRatio = policy.deathBenefitToday() / policy.sumInsured();
    }
    outstandingToday = outstanding(standing.duration() + 1);
  }

  /** The policy year, from 1, to which the month that ends so many months from issue belongs. */
  public static int yearOf(int month) {
    return (month + 11) / 12;
  }

  /** The whole periods in some months. Dividing by a constant is much the faster. */
  public static int periods(int months, int period) {
    return period == 12 ? months / 12 : period == 1 ? months : months / period;
  }

  public Standing standing() {
    return standing;
  }

  /** Its surrender values and paid-up sums. */
  public ExitValues exits() {
    if (exits == null) {
      exits = new ExitValues(this);
    }
    return exits;
  }

  /** What a reinsurer covers for risk premiums. */
  public SumAtRisk atRisk() {
    if (atRisk == null) {
      atRisk = new SumAtRisk(this);
    }
    return atRisk;
  }

  /** The values behind its traditional reserve. */
  public FirstOrder firstOrder() {
    if (firstOrder == null) {
      firstOrder = new FirstOrder(this);
    }
    return firstOrder;
  }

  /** The sum insured, or the linked amount, as it stands today. */
  public double insuredToday() {
    Double average = policy.features().indexAverage();
    return average == null || standing.duration() == 0 ? policy.sumInsured() : average;
  }

  /**
   * What is owed on a backing security, over its price. An insurer that bears the issuer's default
   * owes it as if it could not fail, which is worth its price grossed up by the spread to maturity.
   */
  public double overIssuersPrice() {
    double spread = terms.link().issuerSpread();
    double years = (standing.termMonths() - standing.today()) / 12.0;
    return spread == 0 ? 1 : StrictMath.pow(1 + spread, years);
  }

  /**
   * Today's {@link Formula#deathAmount}: a fixed death benefit, or those of the premiums paid that
   * today's premium does not account for.
   */
  public double deathAmountToday() {
    return switch (benefits.deathCover()) {
      case MULTIPLE -> 0;
      case FIXED ->
          terms.product().linked() && policy.deathBenefit() == null
              ? 0
              : policy.deathBenefitToday();
      case PREMIUMS -> {
        double counted = refund(standing.today(), DayStage.SETTLED);
        double assumed = standing.regular() ? counted : policy.gross();
        yield Objects.requireNonNullElse(policy.features().premiumsPaid(), assumed) - counted;
      }
    };
  }

  /** Whether a readjustment raises the premium too. */
  public boolean indexed() {
    return terms.premiumType() == PremiumType.INDEXED;
  }

  /** Whether it raises the death amount too: indexed premiums are refunded as readjusted. */
  public boolean indexesDeathAmount() {
    return indexed() && benefits.deathCover() == DeathCover.PREMIUMS;
  }

  /** The share of the yearly premium that is due at a month's end. */
  public double premiumDue(int month) {
    int past = periods(month, gap);
    return past < instalments && past * gap == month ? gap / 12.0 : 0;
  }

  /** How many instalments have been paid. */
  int paid(int month, DayStage stage) {
    return Math.min(
        instalments, periods(stage == DayStage.SETTLED ? month + gap : month + gap - 1, gap));
  }

  /** The share a of the instalments that has not been paid. */
  double unpaidShare(int month, DayStage stage) {
    return instalments == 0 ? 0 : 1 - (double) paid(month, stage) / instalments;
  }

  /** The gross premiums that death would refund, at today's level. */
  double refund(int month, DayStage stage) {
    return benefits.deathCover() == DeathCover.PREMIUMS
        ? policy.gross() * paid(month, stage) * gap / 12
        : 0;
  }

  /** What the premium at a month's end adds to the sum insured, or to the units. */
  public double bought(int month) {
    if (terms.product().linked()) {
      return premiumDue(month) * policy.net();
    }
    return terms.premiumType() == PremiumType.RECURRING
        ? firstOrder().buys(premiumDue(month) * policy.net(), month)
        : 0;
  }

  /**
   * The part of the sum insured that an anniversary does not readjust, since constant premiums have
   * yet to pay for it: C₀ a, or P ä / A under the exact rule.
   */
  public double notReadjusted(int anniversary) {
    if (terms.premiumType() != PremiumType.CONSTANT || instalments == 0) {
      return 0;
    }
    if (terms.premiums().exactRule()) {
      return firstOrder().buys(policy.net() * firstOrder().premiums(anniversary), anniversary);
    }
    return initialSumInsured() * unpaidShare(anniversary, DayStage.BEFORE_PREMIUM);
  }

  /** C₀ a today: the part of the sum insured that constant premiums have yet to pay for. */
  public double notPaidFor() {
    return initialSumInsured() * unpaidShare(standing.today(), DayStage.SETTLED);
  }

  /** C₀, or today's sum insured where the row has none. */
  public double initialSumInsured() {
    return Objects.requireNonNullElse(policy.initialSumInsured(), policy.sumInsured());
  }

  /** What a death pays, apart from the floor of a linked policy. */
  public Formula onDeath(int month) {
    if (terms.product().linked()) {
      return Formula.ofInsured(deathRatio);
    }
    double covered = cover(yearOf(month));
    return new Formula(deathRatio * covered, refund(month, DayStage.CLAIMS) * covered, covered);
  }

  /**
   * What the traditional reserve provides for of that: a risk charge pays for any further units.
   */
  public Formula reservedOnDeath(int month) {
    return terms.link().riskCharge() == 0 ? onDeath(month) : Formula.ofInsured(1);
  }

  /** What a linked policy's death benefit is at least, beside its {@link #floor}. */
  public Formula leastOnDeath(int month) {
    double covered = cover(yearOf(month));
    return new Formula(0, refund(month, DayStage.CLAIMS) * covered, covered);
  }

  /** What death would pay today, apart from a guaranteed amount. */
  public double dueOnDeath() {
    int month = standing.today() + 1;
    double linked = onDeath(month).at(policy.sumInsured(), 1, deathAmountToday());
    return terms.product().linked()
        ? Math.max(linked, leastOnDeath(month).at(0, 1, deathAmountToday()))
        : linked;
  }

  /**
   * A linked policy's guaranteed amount for a claim or a maturity in a month.
   *
   * @param growth how far the minimum rate has raised it since today
   */
  public double floor(int month, double growth) {
    return terms.interest().guaranteedIn(yearOf(month)) ? policy.floor() * growth : 0;
  }

  /** Whether a linked policy may pay more than its units, or than a multiple of them. */
  public static boolean hasFloor(Standing standing) {
    return standing.tariff().product().linked()
        && (standing.policy().floor() > 0
            || standing.terms().benefits().deathCover() != DeathCover.MULTIPLE);
  }

  /** What the units pay for the period of some months that ends with a month. */
  public UnitCharge unitCharge(int month, int months) {
    LinkTerms link = terms.link();
    double cost =
        link.riskCharge() == 0
            ? 0
            : LifeFunctions.overMonths(firstOrder().claimRate(yearOf(month)), months);
    return new UnitCharge(link.policyFee() * months / 12, link.riskCharge() * cost);
  }

  /** The share of the sum insured that an annuity pays at a month's end. */
  public double annuityDue(int month) {
    if (!terms.product().paysAnnuity() || periods(month, gap) * gap != month) {
      return 0;
    }
    // An instalment in advance belongs to the month that it opens.
    int covered = benefits.annuityPayment() == AnnuityPayment.ADVANCE ? month + 1 : month;
    if (covered <= deferment || covered > standing.termMonths()) {
      return 0;
    }
    return gap / 12.0 * escalation(yearOf(covered));
  }

  public boolean matures(int month) {
    return month == standing.termMonths() && terms.product().paysAtMaturity();
  }

  /**
   * A policy year's death benefit over the running year's. An annuity's ends with its deferment.
   */
  public double cover(int policyYear) {
    if (policyYear != coverYear) {
      coverYear = policyYear;
      boolean ended = deferment > 0 && 12 * policyYear > deferment;
      cover = ended ? 0 : outstanding(policyYear) / outstandingToday;
    }
    return cover;
  }

  private double outstanding(int policyYear) {
    return benefits.outstanding(standing.termMonths() / 12.0 - policyYear + 1);
  }

  /** A policy year's annuity over the running year's, or over the first year's in payment. */
  public double escalation(int policyYear) {
    if (policyYear != escalationYear) {
      escalationYear = policyYear;
      int steps = Math.max(0, policyYear - 1 - Math.max(standing.duration(), policy.deferment()));
      escalation =
          benefits.escalation() == 0 ? 1 : StrictMath.pow(1 + benefits.escalation(), steps);
    }
    return escalation;
  }
}
