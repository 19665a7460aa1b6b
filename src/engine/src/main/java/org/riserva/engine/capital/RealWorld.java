package org.riserva.engine.capital;

import org.jspecify.annotations.Nullable;

/**
 * The real-world parameters that size the one-year moves. A risk whose parameter is absent is
 * reported as not computed.
 *
 * @param rateMean b′, the long-run mean of the rates' factor
 * @param equityDrift μ, continuously compounded
 * @param mortalityVolatility of the logarithm of death rates, over a year
 */
public record RealWorld(
    @Nullable Double rateMean,
    @Nullable Double equityDrift,
    @Nullable Double mortalityVolatility) {}
