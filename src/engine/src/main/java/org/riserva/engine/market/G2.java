package org.riserva.engine.market;

import java.util.List;

/**
 * G2++ (Brigo and Mercurio 2006, section 4.2): the short rate is x + y plus the shift, with dx = −a
 * x dt + σ dW and dy = −b y dt + η dV.
 *
 * @param speedX a
 * @param volatilityX σ
 * @param speedY b
 * @param volatilityY η
 * @param correlation ρ, of W and V
 */
public record G2(
    double speedX, double volatilityX, double speedY, double volatilityY, double correlation)
    implements GaussianModel {

  public G2 {
    if (!(Math.abs(correlation) <= 1)) {
      throw new IllegalArgumentException("G2++ needs a correlation");
    }
  }

  @Override
  public List<HullWhite> factors() {
    return List.of(
        new HullWhite(speedX, volatilityX, 0, 0), new HullWhite(speedY, volatilityY, 0, 0));
  }

  /** W and V as two directions in a plane, turned so that σW + ηV points along its first axis. */
  @Override
  public double loading(int factor, int motion) {
    double apart = StrictMath.acos(correlation);
    double ofRate =
        StrictMath.atan2(
            volatilityY * StrictMath.sin(apart), volatilityX + volatilityY * correlation);
    double angle = factor * apart - ofRate;
    return motion == 0 ? StrictMath.cos(angle) : StrictMath.sin(angle);
  }

  @Override
  public double correlationOf(int factor, int other) {
    return factor == other ? 1 : correlation;
  }

  /** The model whose correlation is that of the two factors' shocks over a step of some years. */
  public G2 inSteps(double years) {
    double alone = HullWhite.decayed(2 * speedX, years) * HullWhite.decayed(2 * speedY, years);
    double share = Math.min(1, HullWhite.decayed(speedX + speedY, years) / Math.sqrt(alone));
    return new G2(speedX, volatilityX, speedY, volatilityY, share * correlation);
  }

  @Override
  public double logA(double years) {
    HullWhite x = factors().get(0);
    HullWhite y = factors().get(1);
    return x.logA(years) + y.logA(years) + correlation * x.integralsCovariance(y, years);
  }
}
