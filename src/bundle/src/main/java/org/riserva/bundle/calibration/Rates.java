package org.riserva.bundle.calibration;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.market.InterestModel;

/**
 * What a bundle says about interest rates.
 *
 * @param curve the one that discounts; the model's own where the bundle has no other
 * @param model null only where nothing needs it
 * @param realWorldMean set, or estimated from a history; null if neither
 * @param published EIOPA's curves, where they are the bundle's
 * @param calibration how any of these were derived; null where all were given
 */
public record Rates(
    Curve curve,
    @Nullable InterestModel model,
    @Nullable Double realWorldMean,
    RiskFreeTerms.@Nullable Published published,
    @Nullable Calibration calibration) {}
