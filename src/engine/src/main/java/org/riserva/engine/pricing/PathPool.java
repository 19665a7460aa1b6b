package org.riserva.engine.pricing;

import java.util.BitSet;
import org.riserva.engine.contract.DynamicSurrenders.Shock;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Quantity;
import org.riserva.engine.payment.Tranches;
import org.riserva.engine.payment.Weights;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Rows;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The expected payments of any number of policies that are {@link Peers}, and the reserves behind
 * them. They are linear in a few quantities of a path, so the pool gives its policies' flows on
 * each path exactly.
 */
public final class PathPool {
  private final Peers peers;
  private final Shock shock;
  private final Points points;
  private final double[] amounts;

  /** One pool's flows along a block of paths. */
  public final class Years {
    private final PeerPaths paths;
    private final double[] amount;
    private int year;

    private Years(Drivers drivers, Arena arena) {
      paths = new PeerPaths(peers, Rule.FULL, shock, drivers, arena);
      amount = arena.take(drivers.paths());
    }

    /**
     * Moves on a year, and adds its flows by path.
     *
     * @param paid benefits and expenses less premiums, by the months of the year that have passed
     * @return those months in which anything is paid
     */
    public BitSet addYear(double[][] paid, double[] reserves) {
      BitSet months = new BitSet();
      if (++year > peers.years()) {
        return months;
      }
      for (Points.Placed placed : paths.advance()) {
        Points.Point point = placed.point();
        double[][] quantities = paths.quantities(point.readjustments() == year);
        double[] sum = point.month() == Points.COVER ? reserves : paid[point.month()];
        if (Rows.addCombination(
            amounts,
            placed.start(),
            quantities,
            paths.rows(point.readjustments()),
            paths.staying(placed),
            amount,
            sum)) {
          months.set(point.month());
        }
      }
      months.clear(Points.COVER);
      return months;
    }
  }

  /** An empty pool, for policies whose dynamic surrenders bear a shock. */
  public PathPool(Peers peers, Shock shock) {

    this.peers = peers;
    this.shock = peers.essence(shock);
    points = peers.points(shock);
    amounts = new double[points.size()];
  }

  public Peers peers() {
    return peers;
  }

  public Shock shock() {
    return shock;
  }

  /** The same policies if none of them surrendered dynamically. */
  public PathPool withoutDynamicSurrenders() {
    PathPool plain = new PathPool(peers, Shock.OFF);
    for (int year = 1; year <= peers.years(); year++) {
      for (Points.Placed placed : points.inYear(year)) {
        int start = plain.points.startWithoutStay(placed.point());
        for (int row = 0; row < points.rows(placed.point().readjustments()); row++) {
          plain.amounts[start + row] += amounts[placed.start() + row];
        }
      }
    }
    return plain;
  }

  /** Adds another pool of the same peers and shock. */
  public void add(PathPool other) {
    Vectors.add(other.amounts, amounts);
  }

  /** Adds one kind of a policy's payments, or its reserve, times its probabilities and a scale. */
  public void add(
      Cohort cohort, Payments payments, PaymentKind kind, double[] probabilities, double scale) {
    Points.Steps steps = points.of(cohort);
    if (kind == PaymentKind.RESERVE_COVERED) {
      add(payments, kind, probabilities, scale, steps.covered());
    } else if (kind.moment() != Moment.LEAVING) {
      add(payments, kind, probabilities, scale, steps.at(kind.moment()));
    } else if (!shock.equals(Shock.OFF)) {
      add(payments, kind, probabilities, scale, steps.at(Moment.CLAIM));
      add(payments, kind, probabilities, -scale, steps.at(Moment.LEAVING));
    }
  }

  public Years roll(Drivers drivers, Arena arena) {
    return new Years(drivers, arena);
  }

  /** Its value on the means of the same peers' factors under the same shock. */
  public double value(double[] factors) {
    return Vectors.dot(amounts, factors);
  }

  private void add(
      Payments payments, PaymentKind kind, double[] probabilities, double scale, int[] starts) {
    Payments.OfKind paid = payments.of(kind);
    for (int index = 0; index < paid.count(); index++) {
      Weights weights = paid.weights(index);
      Quantity quantity = weights.quantity();
      for (int step = weights.first(); step <= weights.last(); step++) {
        double amount = scale * probabilities[step] * weights.values()[step];
        if (amount == 0) {
          continue;
        }
        if (quantity == Quantity.MONEY || quantity == Quantity.GROWTH) {
          amounts[starts[step] + (quantity == Quantity.MONEY ? Points.MONEY : Points.GROWTH)] +=
              amount;
        } else {
          int m = payments.timeline().readjustments(kind.moment(), step);
          Tranches tranches = payments.tranches(quantity);
          for (int run = 0; m >= 2 && run < tranches.runs(); run++) {
            amounts[starts[step] + points.row(tranches.limit(run), m)] +=
                amount * tranches.size(run);
          }
        }
      }
    }
  }
}
