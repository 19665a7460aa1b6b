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
 * @param health today's charge, or none if no line says how it runs off; likewise {@code nonLife}
 * @param counterparty today's default charge on the exposures that follow the policies
 * @param lines each line's years, from today until its last payment
 */
public record ReferenceUndertaking(
    Function<Risk, Charge> life,
    Charge health,
    Charge nonLife,
    double counterparty,
    OperationalRisk.Volumes operational,
    double discretionaryBenefits,
    Map<LineOfBusiness, List<FutureYear>> lines) {

  private static final Predicate<LineOfBusiness> ALL =
      EnumSet.allOf(LineOfBusiness.class)::contains;
  private static final Predicate<LineOfBusiness> LINKED = LineOfBusiness.UNIT_LINKED::equals;
  private static final Predicate<LineOfBusiness> NON_LIFE = LineOfBusiness::nonLife;
  private static final Predicate<LineOfBusiness> LIKE_LIFE = LINKED.or(NON_LIFE).negate();

  /** The years until the last payment. */
  public int years() {
    return lines.values().stream().mapToInt(List::size).max().orElse(0);
  }

  /**
   * SCR(t). Default runs off with all benefits. Discretionary benefits, and the health and non-life
   * charges, do so with those of their lines.
   */
  public double scr(RuleSet rules, int year) {
    double withProfit = share(LineOfBusiness.WITH_PROFIT::equals, FutureYear::benefits, year);
    LifeRisk lifeRisk = LifeRisk.of(rules, risk -> charge(risk, year, withProfit));
    Charge defaults = Charge.unabsorbed(counterparty * share(ALL, FutureYear::benefits, year));
    BasicScr basic =
        BasicScr.of(
            rules,
            Charge.NONE,
            defaults,
            lifeRisk.total(),
            health.times(share(LineOfBusiness::health, FutureYear::benefits, year)),
            nonLife.times(share(LineOfBusiness.NON_LIFE::equals, FutureYear::benefits, year)),
            0);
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
    ToDoubleFunction<FutureYear> projected = future -> future.charges().getOrDefault(risk, 0.0);
    double net = sum(ALL, projected, year);
    if (risk == Risk.DISABILITY || risk == Risk.REVISION) {
      double left =
          share(
              LineOfBusiness::life,
              risk == Risk.REVISION ? FutureYear::annuities : FutureYear::benefits,
              year);
      return today
          .minus(Charge.unabsorbed(sum(ALL, projected, 0)))
          .times(left)
          .plus(Charge.unabsorbed(net))
          .floored();
    }
    return new Charge(net + (today.gross() - today.net()) * withProfit, net).floored();
  }

  private OperationalRisk.Volumes volumes(int year) {
    if (year == 0) {
      return operational;
    }
    return new OperationalRisk.Volumes(
        sum(LIKE_LIFE, FutureYear::premiums, year),
        premiumsBefore(LIKE_LIFE, operational.premiums(), year),
        sum(LIKE_LIFE, FutureYear::bestEstimate, year),
        operational.unitLinkedExpenses() * share(LINKED, FutureYear::benefits, year),
        sum(NON_LIFE, FutureYear::premiums, year),
        premiumsBefore(NON_LIFE, operational.nonLifePremiums(), year),
        sum(NON_LIFE, FutureYear::bestEstimate, year));
  }

  /** Where last year's premiums are not known, no growth is. */
  private double premiumsBefore(Predicate<LineOfBusiness> chosen, double lastEarned, int year) {
    double before = year > 1 ? sum(chosen, FutureYear::premiums, year - 1) : lastEarned;
    return before == 0 ? sum(chosen, FutureYear::premiums, year) : before;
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
