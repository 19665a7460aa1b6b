package org.riserva.engine.contract;

/**
 * Why a policy or a tariff cannot be valued.
 *
 * @param column the bundle's column that holds the offending value, or lacks it
 */
public record Flaw(String column, String reason) {}
