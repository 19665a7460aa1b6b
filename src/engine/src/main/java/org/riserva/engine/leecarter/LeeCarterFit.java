package org.riserva.engine.leecarter;

/**
 * A fitted model, identified by Σ b = 1 and Σ k = 0.
 *
 * @param deviance over the cells that have deaths, which makes it comparable with the figure that
 *     the R package StMoMo stores; for SVD, the sum of squared residuals of the log rates
 * @param fullDeviance with the cells of zero deaths as well: the sum that the fit minimises
 * @param cellsLeftOut those that are empty, have no exposure or weight, or that the method cannot
 *     use
 */
public record LeeCarterFit(
    FitMethod method,
    LeeCarter model,
    double deviance,
    double fullDeviance,
    int cellsUsed,
    int cellsLeftOut) {

  /**
   * Fits the model to all of an experience.
   *
   * @throws IllegalArgumentException if the data cannot determine the parameters; the message says
   *     why, in the user's terms
   */
  public static LeeCarterFit of(PopulationData experience, FitMethod method) {
    return new Estimation(experience, method).run();
  }
}
