package org.riserva.engine.capital;

import org.jspecify.annotations.Nullable;

/** The capital for each risk on its own; absent where its parameter is. */
public record RiskCapital(
    @Nullable Double interest,
    @Nullable Double equity,
    @Nullable Double mortality,
    double surrender,
    RiskLosses losses) {}
