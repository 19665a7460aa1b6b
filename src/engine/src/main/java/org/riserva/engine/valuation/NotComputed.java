package org.riserva.engine.valuation;

/**
 * Why a figure is absent from the results.
 *
 * @param figure its key, such as {@code riskCapital.interest}
 * @param reason a phrase that names the missing input
 */
public record NotComputed(String figure, String reason) {}
