package org.riserva.engine.capital;

import org.jspecify.annotations.Nullable;

/** The losses behind the risk capitals; absent where a risk was not moved. */
public record RiskLosses(
    @Nullable RiskLoss interest,
    @Nullable RiskLoss equity,
    @Nullable RiskLoss mortality,
    RiskLoss surrender) {}
