package org.riserva.engine.scr;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.regulation.RuleSet;

/**
 * The buyer that the risk margin imagines (Art. 38). It takes over the life policies and their
 * reinsurance, writes nothing new, avoids all market risk, and has no deferred tax to absorb a
 * loss.
 *
 * @param life today's charges
 * @param counterparty today's default charge on the exposures that follow the policies
 * @param lines each line's years, from today until its last payment
 */
public record ReferenceUndertaking(
    Function<Risk, Charge> life,
    double counterparty,
    OperationalRisk.Volumes operational,
    double discretionaryBenefits,
    Map<LineOfBusiness, List<FutureYear>> lines) {

  private static final Predicate<LineOfBusiness> ALL =
      EnumSet.allOf(LineOfBusiness.class)::contains;
  private static final Predicate<LineOfBusiness> LINKED = LineOfBusiness.UNIT_LINKED::equals;

  /** The years until the last payment. */
  public int years() {
    return lines.values().stream().mapToInt(List::size).max().orElse(0);
  }

  /**
   * SCR(t). Default runs off with all benefits, and discretionary ones with those of their line.
   */
  public double scr(RuleSet rules, int year) {
    double withProfit = share(LineOfBusiness.WITH_PROFIT::equals, FutureYear::benefits, year);
    LifeRisk lifeRisk = LifeRisk.of(rules, risk -> charge(risk, year, withProfit));
    Charge defaults = Charge.unabsorbed(counterparty * share(ALL, FutureYear::benefits, year));
    BasicScr basic =
        BasicScr.of(rules, Charge.NONE, defaults, lifeRisk.total(), Charge.NONE, Charge.NONE, 0);
    double bscr = basic.total().gross();
    return bscr
        + basic.absorptionByProvisions(discretionaryBenefits * withProfit)
        + OperationalRisk.of(rules, volumes(year), bscr).total();
  }

  /**
   * A net charge is projected from its own shock. What discretionary benefits absorb of it runs off
   * with them, and a supplied charge with the benefits that it is on.
   */
  private Charge charge(Risk risk, int year, double withProfit) {
    Charge today = life.apply(risk);
    if (year == 0) {
      return today;
    }
    if (risk == Risk.DISABILITY || risk == Risk.REVISION) {
      return today.times(
          share(ALL, risk == Risk.REVISION ? FutureYear::annuities : FutureYear::benefits, year));
    }
    double net = sum(ALL, future -> future.charges().getOrDefault(risk, 0.0), year);
    return new Charge(net + (today.gross() - today.net()) * withProfit, net).floored();
  }

  private OperationalRisk.Volumes volumes(int year) {
    if (year == 0) {
      return operational;
    }
    double premiums = sum(LINKED.negate(), FutureYear::premiums, year);
    double before =
        year > 1 ? sum(LINKED.negate(), FutureYear::premiums, year - 1) : operational.premiums();
    return new OperationalRisk.Volumes(
        premiums,
        // Where last year's premiums are not known, no growth is.
        before == 0 ? premiums : before,
        sum(LINKED.negate(), FutureYear::bestEstimate, year),
        operational.unitLinkedExpenses() * share(LINKED, FutureYear::benefits, year));
  }

  /** A figure as a share of today's. All benefits stand in for one that is zero today. */
  private double share(
      Predicate<LineOfBusiness> chosen, ToDoubleFunction<FutureYear> figure, int year) {
    double today = sum(chosen, figure, 0);
    if (today > 0) {
      return Math.max(0, sum(chosen, figure, year)) / today;
    }
    double benefits = sum(ALL, FutureYear::benefits, 0);
    return benefits > 0 ? Math.max(0, sum(ALL, FutureYear::benefits, year)) / benefits : 1;
  }

  private double sum(
      Predicate<LineOfBusiness> chosen, ToDoubleFunction<FutureYear> figure, int year) {
    double sum = 0;
    for (LineOfBusiness line : LineOfBusiness.values()) {
      List<FutureYear> years = lines.getOrDefault(line, List.of());
      sum += chosen.test(line) && year < years.size() ? figure.applyAsDouble(years.get(year)) : 0;
    }
    return sum;
  }
}
