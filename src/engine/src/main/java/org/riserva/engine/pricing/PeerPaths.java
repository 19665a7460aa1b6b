package org.riserva.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.riserva.engine.contract.Behaviour;
import org.riserva.engine.contract.DynamicSurrenders.Shock;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Rolls what some {@link Peers} share along a block of paths, a year at a time: the products of
 * their readjustments, and the share of them that dynamic surrenders leave. Arrays are by path.
 */
final class PeerPaths {
  private final Points points;
  private final Drivers drivers;
  private final Behaviour behaviour;
  private final Shock shock;
  private final Growth growth;
  private final Growth full;
  private final double interest;
  private final boolean dynamic;
  private final boolean late;
  private final Arena arena;
  private final double[] ones;
  private final double[] step;

  // By row of the points: each quantity before this year's anniversary, and after it.
  private double[][] before;
  private double[][] after;

  // By months: (1 − d)^(months / 12) of year 1, and of this one.
  private final double[][] inFirst = new double[13][];
  private final double[][] inThis = new double[13][];

  /** By year: the product of 1 − d from year 2 on. */
  private final List<double[]> through = new ArrayList<>();

  /**
   * By year from 1: (1 − d)^(1/12). An annuity's last part of a year still counts long after it.
   */
  private final List<double[]> monthly = new ArrayList<>();

  /** The probabilities of this year's stays. */
  private final List<double[]> stays = new ArrayList<>();

  private int year;

  PeerPaths(Peers peers, Rule rule, Shock shock, Drivers drivers, Arena arena) {
    Cohort cohort = peers.any();
    this.drivers = drivers;
    this.shock = shock;
    this.arena = arena;
    points = peers.points(shock);
    behaviour = cohort.tariff().assumptions().behaviour();
    growth = Growth.of(cohort, rule);
    full = Growth.of(cohort, Rule.FULL);
    interest = 1 + cohort.terms().interest().technicalRate();
    dynamic = !peers.essence(shock).equals(Shock.OFF);
    late = cohort.timeline().timing().monthly() && peers.fund() == null;
    ones = filled(1);
    step = filled(1);
    before = quantities(points.rows(peers.years() + 1));
    after = quantities(before.length);
    for (int months = 0; dynamic && months <= 12; months++) {
      inFirst[months] = filled(1);

      inThis[months] = filled(1);
    }
    through.add(ones);
    through.add(ones);
  }

  /** Moves on a year, and returns its points. */
  List<Points.Placed> advance() {
    year++;
    readjust();
    if (dynamic) {
      surrender();
      List<Stay> wanted = points.staysIn(year);
      for (int place = 0; place < wanted.size(); place++) {
        if (place == stays.size()) {
          stays.add(arena.take(ones.length));
        }
        stay(wanted.get(place), stays.get(place));
      }
    }
    return points.inYear(year);
  }

  int rows(int readjustments) {
    return points.rows(readjustments);
  }

  /** By row: the quantities before this year's anniversary, or after it. */
  double[][] quantities(boolean readjusted) {
    return readjusted ? after : before;
  }

  /** The probability of not having surrendered dynamically by one of this year's points. */
  double[] staying(Points.Placed point) {
    return dynamic ? stays.get(point.stay()) : ones;
  }

  private void stay(Stay stay, double[] values) {
    Vectors.multiply(inFirst[stay.firstMonths()], through.get(stay.through()), values);
    if (stay.lastMonths() > 0 && stay.lastYear() == year) {
      Vectors.multiply(values, inThis[stay.lastMonths()], values);
    }
    for (int month = 0; stay.lastYear() < year && month < stay.lastMonths(); month++) {
      Vectors.multiply(values, monthly.get(stay.lastYear() - 1), values);
    }
  }

  /** A tranche of 1 joins each run whose limit is not past, and then all grows by 1 + ρ. */
  private void readjust() {
    double[][] spare = before;
    before = after;
    after = spare;
    Arrays.fill(step, 1);
    growth.apply(year, step, 1, drivers.earned(year));
    Vectors.multiply(before[Points.GROWTH], step, after[Points.GROWTH]);
    int known = points.rows(year - 1);
    for (int row = Points.TRANCHES; row < points.rows(year); row++) {
      // The run whose limit has just passed was, until now, the same as all tranches.
      double[] run = before[row < known ? row : Points.TRANCHES];
      Vectors.combine(1, run, 0, run, row == Points.TRANCHES ? 1 : 0, after[row]);
      Vectors.multiply(after[row], step, after[row]);
    }
  }

  private void surrender() {

    Arrays.fill(step, interest);
    full.apply(
        late ? Math.max(1, year - 1) : year, step, 1, drivers.earned(late ? year - 1 : year));
    double[] benchmark = drivers.benchmark(year);
    double[] staying = inThis[12];
    for (int i = 0; i < staying.length; i++) {
      staying[i] = 1 - shock.apply(behaviour.extraRate(step[i] - 1 - benchmark[i]));
    }
    inThis[1] = arena.take(staying.length);
    monthly.add(inThis[1]);
    Vectors.twelfthRoot(staying, inThis[1]);
    for (int months = 2; months < 12; months++) {
      Vectors.multiply(inThis[months - 1], inThis[1], inThis[months]);
    }
    if (year == 1) {
      for (int months = 1; months <= 12; months++) {
        System.arraycopy(inThis[months], 0, inFirst[months], 0, staying.length);
      }
    } else {
      through.add(arena.take(staying.length));
      Vectors.multiply(through.get(year - 1), staying, through.get(year));
    }
  }

  private double[][] quantities(int rows) {
    double[][] values = new double[rows][];
    Arrays.setAll(values, row -> row == Points.MONEY ? ones : filled(row == Points.GROWTH ? 1 : 0));
    return values;
  }

  private double[] filled(double value) {
    return arena.filled(drivers.paths(), value);
  }
}
