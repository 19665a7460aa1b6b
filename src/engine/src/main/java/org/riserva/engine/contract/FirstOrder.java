package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.mortality.MortalityTable;

/**
 * A policy's present values on the first-order table and the technical rate, given that it is in
 * force. Between anniversaries they are interpolated.
 *
 * <p>An annuity with a guarantee period or a reversion has several ways of being in force. Its
 * values are for the expected share of it that is still owed, {@link Lives#entitled}.
 */
public final class FirstOrder {
  private final Contract contract;
  private final Standing standing;
  private final MortalityTable table;
  private final double interest;

  // Months from issue: the last anniversary, and the end of the last year.
  private final int start;
  private final int end;

  // By anniversary from the last one, or by the year that ends on it.
  private final double[] benefits;
  private final double[] deathAmounts;
  private final double[] refunds;
  private final double[] yearlyPremiums;
  private final double[] laterInstalments;
  private double @Nullable [] wholeLife;

  FirstOrder(Contract contract) {
    this.contract = contract;
    standing = contract.standing();
    table = standing.terms().firstOrder();
    boolean units = standing.tariff().product().follows() == Product.Follows.UNITS;
    interest = units ? 0 : standing.terms().interest().technicalRate();
    start = 12 * standing.duration();
    end = standing.today() + standing.monthsLeft();
    Years years = new Years();
    LifeFunctions status = new LifeFunctions(m -> 1 - years.staying[m], interest, end - start);
    benefits = status.prospective(m -> years.onDeath[m].insured() + years.onSurvival[m]);
    deathAmounts = status.prospective(m -> years.onDeath[m].deathAmount());
    refunds = status.prospective(m -> years.onDeath[m].premium());
    yearlyPremiums = status.annuityDue(m -> years.yearlyPremium[m]);
    laterInstalments = status.prospective(m -> years.instalments[m]);
  }

  /** What each year pays, valued at its start, with each life's deaths spread evenly over it. */
  private final class Years {
    final double[] staying = new double[standing.years() + 1];
    final Formula[] onDeath = new Formula[staying.length];
    final double[] onSurvival = new double[staying.length];
    final double[] yearlyPremium = new double[staying.length];
    final double[] instalments = new double[staying.length];
    private final Lives lives = new Lives(standing);
    private final int period = standing.period(ClaimTiming.ANNIVERSARY);
    private final double discount =
        period == 12 ? 1 / (1 + interest) : StrictMath.pow(1 + interest, -period / 12.0);

    Years() {
      for (int m = 1; m < staying.length; m++) {
        add(m, start + 12 * (m - 1), Math.min(end, start + 12 * m));
      }
    }

    private void add(int m, int from, int to) {
      lives.reviveIfGone();
      double opening = lives.entitled();
      double insured = lives.insured();
      double first = lives.first();
      double second = lives.second();
      int year = standing.duration() + m;
      double firstDies = LifeFunctions.overMonths(rate(standing.first(), year), to - from);
      double secondDies = LifeFunctions.overMonths(rate(standing.second(), year), to - from);
      double v = 1 / opening;
      for (int month = from + period; month <= to; month += period) {
        double gone = (double) (month - from) / (to - from);
        lives.moveTo(month, first * (1 - firstDies * gone), second * (1 - secondDies * gone));
        v *= discount;
        onSurvival[m] += v * lives.entitled() * survivalDue(month);
        instalments[m] += v * lives.insured() * contract.premiumDue(month);
        yearlyPremium[m] += insured / opening * contract.premiumDue(month - period);
      }
      onDeath[m] = contract.reservedOnDeath(to).times(v * (insured - lives.insured()));
      staying[m] = lives.entitled() / opening;
    }
  }

  /**
   * The traditional reserve, interpolated between anniversaries as if premiums were yearly, plus
   * the unexpired share of the last net instalment. It may be negative.
   */
  Formula reserve(int month, DayStage stage) {
    double premiums = 0;
    if (standing.terms().premiumType() != PremiumType.RECURRING) {
      double unexpired = Math.max(0, contract.paid(month, stage) * standing.gap() - month) / 12.0;
      premiums = standing.policy().net() * (between(yearlyPremiums, month) - unexpired);
    }
    return new Formula(
        singlePremium(month, stage),
        between(refunds, month) - premiums,
        between(deathAmounts, month));
  }

  /**
   * The traditional reserve just after an anniversary's payments, with premiums in their true
   * instalments. Each recurring or linked premium pays for what it buys, and so does not count.
   */
  public Formula reserveAfter(int anniversary) {
    int m = Contract.yearOf(anniversary - start);
    if (standing.tariff().product().linked()) {
      return Formula.ofInsured(benefits[m]);
    }
    boolean recurring = standing.terms().premiumType() == PremiumType.RECURRING;
    double premiums = recurring ? 0 : standing.policy().net() * laterInstalments[m];
    return new Formula(benefits[m], refunds[m] - premiums, deathAmounts[m]);
  }

  /** A: the single premium of the remaining benefits, for 1 insured. */
  double singlePremium(int month, DayStage stage) {
    int m = Contract.yearOf(month - start);
    if (month == endOf(m)) {
      return benefits[m] + (stage == DayStage.CLAIMS ? survivalDue(month) : 0);
    }
    double share = shareOf(m, month);
    return (1 - share) * benefits[m - 1] + share * (benefits[m] + survivalDue(endOf(m)));
  }

  /** The sum insured that money buys at that single premium, after the day's annuity. */
  double buys(double money, int month) {
    double price = singlePremium(month, DayStage.BEFORE_PREMIUM);
    return price == 0 ? 0 : money / price;
  }

  /** ä: of the premiums from an anniversary on, as if they were yearly. */
  double premiums(int anniversary) {
    return between(yearlyPremiums, anniversary);
  }

  /** A of whole-life cover, whatever the policy's term, on the last anniversary before a month. */
  double wholeLife(int month) {
    if (wholeLife == null) {
      int past = standing.duration();
      int years = Math.max(standing.years(), standing.first().lastYear(table) - past) + 1;
      wholeLife =
          new LifeFunctions(m -> rate(standing.first(), past + m), interest, 12 * years)
              .jointWith(m -> rate(standing.second(), past + m))
              .assurance(m -> 1);
    }
    return wholeLife[(month - start) / 12];
  }

  /** The probability of a death claim in a policy year. */
  public double claimRate(int policyYear) {
    return 1 - (1 - rate(standing.first(), policyYear)) * (1 - rate(standing.second(), policyYear));
  }

  private double rate(@Nullable Insured insured, int policyYear) {
    return insured == null ? 0 : insured.deathRate(table, 1, policyYear);
  }

  private double survivalDue(int month) {
    return contract.matures(month) ? 1 : contract.annuityDue(month);
  }

  private double between(double[] values, int month) {
    int m = Contract.yearOf(month - start);
    if (month == endOf(m)) {
      return values[m];
    }
    double share = shareOf(m, month);
    return (1 - share) * values[m - 1] + share * values[m];
  }

  private int endOf(int m) {
    return Math.min(end, start + 12 * m);
  }

  private double shareOf(int m, int month) {
    return (double) (month - endOf(m - 1)) / (endOf(m) - endOf(m - 1));
  }
}
