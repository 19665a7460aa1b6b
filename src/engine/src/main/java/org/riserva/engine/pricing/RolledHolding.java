package org.riserva.engine.pricing;

import java.util.function.DoubleBinaryOperator;
import org.riserva.engine.contract.Formula;
import org.riserva.engine.contract.UnitCharge;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The state, by path, of a share of those who hold one linked policy. Amounts are forward ones
 * times the discount factor, and a price is their weighted mean, for one of the holding.
 */
final class RolledHolding {
  /** Its multiples spread evenly over the unit interval. */
  private static final double GOLDEN = 0.6180339887498949;

  /**
   * A benefit that is the largest of a multiple of the units, a guaranteed amount and a formula.
   */
  record Benefit(double multiple, double guaranteed, Formula least) {}

  /** Of all, if nobody surrendered dynamically. */
  double share = 1;

  private final double[] units;

  /** The premium's: 1 until it stops, and then 0. */
  private final double[] level;

  private final double[] deathAmount;

  /** The probability of not having surrendered dynamically. */
  private final double[] staying;

  // 1 − d of the policy year, and its twelfth root.
  private final double[] yearly;
  private final double[] monthly;

  /** The paths' weights in the month reached, times {@link #staying}. */
  private final double[] weights;

  private final double[] work;

  RolledHolding(Arena arena, int paths, double unitsToday, double deathAmountToday) {
    units = arena.filled(paths, unitsToday);
    level = arena.filled(paths, 1);
    deathAmount = arena.filled(paths, deathAmountToday);
    staying = arena.filled(paths, 1);
    yearly = arena.filled(paths, 1);
    monthly = arena.filled(paths, 1);
    weights = arena.filled(paths, 1);
    work = arena.take(paths);
  }

  /** Takes a share away from these, who all still pay, as a holding of its own. */
  RolledHolding split(double taken, Arena arena) {
    int paths = units.length;
    RolledHolding part = new RolledHolding(arena, paths, 0, deathAmount[0]);
    System.arraycopy(units, 0, part.units, 0, paths);
    System.arraycopy(staying, 0, part.staying, 0, paths);
    System.arraycopy(yearly, 0, part.yearly, 0, paths);
    System.arraycopy(monthly, 0, part.monthly, 0, paths);
    System.arraycopy(weights, 0, part.weights, 0, paths);
    part.share = taken;
    share -= taken;
    return part;
  }

  /** Sets a policy year's d from the units and the floor of a benefit. */
  void openYear(Benefit benefit, DoubleBinaryOperator rate) {
    setLeast(benefit);
    for (int i = 0; i < units.length; i++) {
      yearly[i] = 1 - rate.applyAsDouble(units[i], Math.max(benefit.guaranteed(), work[i]));
    }
    Vectors.twelfthRoot(yearly, monthly);
  }

  /** Takes a charge from the units, and returns its price. */
  double charge(UnitCharge charge, Benefit onDeath) {
    setTopUps(onDeath);
    Vectors.combine(1, work, onDeath.multiple(), units, 0, work);
    for (int i = 0; i < units.length; i++) {
      work[i] = charge.taken(units[i], work[i]);
    }
    Vectors.combine(1, units, -1, work, 0, units);
    return price(work);
  }

  /** Moves on to a month, by each path's growth until then and its weight there. */
  void grow(double[] growth, double[] pathWeights) {
    Vectors.multiply(units, growth, units);
    Vectors.multiply(staying, pathWeights, weights);
  }

  /** The dynamic surrenders of some months of the policy year. */
  void surrender(int months) {
    for (int times = months == 12 ? 1 : months; times > 0; times--) {
      Vectors.multiply(staying, months == 12 ? yearly : monthly, staying);
      Vectors.multiply(weights, months == 12 ? yearly : monthly, weights);
    }
  }

  /** The price of 1, over the discount factor. */
  double staying() {
    return Vectors.sum(weights) / weights.length;
  }

  /** The price of the units, with its sampling error. */
  double units() {
    return price(units);
  }

  /** The price of what the floors add to a benefit. */
  double topUp(Benefit benefit) {
    setTopUps(benefit);
    return price(work);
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

  private void setLeast(Benefit benefit) {
    Formula least = benefit.least();
    Vectors.combine(least.premium(), level, least.deathAmount(), deathAmount, 0, work);
  }

  private void setTopUps(Benefit benefit) {
    double guaranteed = benefit.guaranteed();
    double multiple = benefit.multiple();
    setLeast(benefit);
    for (int i = 0; i < units.length; i++) {
      work[i] = Math.max(0, Math.max(guaranteed, work[i]) - multiple * units[i]);
    }
  }

  private double price(double[] amounts) {
    return Vectors.dot(weights, amounts) / weights.length;
  }
}
