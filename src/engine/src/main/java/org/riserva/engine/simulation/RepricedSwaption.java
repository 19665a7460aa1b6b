package org.riserva.engine.simulation;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.calibration.SwaptionFit;

/**
 * A quoted swaption as the paths price it, before any control variate.
 *
 * @param passed whether that is the model's own price, within the 99.9% confidence band plus 0.2%
 *     of the price for the monthly steps; null where the model has no formula for it
 */
public record RepricedSwaption(
    SwaptionFit.Row quote, double simulatedPrice, double standardError, @Nullable Boolean passed) {}
