package org.riserva.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.DynamicSurrenders.Shock;
import org.riserva.engine.simulation.Averaged;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Products;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The price of 1 of each quantity at each of some peers' {@link Points}, on one basis. Any annuity
 * option's sums follow, for each maturity.
 */
public class PathFactors implements Averaged {
  final Peers peers;
  private final Rule rule;
  private final Shock shock;
  private final Points points;
  private final @Nullable AnnuityOption option;
  private boolean byBatch;

  PathFactors(Peers peers, PriceBasis basis, ScenarioSource source) {
    this.peers = peers;
    rule = basis.rule();
    shock = peers.essence(basis.dynamic());
    points = peers.points(shock);
    option = rule == Rule.FULL && peers.convertible() ? new AnnuityOption(source.terms()) : null;
  }

  public final int years() {
    return peers.years();
  }

  @Override
  public final int size() {
    return option == null ? points.size() : startOf(option, points.maturities());
  }

  @Override
  public final boolean byBatch() {
    return byBatch;
  }

  /** Keeps what a basis will read. */
  final void serve(PriceBasis basis) {
    byBatch |= basis.batch() != Means.ALL;
  }

  /** Each price, summed over a block's paths. */
  public final double[] sum(Drivers drivers, Arena arena) {
    double[] sums = new double[size()];
    PeerPaths paths = new PeerPaths(peers, rule, shock, drivers, arena);
    List<double[]> columns = new ArrayList<>();
    for (int year = 1; year <= peers.years(); year++) {
      List<Points.Placed> all = paths.advance();
      for (int m = year - 1; m <= year; m++) {
        List<Points.Placed> alike = new ArrayList<>();
        for (Points.Placed placed : all) {
          Points.Point point = placed.point();
          if (point.readjustments() == m && point.month() != Points.COVER) {
            if (columns.size() == alike.size()) {
              columns.add(arena.take(drivers.paths()));
            }
            double[] column = columns.get(alike.size());
            Vectors.multiply(drivers.deflator(year, point.month()), paths.staying(placed), column);
            if (option != null && points.maturity(placed.start()) >= 0) {
              sumOption(option, placed, paths, drivers, sums);
            }
            alike.add(placed);
          }
        }
        multiply(paths.quantities(m == year), paths.rows(m), alike, columns, sums);
      }
    }
    return sums;
  }

  /**
   * Today's price of the annuity option, for 1 insured today that matures at a point.
   *
   * @param payments as {@link AnnuityOption#price} takes them
   */
  final double option(double[] means, int start, double[] payments) {
    if (option == null) {
      return 0;
    }
    int masses = startOf(option, points.maturity(start));
    int bonds = masses + option.massesLength();
    return option.price(
        Arrays.copyOfRange(means, masses, bonds),
        Arrays.copyOfRange(means, bonds, bonds + AnnuityOption.bondsLength()),
        payments);
  }

  private void sumOption(
      AnnuityOption annuity,
      Points.Placed placed,
      PeerPaths paths,
      Drivers drivers,
      double[] sums) {
    Points.Point point = placed.point();
    Drivers.BondMarket market = drivers.bondMarket(point.year(), point.month());
    double[] mass = paths.quantities(point.readjustments() == point.year())[Points.GROWTH].clone();
    Vectors.multiply(mass, market.deflator(), mass);
    Vectors.multiply(mass, paths.staying(placed), mass);
    int start = startOf(annuity, points.maturity(placed.start()));
    System.arraycopy(
        annuity.masses(mass, market.logBonds()), 0, sums, start, annuity.massesLength());
    System.arraycopy(
        annuity.bonds(market.deflator(), market.logBonds()),
        0,
        sums,
        start + annuity.massesLength(),
        AnnuityOption.bondsLength());
  }

  private int startOf(AnnuityOption annuity, int maturity) {
    return points.size() + maturity * (annuity.massesLength() + AnnuityOption.bondsLength());
  }

  private static void multiply(
      double[][] quantities,
      int rows,
      List<Points.Placed> alike,
      List<double[]> columns,
      double[] sums) {
    if (alike.isEmpty()) {
      return;
    }
    List<Products.Row> wanted = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      wanted.add(new Products.Row(quantities[row], 0));
    }
    double[][] products =
        Products.of(wanted, columns.subList(0, alike.size()).toArray(double[][]::new));
    for (int row = 0; row < rows; row++) {
      for (int point = 0; point < alike.size(); point++) {
        sums[alike.get(point).start() + row] = products[row][point];
      }
    }
  }
}
