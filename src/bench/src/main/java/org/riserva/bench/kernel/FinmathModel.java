package org.riserva.bench.kernel;

import java.util.Map;
import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.model.AbstractProcessModel;
import net.finmath.montecarlo.model.ProcessModel;
import net.finmath.montecarlo.process.MonteCarloProcess;
import net.finmath.stochastic.RandomVariable;
import net.finmath.stochastic.Scalar;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Equity;

/**
 * The CIR rate, the bank account and correlated equity, as a model for finmath-lib's Euler scheme.
 */
final class FinmathModel extends AbstractProcessModel {
  static final int RATE = 0;
  static final int ACCOUNT = 1;
  static final int EQUITY = 2;

  private final Cir cir;
  private final Equity equity;

  FinmathModel(Cir cir, Equity equity) {
    this.cir = cir;
    this.equity = equity;
  }

  @Override
  public int getNumberOfComponents() {
    return 3;
  }

  @Override
  public int getNumberOfFactors() {
    return 2;
  }

  @Override
  public RandomVariable[] getInitialState(MonteCarloProcess process) {
    return new RandomVariable[] {new Scalar(cir.start()), new Scalar(0), new Scalar(0)};
  }

  @Override
  public RandomVariable[] getDrift(
      MonteCarloProcess process, int time, RandomVariable[] state, RandomVariable[] predictor) {
    RandomVariable rate = state[RATE].floor(0);
    return new RandomVariable[] {
      rate.sub(cir.mean()).mult(-cir.speed()),
      rate,
      rate.sub(equity.volatility() * equity.volatility() / 2)
    };
  }

  @Override
  public RandomVariable[] getFactorLoading(
      MonteCarloProcess process, int time, int component, RandomVariable[] state) {
    double own = Math.sqrt(1 - equity.correlation() * equity.correlation());
    return switch (component) {
      case RATE ->
          new RandomVariable[] {state[RATE].floor(0).sqrt().mult(cir.volatility()), new Scalar(0)};
      case ACCOUNT -> new RandomVariable[] {new Scalar(0), new Scalar(0)};
      default ->
          new RandomVariable[] {
            new Scalar(equity.volatility() * equity.correlation()),
            new Scalar(equity.volatility() * own)
          };
    };
  }

  @Override
  public RandomVariable applyStateSpaceTransform(
      MonteCarloProcess process, int time, int component, RandomVariable state) {
    return component == RATE ? state : state.exp();
  }

  @Override
  public RandomVariable applyStateSpaceTransformInverse(
      MonteCarloProcess process, int time, int component, RandomVariable value) {
    return component == RATE ? value : value.log();
  }

  @Override
  public RandomVariable getNumeraire(MonteCarloProcess process, double time)
      throws CalculationException {
    return process.getProcessValue(process.getTimeIndex(time), ACCOUNT);
  }

  @Override
  public RandomVariable getRandomVariableForConstant(double value) {
    return new Scalar(value);
  }

  @Override
  public ProcessModel getCloneWithModifiedData(Map<String, Object> changes) {
    return this;
  }
}
