package org.riserva.engine.run;

/**
 * What a close will take, roughly.
 *
 * @param leastHeapBytes the least heap in which it can run
 */
public record Effort(long leastHeapBytes, double seconds) {}
