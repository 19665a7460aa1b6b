package org.riserva.bundle.tariff;

/** Factors on every tariff's assumptions, for a what-if run; all 1 for the bundle as it is. */
public record Scales(double mortality, double surrender, double expense) {}
