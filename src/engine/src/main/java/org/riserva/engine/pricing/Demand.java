package org.riserva.engine.pricing;

import java.util.BitSet;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.PremiumTerms;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.Terms;

/** What the policies of one cohort need to have priced. */
public final class Demand {
  private final BitSet ends = new BitSet();
  private long policies;
  private int months;
  private int depth = -1;
  private long floored;
  private boolean unitFlows;

  public void add(Standing standing) {
    Terms terms = standing.terms();
    boolean flows = standing.premiumsDue() || terms.link().hasCharges();
    policies++;
    ends.set(standing.monthsLeft());
    months = Math.max(months, standing.monthsLeft());
    depth =
        Math.max(
            depth, terms.link().annualGuarantee() && flows ? standing.years() : depth(standing));
    floored += Contract.hasFloor(standing) ? 1 : 0;
    unitFlows |= Contract.hasFloor(standing) && flows;
  }

  public void add(Demand other) {
    policies += other.policies;
    ends.or(other.ends);
    months = Math.max(months, other.months);
    depth = Math.max(depth, other.depth);
    floored += other.floored;
    unitFlows |= other.unitFlows;
  }

  /** How many rows there are. */
  public long policies() {
    return policies;
  }

  /** The furthest that any policy runs. */
  public int months() {
    return months;
  }

  /** Whether any policy ends so many months ahead. */
  boolean endsIn(int month) {
    return ends.get(month);
  }

  /** The highest limit of a run of tranches: 0 if all last, and −1 if there are none. */
  int depth() {
    return depth;
  }

  boolean floors() {
    return floored > 0;
  }

  /** The share of the rows that have a floor. */
  double floored() {
    return (double) floored / policies;
  }

  /** Whether premiums or charges move the units that stand under a floor. */
  boolean unitFlows() {
    return unitFlows;
  }

  private static int depth(Standing standing) {
    Tariff tariff = standing.tariff();
    if (!tariff.buysInTranches() || !standing.regular()) {
      return -1;
    }
    PremiumTerms premiums = tariff.terms().premiums();
    boolean level =
        premiums.type() == PremiumType.CONSTANT
            && !premiums.exactRule()
            && tariff.assumptions().behaviour().paidUpRate() == 0
            && standing.premiumMonths() % 12 == 0;
    int limit = standing.premiumTerm() - standing.duration();
    return level && limit >= standing.years() ? 0 : Math.max(0, Math.min(limit, standing.years()));
  }
}
