package org.riserva.engine.simulation;

/**
 * Whether the simulation gives back an asset's price: its deflated value, per unit of today's
 * price, should average 1. The mean is taken before any control variate.
 *
 * @param asset "zero-coupon bond" for the deflator, an index such as "equity", a bond such as
 *     "10-year bond", or "fund" and its name
 * @param halfWidth of the 99.9% confidence band around 1, plus 0.2 basis points a year for the
 *     monthly steps
 */
public record MartingaleTest(
    String asset, int years, double mean, double standardError, double halfWidth, boolean passed) {}
