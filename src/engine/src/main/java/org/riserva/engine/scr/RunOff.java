package org.riserva.engine.scr;

import java.util.function.Function;
import org.riserva.engine.regulation.RuleSet;

/**
 * Today's risks of the buyer that the risk margin imagines (Art. 38). It takes over the life
 * policies and their reinsurance, writes nothing new, avoids all market risk, and has no deferred
 * tax to absorb a loss.
 *
 * @param counterparty the default charge on the exposures that follow the policies
 */
public record RunOff(
    Function<Risk, Charge> life,
    double counterparty,
    OperationalRisk.Volumes operational,
    double discretionaryBenefits) {

  /** What a charge runs off with: the value, at each date, of some payments still to come. */
  public enum Driver {
    DEATH_BENEFITS,
    /** Those of the next twelve months alone. */
    NEXT_DEATH_BENEFITS,
    ANNUITIES,
    EXPENSES,
    ALL_BENEFITS;

    public static Driver of(Risk risk) {
      return switch (risk) {
        case MORTALITY -> DEATH_BENEFITS;
        case CATASTROPHE -> NEXT_DEATH_BENEFITS;
        case LONGEVITY, REVISION -> ANNUITIES;
        case EXPENSE -> EXPENSES;
        default -> ALL_BENEFITS;
      };
    }
  }

  /** The drivers over time. */
  public interface Drivers {
    /** The years until the last payment. */
    int years();

    /** A driver some whole years ahead, as a share of today's. */
    double share(Driver driver, int year);
  }

  /** SCR(t). Default, operational risk and discretionary benefits run off with all benefits. */
  public double scr(RuleSet rules, Drivers drivers, int year) {
    double remaining = drivers.share(Driver.ALL_BENEFITS, year);
    LifeRisk lifeRisk =
        LifeRisk.of(rules, risk -> life.apply(risk).times(drivers.share(Driver.of(risk), year)));
    Charge defaults = Charge.unabsorbed(counterparty * remaining);
    BasicScr basic =
        BasicScr.of(rules, Charge.NONE, defaults, lifeRisk.total(), Charge.NONE, Charge.NONE, 0);
    double bscr = basic.total().gross();
    return bscr
        + basic.absorptionByProvisions(discretionaryBenefits * remaining)
        + OperationalRisk.of(rules, operational.times(remaining), bscr).total();
  }
}
