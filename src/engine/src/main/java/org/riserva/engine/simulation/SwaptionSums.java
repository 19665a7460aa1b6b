package org.riserva.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.riserva.engine.calibration.Swaption;
import org.riserva.engine.calibration.SwaptionFit;
import org.riserva.engine.simulation.kernel.Vectors;

/** The deflated payments of quoted swaptions, each on the curve that it was quoted on. */
public final class SwaptionSums implements Statistic {
  private static final double STEP_ERROR = 0.002;

  private final double rateStart;
  private final Simulation simulation;
  private final List<SwaptionFit.Row> rows;

  /** Takes the swaptions that expire within the paths. */
  public SwaptionSums(double rateStart, Simulation simulation, List<SwaptionFit.Row> quoted) {
    this.rateStart = rateStart;
    this.simulation = simulation;
    rows = quoted.stream().filter(row -> simulation.reaches((month(row) + 11) / 12)).toList();
  }

  @Override
  public double rateStart() {
    return rateStart;
  }

  @Override
  public int months() {
    return rows.stream().mapToInt(SwaptionSums::month).max().orElse(0);
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public boolean byBatch() {
    return true;
  }

  @Override
  public double[] sum(Paths paths) {
    double[] scratch = new double[paths.paths()];
    double[] sums = new double[size()];
    for (int index = 0; index < sums.length; index++) {
      Swaption swaption = rows.get(index).contract();
      int month = month(rows.get(index));
      double[] swap = Vectors.filled(paths.paths(), swaption.discounts().get(0));
      for (int payment = 1; payment <= swaption.payments(); payment++) {
        double[] bond = paths.logBondOfTerm(month, swaption.term(payment));
        Vectors.exp(bond, scratch);
        Vectors.combine(1, swap, -swaption.bondPayment(payment), bond, 0, swap);
      }
      Arrays.setAll(swap, i -> Math.max(0, swaption.sign() * swap[i]));
      sums[index] = Vectors.dot(paths.deflator(month), swap);
    }
    return sums;
  }

  public List<RepricedSwaption> repriced(Means means) {
    List<RepricedSwaption> all = new ArrayList<>();
    for (SwaptionFit.Row row : rows) {
      int index = all.size();
      double price = means.of(this, Means.ALL)[index];
      double error = simulation.standardError(batch -> means.of(this, batch)[index]);
      Double model = simulation.given() == null ? row.modelPrice() : null;
      Boolean passed =
          model == null
              ? null
              : Boolean.valueOf(
                  Math.abs(price - model)
                      <= MartingaleSums.quantile(simulation) * error + STEP_ERROR * model);
      all.add(new RepricedSwaption(row, price, error, passed));
    }
    return all;
  }

  private static int month(SwaptionFit.Row row) {
    return (int) Math.rint(12 * row.contract().expiry());
  }
}
