package org.riserva.engine.calibration;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;

/**
 * Minimises Σ (W − 1)² over the swaps (De Felice and Moriconi 2004, equation 32) plus Σ (model
 * price − market price)² over the caps and floors, all per unit of notional. The sum has long flat
 * valleys and more than one minimum, so Levenberg-Marquardt runs from several fixed starts.
 */
final class CirSearch {
  private static final double[] STARTING_SPEEDS = {0.03, 0.2, 1};
  private static final int MAX_EVALUATIONS = 400;
  private static final double STEP = 1e-6;

  private final List<Swap> swaps;
  private final List<OptionQuote> options;
  private final double[] optionPrices;
  private final Curve curve;
  private final RateModel kind;

  /** The best parameters, and whether their search stopped by itself. */
  record Outcome(Cir model, double squares, boolean converged) {}

  CirSearch(Quotes quotes, Curve curve, RateModel kind) {
    this.swaps = kind == RateModel.CIR ? quotes.swaps() : List.of();
    this.options = quotes.options();
    this.optionPrices = options.stream().mapToDouble(quote -> quote.price(curve)).toArray();
    this.curve = curve;
    this.kind = kind;
  }

  int quotes() {
    return swaps.size() + options.size();
  }

  Outcome run() {
    // A shifted rate needs room below it, so the search starts above the curve.
    double lift = kind == RateModel.CIR ? 0 : 0.02;
    double mean = Math.max(0.01, curve.spotRate(20)) + lift;
    double start = Math.max(0, curve.spotRate(1)) + lift;
    Outcome best = descend(new Cir(STARTING_SPEEDS[0], mean, 0.06, start));
    for (int i = 1; i < STARTING_SPEEDS.length; i++) {
      Outcome other = descend(new Cir(STARTING_SPEEDS[i], mean, 0.06, start));
      best = other.squares() < best.squares() ? other : best;
    }
    return best;
  }

  private Outcome descend(Cir from) {
    Descent descent = new Descent(from);
    var problem =
        new LeastSquaresBuilder()
            .start(Parameter.angles(from))
            .model(descent::errors, descent::jacobian)
            .target(new double[quotes()])
            .lazyEvaluation(true)
            .maxEvaluations(MAX_EVALUATIONS)
            .maxIterations(MAX_EVALUATIONS)
            .build();
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(0.1)
          .withCostRelativeTolerance(1e-9)
          .optimize(problem);
      return new Outcome(descent.best, descent.least, true);
    } catch (MathIllegalStateException gaveUp) {
      return new Outcome(descent.best, descent.least, false);
    }
  }

  /** Remembers the best point, which the optimiser does not hand over when it gives up. */
  private final class Descent {
    private double[] lastAngles = {};
    private double[] lastErrors = {};
    private Cir best;
    private double least = Double.POSITIVE_INFINITY;

    Descent(Cir from) {
      best = from;
    }

    double[] errors(double[] angles) {
      Cir model = Parameter.model(angles);
      double[] errors = new double[quotes()];
      for (int i = 0; i < swaps.size(); i++) {
        errors[i] = swaps.get(i).bondPrice(model) - 1;
      }
      for (int i = 0; i < options.size(); i++) {
        double price = options.get(i).contract().modelPrice(model, kind.curve(model, curve));
        errors[swaps.size() + i] = price - optionPrices[i];
      }
      double squares = 0;
      for (double error : errors) {
        squares += error * error;
      }
      if (squares < least) {
        least = squares;
        best = model;
      }
      lastAngles = angles.clone();
      lastErrors = errors;
      return errors;
    }

    double[][] jacobian(double[] angles) {
      double[] here = Arrays.equals(angles, lastAngles) ? lastErrors : errors(angles);
      double[][] jacobian = new double[here.length][angles.length];
      for (int j = 0; j < angles.length; j++) {
        double[] moved = angles.clone();
        moved[j] += STEP;
        double[] there = errors(moved);
        for (int i = 0; i < here.length; i++) {
          jacobian[i][j] = (there[i] - here[i]) / STEP;
        }
      }
      return jacobian;
    }
  }
}
