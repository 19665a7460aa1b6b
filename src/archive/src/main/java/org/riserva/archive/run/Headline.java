package org.riserva.archive.run;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * A run's main figures, copied from its results for lists and trends. Null is not computed.
 *
 * @param solvencyRatio eligible own funds over the SCR, 1 being 100%
 */
@Embeddable
public record Headline(
    @Nullable Double traditionalReserve,
    @Nullable Double bestEstimate,
    @Nullable Double ownFunds,
    @Nullable Double scr,
    @Nullable Double mcr,
    @Nullable Double solvencyRatio,
    @Column(name = "solvency1_margin") @Nullable Double solvency1Margin) {}
