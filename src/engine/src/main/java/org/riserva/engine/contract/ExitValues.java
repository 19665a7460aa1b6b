package org.riserva.engine.contract;

/**
 * What a policyholder gets who surrenders, or keeps who stops paying, in whole months from issue.
 * Not thread-safe.
 */
public final class ExitValues {
  private final Contract contract;
  private final Standing standing;
  private final Terms terms;
  private final SurrenderBasis basis;
  private final boolean linked;

  // By anniversary from the last one, under the guaranteed rule. They are filled on first use.
  private double[] guaranteedSum = {};
  private double[] guaranteedGrowth = {};

  // (1 + d)^−(months / 12) for the months to maturity that were last asked for, and for a month.
  private int discountedMonths = -1;
  private double discounted;
  private double monthlyInterest;

  ExitValues(Contract contract) {
    this.contract = contract;
    standing = contract.standing();
    terms = standing.terms();
    basis = standing.surrenderBasis();
    linked = terms.product().linked();
  }

  /** Today's surrender value of one policy; zero if it cannot be surrendered. */
  public double today() {
    if (!standing.canSurrender()) {
      return 0;
    }
    Double stated = standing.policy().features().surrenderValue();
    return stated != null
        ? stated
        : surrenderValue(standing.today(), DayStage.SETTLED, true)
            .at(contract.insuredToday(), 1, contract.deathAmountToday());
  }

  /**
   * What a surrender pays. Once an anniversary is settled, the charge is the new year's.
   *
   * @param paying false for one that has stopped its premiums since today
   */
  public Formula surrenderValue(int month, DayStage stage, boolean paying) {
    int year = Contract.yearOf(stage == DayStage.SETTLED ? month + 1 : month);
    double kept = 1 - terms.surrender().charges().in(year);
    return switch (basis) {
      case NONE, NOTHING -> Formula.NOTHING;
      case RESERVE ->
          interimReserve(month, stage, paying).times(kept * (1 - terms.surrender().discount()));
      case PAID_UP -> paidShare(month, stage).times(kept * priceOfPaidUp(month, stage));
    };
  }

  /**
   * The units, or the traditional reserve between anniversaries and at least zero. The guaranteed
   * rule decides where that floor applies, which keeps the reserve linear in the readjustments.
   */
  public Formula interimReserve(int month, DayStage stage, boolean paying) {
    if (linked) {
      return Formula.ofInsured(1);
    }
    Formula reserve = contract.firstOrder().reserve(month, stage);
    return paying && reserve.premium() < 0 && guaranteed(reserve, month, stage) < 0
        ? Formula.NOTHING
        : reserve;
  }

  /** Whether a policy that stops paying lapses, rather than stay in force. */
  public boolean lapsesUnpaid() {
    return terms.product().paysOnDeathOnly();
  }

  /** The sum insured, or the units, that a policy keeps when it stops paying. */
  public Formula paidUpSum(int month, DayStage stage) {
    if (lapsesUnpaid()) {
      return Formula.NOTHING;
    }
    if (linked || terms.premiumType() == PremiumType.RECURRING) {
      return Formula.ofInsured(1);
    }
    if (basis != SurrenderBasis.RESERVE && !standing.premiumsForLife()) {
      return paidShare(month, stage);
    }
    // The reserve first pays for the death amount that stays.
    Formula reserve = contract.firstOrder().reserve(month, stage);
    Formula left = reserve.plus(paidUpDeathAmount(month, stage).times(-reserve.deathAmount()));
    if (reserve.insured() == 0 || guaranteed(left, month, stage) < 0) {
      return Formula.NOTHING;
    }
    return new Formula(
        1, left.premium() / reserve.insured(), left.deathAmount() / reserve.insured());
  }

  /**
   * The death amount that it keeps: the premiums paid so far, or the paid share of a fixed benefit.
   * A linked or recurring policy keeps a fixed benefit whole.
   */
  public Formula paidUpDeathAmount(int month, DayStage stage) {
    if (lapsesUnpaid()) {
      return Formula.NOTHING;
    }
    boolean reduced =
        terms.benefits().deathCover() == BenefitTerms.DeathCover.FIXED
            && !linked
            && terms.premiumType() != PremiumType.RECURRING;
    return new Formula(
        0, contract.refund(month, stage), reduced ? 1 - contract.unpaidShare(month, stage) : 1);
  }

  /** The traditional reserve that a policy gives up by stopping its premiums. */
  public Formula releasedByStopping(int month, DayStage stage) {
    if (linked) {
      return Formula.NOTHING;
    }
    Formula reserve = contract.firstOrder().reserve(month, stage);
    return reserve
        .plus(paidUpSum(month, stage).times(-reserve.insured()))
        .plus(paidUpDeathAmount(month, stage).times(-reserve.deathAmount()));
  }

  /** C less the unpaid share a of it, or of the initial sum insured under constant premiums. */
  private Formula paidShare(int month, DayStage stage) {
    double unpaid =
        switch (terms.premiumType()) {
          case SINGLE, RECURRING -> 0;
          case INDEXED -> standing.policy().sumInsured();
          case CONSTANT -> contract.initialSumInsured();
        };
    return new Formula(1, -unpaid * contract.unpaidShare(month, stage), 0);
  }

  /** What a surrender pays for 1 of paid-up sum. */
  private double priceOfPaidUp(int month, DayStage stage) {
    double kept = 1 - terms.surrender().discount();
    if (terms.product() == Product.WHOLE_LIFE) {
      return kept * contract.firstOrder().wholeLife(month);
    }
    return terms.product().paysAtMaturity()
        ? discountOver(standing.termMonths() - month)
        : kept * contract.firstOrder().singlePremium(month, stage);
  }

  /** (1 + d)^−(months / 12). It is asked for month after month, so it steps on from the last. */
  private double discountOver(int months) {
    double yearly = 1 + terms.surrender().discount();
    if (yearly == 1) {
      return 1;
    }
    if (months > discountedMonths) {
      discountedMonths = 12 * Contract.yearOf(months);
      discounted = 1;
      for (int year = 0; year < discountedMonths / 12; year++) {
        discounted /= yearly;
      }
    }
    for (; discountedMonths - 12 >= months; discountedMonths -= 12) {
      discounted *= yearly;
    }
    if (discountedMonths > months && monthlyInterest == 0) {
      monthlyInterest = StrictMath.pow(yearly, 1 / 12.0);
    }
    for (; discountedMonths > months; discountedMonths--) {
      discounted *= monthlyInterest;
    }
    return discounted;
  }

  /** An amount for a policy that goes on paying, if only the minimum rate is ever credited. */
  private double guaranteed(Formula formula, int month, DayStage stage) {
    if (guaranteedSum.length == 0) {
      creditTheMinimum();
    }
    boolean beforeReadjustment = stage == DayStage.CLAIMS && terms.timing().monthly();
    int m = (beforeReadjustment ? month - 1 : month) / 12 - standing.duration();
    double growth = guaranteedGrowth[m];
    return formula.at(
        guaranteedSum[m],
        contract.indexed() ? growth : 1,
        contract.deathAmountToday() * (contract.indexesDeathAmount() ? growth : 1));
  }

  private void creditTheMinimum() {
    InterestTerms interest = terms.interest();
    guaranteedSum = new double[standing.years() + 1];
    guaranteedGrowth = new double[guaranteedSum.length];
    guaranteedSum[0] = standing.policy().sumInsured();
    guaranteedGrowth[0] = 1;
    for (int m = 1; m < guaranteedSum.length; m++) {
      int year = standing.duration() + m;
      boolean readjusted = terms.participating() && 12 * year <= standing.termMonths();
      double rho = readjusted ? interest.readjustment(interest.minimumIn(year)) : 0;
      double fixed = readjusted ? contract.notReadjusted(12 * year) : 0;
      guaranteedSum[m] = guaranteedSum[m - 1] + (guaranteedSum[m - 1] - fixed) * rho;
      guaranteedGrowth[m] = guaranteedGrowth[m - 1] * (1 + rho);
    }
  }
}
