package org.riserva.engine.pricing;

import org.riserva.engine.contract.Formula;
import org.riserva.engine.contract.UnitCharge;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The state, by path, of a share of those who hold one linked policy. Amounts are forward ones
 * times the discount factor, and a price is their mean under the paths' weights.
 */
final class RolledHolding {
  /** Its multiples spread evenly over the unit interval. */
  private static final double GOLDEN = 0.6180339887498949;

  /**
   * A benefit that is the largest of a multiple of the units, a guaranteed amount and a formula.
   */
  record Benefit(double multiple, double guaranteed, Formula least) {}

  double share = 1;

  private final double[] units;

  /** The premium's: 1 until it stops, and then 0. */
  private final double[] level;

  private final double[] deathAmount;
  private final double[] work;

  RolledHolding(Arena arena, int paths, double unitsToday, double deathAmountToday) {
    units = arena.filled(paths, unitsToday);
    level = arena.filled(paths, 1);
    deathAmount = arena.filled(paths, deathAmountToday);
    work = arena.take(paths);
  }

  /** Takes a share away from these, who all still pay, as a holding of its own. */
  RolledHolding split(double taken, Arena arena) {
    RolledHolding part = new RolledHolding(arena, units.length, 0, deathAmount[0]);
    System.arraycopy(units, 0, part.units, 0, units.length);
    part.share = taken;
    share -= taken;
    return part;
  }

  /** Takes a charge from the units, and returns its price. */
  double charge(UnitCharge charge, Benefit onDeath, double[] weights) {
    setTopUps(onDeath);
    Vectors.combine(1, work, onDeath.multiple(), units, 0, work);
    for (int i = 0; i < units.length; i++) {
      work[i] = charge.taken(units[i], work[i]);
    }
    Vectors.combine(1, units, -1, work, 0, units);
    return price(weights);
  }

  void grow(double[] growth) {
    Vectors.multiply(units, growth, units);
  }

  /** The price of what the floors add to a benefit. */
  double topUp(Benefit benefit, double[] weights) {
    setTopUps(benefit);
    return price(weights);
  }

  void buy(double premium) {
    Vectors.combine(1, units, premium, level, 0, units);
  }

  /**
   * Stops the premiums on further paths, until they have stopped on a share of them.
   *
   * @param turn where in the sequence that orders the paths the first one stands
   */
  void stop(double stopped, int turn, Formula keptOnDeath) {
    for (int i = 0; i < units.length; i++) {
      double place = (turn + i + 0.5) * GOLDEN;
      if (level[i] > 0 && place - (int) place < stopped) {
        deathAmount[i] = keptOnDeath.at(0, 1, deathAmount[i]);
        level[i] = 0;
      }
    }
  }

  private void setTopUps(Benefit benefit) {
    Formula least = benefit.least();
    double guaranteed = benefit.guaranteed();
    double multiple = benefit.multiple();
    Vectors.combine(least.premium(), level, least.deathAmount(), deathAmount, 0, work);
    for (int i = 0; i < units.length; i++) {
      work[i] = Math.max(0, Math.max(guaranteed, work[i]) - multiple * units[i]);
    }
  }

  private double price(double[] weights) {
    return share * Vectors.dot(weights, work) / work.length;
  }
}
