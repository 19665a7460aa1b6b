package org.riserva.engine.leecarter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.riserva.engine.leecarter.FitMethod.Slope;

/**
 * One run of the fit. It starts from the singular value decomposition of the centred log rates,
 * which is already the answer for SVD on complete data. It then alternates Newton steps in (a, b)
 * for each age and in k for each year until no predictor moves.
 */
final class Estimation {
  private static final int MAX_ROUNDS = 5000;
  private static final double SETTLED = 1e-11;

  private final PopulationData experience;
  private final FitMethod method;
  private final double[] a;
  private final double[] b;
  private final double[] k;

  Estimation(PopulationData experience, FitMethod method) {
    this.experience = experience;
    this.method = method;
    this.a = new double[experience.ages().size()];
    this.b = new double[a.length];
    this.k = new double[experience.years().size()];
  }

  LeeCarterFit run() {
    requireEnoughData();
    decompose();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double moved = 0;
      for (int x = 0; x < a.length; x++) {
        moved = Math.max(moved, improveAge(x));
      }
      for (int t = 0; t < k.length; t++) {
        moved = Math.max(moved, improveYear(t));
      }
      if (moved < SETTLED) {
        return result();
      }
      if (Double.isNaN(moved)) {
        break;
      }
    }
    throw new IllegalArgumentException(
        "the Lee-Carter fit does not settle: the data show no common trend, or some ages have too"
            + " few deaths; choose other ages or years");
  }

  private void requireEnoughData() {
    if (method != FitMethod.SVD && !experience.counted()) {
      throw new IllegalArgumentException(
          "a likelihood fit needs exposures, and only death rates were given; add the exposures or"
              + " choose the method svd");
    }
    if (k.length < 3) {
      throw new IllegalArgumentException("a Lee-Carter fit needs at least three calendar years");
    }
    Span ages = experience.ages();
    Span years = experience.years();
    for (int year = years.first(); year <= years.last(); year++) {
      boolean any = false;
      for (int age = ages.first(); age <= ages.last(); age++) {
        any |= experience.at(age, year).hasDeaths();
      }
      if (!any) {
        throw new IllegalArgumentException(
            "the year " + year + " has no deaths at ages " + ages + "; choose years without it");
      }
    }
    for (int age = ages.first(); age <= ages.last(); age++) {
      if (experience.yearsWithDeaths(age, years) < 2) {
        throw new IllegalArgumentException(
            "age " + age + " has deaths in fewer than two years; choose ages without it");
      }
    }
  }

  /** A cell without deaths starts at its age's mean, so that it pulls in no direction. */
  private void decompose() {
    double[][] centred = new double[a.length][k.length];
    for (int x = 0; x < a.length; x++) {
      int count = 0;
      for (int t = 0; t < k.length; t++) {
        if (cell(x, t).hasDeaths()) {
          a[x] += FitMethod.logRate(cell(x, t));
          count++;
        }
      }
      a[x] /= count;
      for (int t = 0; t < k.length; t++) {
        centred[x][t] = cell(x, t).hasDeaths() ? FitMethod.logRate(cell(x, t)) - a[x] : 0;
      }
    }
    var svd = new SingularValueDecomposition(MatrixUtils.createRealMatrix(centred));
    double scale = svd.getSingularValues()[0];
    if (scale < 1e-9) {
      throw new IllegalArgumentException("the death rates are the same in every year");
    }
    Arrays.setAll(b, x -> svd.getU().getEntry(x, 0));
    Arrays.setAll(k, t -> svd.getV().getEntry(t, 0) * scale);
  }

  /** Returns the largest change of a predictor that the full Newton step asks for. */
  private double improveAge(int x) {
    double scoreA = 0;
    double scoreB = 0;
    double infoAa = 0;
    double infoAb = 0;
    double infoBb = 0;
    for (int t = 0; t < k.length; t++) {
      if (method.uses(cell(x, t))) {
        Slope slope = method.slope(cell(x, t), a[x] + b[x] * k[t]);
        scoreA += slope.score();
        scoreB += slope.score() * k[t];
        infoAa += slope.information();
        infoAb += slope.information() * k[t];
        infoBb += slope.information() * k[t] * k[t];
      }
    }
    double determinant = infoAa * infoBb - infoAb * infoAb;
    double stepA = (infoBb * scoreA - infoAb * scoreB) / determinant;
    double stepB = (infoAa * scoreB - infoAb * scoreA) / determinant;
    double move = Math.abs(stepA) + Math.abs(stepB) * largest(k);
    a[x] += stepA * damping(move);
    b[x] += stepB * damping(move);
    return move;
  }

  private double improveYear(int t) {
    double score = 0;
    double information = 0;
    for (int x = 0; x < a.length; x++) {
      if (method.uses(cell(x, t))) {
        Slope slope = method.slope(cell(x, t), a[x] + b[x] * k[t]);
        score += slope.score() * b[x];
        information += slope.information() * b[x] * b[x];
      }
    }
    double step = score / information;
    double move = Math.abs(step) * largest(b);
    k[t] += step * damping(move);
    return move;
  }

  /** Far from the optimum Newton overshoots an exponential, so no predictor moves by over 1. */
  private static double damping(double move) {
    return move > 1 ? 1 / move : 1;
  }

  private LeeCarterFit result() {
    double scale = sum(b);
    if (Math.abs(scale) < 1e-6 * largest(b)) {
      throw new IllegalArgumentException(
          "mortality rises at some ages as much as it falls at others, so b cannot sum to 1");
    }
    double level = sum(k) / k.length;
    List<LeeCarter.Age> ages = new ArrayList<>();
    List<LeeCarter.Year> years = new ArrayList<>();
    double deviance = 0;
    double fullDeviance = 0;
    int used = 0;
    for (int x = 0; x < a.length; x++) {
      ages.add(new LeeCarter.Age(experience.ages().first() + x, a[x] + b[x] * level, b[x] / scale));
      for (int t = 0; t < k.length; t++) {
        if (method.uses(cell(x, t))) {
          double share = method.deviance(cell(x, t), a[x] + b[x] * k[t]);
          deviance += cell(x, t).hasDeaths() ? share : 0;
          fullDeviance += share;
          used++;
        }
      }
    }
    for (int t = 0; t < k.length; t++) {
      years.add(new LeeCarter.Year(experience.years().first() + t, (k[t] - level) * scale));
    }
    var model = new LeeCarter(method.link(), ages, years);
    return new LeeCarterFit(
        method, model, deviance, fullDeviance, used, a.length * k.length - used);
  }

  private Observation cell(int x, int t) {
    return experience.at(experience.ages().first() + x, experience.years().first() + t);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
