package org.riserva.engine.leecarter;

/**
 * A fitted model, identified by Σ b = 1 and Σ k = 0.
 *
 * @param deviance of the likelihood; for SVD, the sum of squared residuals of the log rates
 * @param cellsLeftOut those that are empty, have no exposure or weight, or that the method cannot
 *     use
 */
public record LeeCarterFit(
    FitMethod method, LeeCarter model, double deviance, int cellsUsed, int cellsLeftOut) {

  /**
   * Fits the model to all of an experience.
   *
   * @throws IllegalArgumentException if the data cannot determine the parameters; the message says
   *     why, in the user's terms
   */
  public static LeeCarterFit of(Experience experience, FitMethod method) {
    return new Estimation(experience, method).run();
  }
}
