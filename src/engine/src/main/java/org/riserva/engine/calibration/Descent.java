package org.riserva.engine.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;

/**
 * One run of Levenberg-Marquardt within bounds. It remembers its best point, which the optimiser
 * does not hand over when it gives up.
 */
final class Descent {
  /** What to say of a search that gave up. */
  static final String UNFINISHED =
      "The search stopped before it had converged. These are its best parameters.";

  private static final int MAX_EVALUATIONS = 400;
  private static final double STEP = 1e-6;

  private final List<Bounds> bounds;
  private final Function<List<Double>, double[]> errors;
  private double[] lastAngles = {};
  private double[] lastErrors = {};
  private List<Double> best;
  private double least = Double.POSITIVE_INFINITY;

  /** The best parameters, and whether their search stopped by itself. */
  record Outcome(List<Double> values, double squares, boolean converged) {}

  private Descent(List<Bounds> bounds, Function<List<Double>, double[]> errors, List<Double> from) {
    this.bounds = bounds;
    this.errors = errors;
    best = from;
  }

  /** Minimises the sum of the squared errors from each start, and takes the first of the best. */
  static Outcome best(
      List<Bounds> bounds, Function<List<Double>, double[]> errors, List<List<Double>> starts) {
    return starts.stream()
        .map(start -> new Descent(bounds, errors, start).run())
        .reduce((best, other) -> other.squares() < best.squares() ? other : best)
        .orElseThrow();
  }

  private Outcome run() {
    double[] angles = new double[bounds.size()];
    Arrays.setAll(angles, i -> bounds.get(i).angle(best.get(i)));
    var problem =
        new LeastSquaresBuilder()
            .start(angles)
            .model(this::errors, this::jacobian)
            .target(new double[errors(angles).length])
            .lazyEvaluation(true)
            .maxEvaluations(MAX_EVALUATIONS)
            .maxIterations(MAX_EVALUATIONS)
            .build();
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(0.1)
          .withCostRelativeTolerance(1e-9)
          .optimize(problem);
      return new Outcome(best, least, true);
    } catch (MathIllegalStateException gaveUp) {
      return new Outcome(best, least, false);
    }
  }

  private double[] errors(double[] angles) {
    List<Double> values =
        IntStream.range(0, angles.length).mapToObj(i -> bounds.get(i).value(angles[i])).toList();
    lastAngles = angles.clone();
    lastErrors = errors.apply(values);
    double squares = 0;
    for (double error : lastErrors) {
      squares += error * error;
    }
    if (squares < least) {
      least = squares;
      best = values;
    }
    return lastErrors;
  }

  private double[][] jacobian(double[] angles) {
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
