package org.riserva.engine.pricing;

import java.util.Arrays;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.simulation.kernel.Vectors;

/** Prices the {@link Conversion} option from the paths' bonds, through an {@link AnnuityOption}. */
final class BondConversion {
  /** A model prices any bond, and its source's few terms would take about 1% off the option. */
  private static final double[] FINER = {1, 2, 4, 6, 8, 10, 12, 14, 17, 20, 23, 27, 32, 40, 55};

  private final Cohort cohort;
  private final PriceBasis basis;
  private final AnnuityOption option;
  private final ByAnniversary masses;
  private final ByAnniversary bonds;

  private record MassKey(Crediting crediting, double jump) {}

  private record BondKey(double rateStart, int monthsRun) {}

  BondConversion(Cohort cohort, PriceBasis basis, Statistics statistics) {
    this.cohort = cohort;
    this.basis = basis;
    ScenarioSource source = statistics.source();
    double[] terms = source.simulation().given() == null ? FINER : source.terms();
    option = new AnnuityOption(terms);
    Crediting crediting = cohort.crediting(basis, Growth.of(cohort, basis.rule()));
    MassKey massKey = new MassKey(crediting, cohort.jump(basis));
    BondKey bondKey = new BondKey(crediting.rateStart(), crediting.monthsRun());
    masses = statistics.shared(Masses.class, massKey, () -> new Masses(massKey, terms));
    bonds = statistics.shared(Bonds.class, bondKey, () -> new Bonds(crediting, terms));
    masses.want(basis, cohort.years());
    bonds.want(basis, cohort.years());
  }

  Conversion on(Means means) {
    double[] allMasses = means.of(masses, basis.batch());
    double[] allBonds = means.of(bonds, basis.batch());
    return (m, survival) ->
        basis.scenario().discounts().at(cohort.timeline().anniversary(m))
            * option.price(
                masses.at(allMasses, m),
                bonds.at(allBonds, m),
                payments(cohort, basis, m, survival));
  }

  /** The annuity that 1 buys at future anniversary m, as {@link AnnuityOption#price} takes it. */
  static double[] payments(Cohort cohort, PriceBasis basis, int m, double[] survival) {
    int month = cohort.timeline().anniversary(m);
    MonthlyDiscounts curve = basis.scenario().discounts();
    double rate = cohort.terms().benefits().conversionRate();
    double[] payments = new double[survival.length];
    for (int k = 1; k < payments.length; k++) {
      // An annuity may outlast the months that the curve was read at.
      double discount =
          month + 12 * k <= 12 * MonthlyDiscounts.MAX_YEARS
              ? curve.at(month + 12 * k)
              : basis.scenario().curve().discount(month / 12.0 + k);
      payments[k] = rate * survival[k] * discount / curve.at(month);
    }
    return payments;
  }

  /** Sums of one length at each future anniversary. */
  private abstract static class ByAnniversary extends SharedStatistic {
    final Crediting crediting;
    final AnnuityOption option;
    private final double[] terms;
    int years;

    ByAnniversary(Crediting crediting, double[] terms) {
      super(crediting.rateStart());
      this.crediting = crediting;
      this.terms = terms;
      option = new AnnuityOption(terms);
    }

    abstract int length();

    final void want(PriceBasis basis, int wanted) {
      years = Math.max(years, wanted);
      serve(basis, crediting.monthsTo(wanted));
    }

    @Override
    public final int size() {
      return years * length();
    }

    final double[] at(double[] all, int m) {
      return Arrays.copyOfRange(all, (m - 1) * length(), m * length());
    }

    final void put(double[] own, int m, double[] all) {
      System.arraycopy(own, 0, all, (m - 1) * length(), length());
    }

    final double[][] logBonds(Paths paths, int m) {
      double[][] logs = new double[terms.length][];
      Arrays.setAll(logs, term -> paths.logBondOfTerm(crediting.monthsTo(m), terms[term]));
      return logs;
    }
  }

  /** The {@link AnnuityOption#masses} of the readjusted sum insured. */
  private static final class Masses extends ByAnniversary {
    private final double jump;

    Masses(MassKey key, double[] terms) {
      super(key.crediting(), terms);
      jump = key.jump();
    }

    @Override
    int length() {
      return option.massesLength();
    }

    @Override
    public double[] sum(Paths block) {
      UnderlyingPaths paths = block.of(crediting.underlying());
      double[] sums = new double[size()];
      double[] grown = new double[paths.paths()];
      double[] mass = new double[paths.paths()];
      crediting.firstYear(paths, jump, grown);
      for (int m = 1; m <= years; m++) {
        if (m > 1) {
          crediting.laterYear(paths, m, grown);
        }
        Vectors.multiply(paths.weight(crediting.monthsTo(m)), grown, mass);
        put(option.masses(mass, logBonds(block, m)), m, sums);
      }
      return sums;
    }
  }

  /** The {@link AnnuityOption#bonds}, which all tariffs and curves share. */
  private static final class Bonds extends ByAnniversary {
    Bonds(Crediting crediting, double[] terms) {
      super(crediting, terms);
    }

    @Override
    int length() {
      return AnnuityOption.bondsLength();
    }

    @Override
    public double[] sum(Paths paths) {
      double[] sums = new double[size()];
      for (int m = 1; m <= years; m++) {
        put(option.bonds(paths.deflator(crediting.monthsTo(m)), logBonds(paths, m)), m, sums);
      }
      return sums;
    }
  }
}
