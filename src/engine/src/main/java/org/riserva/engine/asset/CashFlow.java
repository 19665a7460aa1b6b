package org.riserva.engine.asset;

/** A payment some years ahead, in the reporting currency. Each month counts as a twelfth. */
public record CashFlow(double years, double amount) {}
