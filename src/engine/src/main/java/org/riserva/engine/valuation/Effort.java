package org.riserva.engine.valuation;

/**
 * What a close will take, as far as can be told before it starts.
 *
 * @param leastHeapBytes the least heap in which it can run, one task at a time
 * @param seconds a rough time
 */
public record Effort(long leastHeapBytes, double seconds) {}
