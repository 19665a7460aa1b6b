package org.riserva.engine.calibration;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What EIOPA states about one of its risk-free curves. All rates are decimals.
 *
 * @param area EIOPA's name for the column, such as Euro or Sweden
 * @param lastLiquidPoint in years
 * @param convergence the years from the last liquid point to the convergence point
 * @param alpha the speed of the Smith-Wilson extrapolation
 * @param volatilityAdjustment null for the basic curve
 */
public record PublishedCurve(
    String area,
    LocalDate date,
    int lastLiquidPoint,
    int convergence,
    double ultimateForwardRate,
    double alpha,
    double creditRiskAdjustment,
    @Nullable Double volatilityAdjustment) {}
