package org.riserva.engine.valuation;

import java.util.List;
import java.util.function.Predicate;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.pricing.PathPool;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.kernel.Vectors;

/** The sums of a {@link Plan}, by tariff. Each can be read for all tariffs or for a choice. */
public final class Totals {
  private final Book book;
  private final TotalsLayout figures;
  private final Means means;
  private final double[][] byTariff;
  private final Predicate<Tariff> chosen;

  Totals(Book book, TotalsLayout figures, Means means) {
    this(book, figures, means, new double[book.tariffs().size()][figures.width()], tariff -> true);
  }

  private Totals(
      Book book, TotalsLayout figures, Means means, double[][] byTariff, Predicate<Tariff> chosen) {
    this.book = book;
    this.figures = figures;
    this.means = means;
    this.byTariff = byTariff;
    this.chosen = chosen;
  }

  /** The same totals over some tariffs only. */
  public Totals where(Predicate<Tariff> filter) {
    return new Totals(book, figures, means, byTariff, chosen.and(filter));
  }

  /** The same totals over one tariff. */
  public Totals in(Tariff tariff) {
    return where(other -> other.name().equals(tariff.name()));
  }

  /** The reserve: benefits and expenses less premiums. */
  public double value(Measure measure) {
    return legs(measure).value();
  }

  public double value(Total total) {
    double value = where(tariff -> !Total.projected(tariff, book.market())).value(total.measure);
    for (FundRun run : total.funds) {
      List<PathPool> pools = run.projection().projected().pools();
      for (int pool = 0; pool < pools.size(); pool++) {
        Tariff tariff = pools.get(pool).peers().tariff();
        value +=
            chosen.test(tariff) && Total.projected(tariff, book.market())
                ? run.projection().value(pool)
                : 0;
      }
    }
    return value;
  }

  public double of(Response response) {
    return book.tariffs().stream()
        .filter(chosen)
        .mapToDouble(tariff -> response.byTariff.getOrDefault(tariff.name(), 0.0))
        .reduce(0, Double::sum);
  }

  public double leg(Measure measure, Leg leg) {
    return entries(figures.entry(measure, leg), 1)[0];
  }

  /** The death, surrender and survival legs together. */
  public double benefits(Measure measure) {
    return legs(measure).benefits();
  }

  public double standardError(Estimate estimate) {
    return book.simulation().standardError(batch -> value(estimate.batches.get(batch)));
  }

  public double of(Sum sum) {
    return entries(sum.start, 1)[0];
  }

  public double[] of(Series series) {
    return entries(series.start, series.length);
  }

  /** How many rows were valued. */
  public int rows() {
    return (int) entries(figures.rows(), 1)[0];
  }

  /** The means of the plan's statistics. */
  public Means means() {
    return means;
  }

  void add(double[][] block) {
    for (int tariff = 0; tariff < block.length; tariff++) {
      if (block[tariff].length > 0) {
        Vectors.combine(1, byTariff[tariff], 1, block[tariff], 0, byTariff[tariff]);
      }
    }
  }

  public Legs legs(Measure measure) {
    Legs legs = new Legs();
    Leg.ALL.forEach(leg -> legs.add(leg, leg(measure, leg)));
    return legs;
  }

  private double[] entries(int start, int length) {
    double[] sums = new double[length];
    for (int tariff = 0; tariff < byTariff.length; tariff++) {
      if (chosen.test(book.tariffs().get(tariff))) {
        for (int i = 0; i < length; i++) {
          sums[i] += byTariff[tariff][start + i];
        }
      }
    }
    return sums;
  }
}
