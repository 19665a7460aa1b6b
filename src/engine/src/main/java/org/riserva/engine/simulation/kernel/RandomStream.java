package org.riserva.engine.simulation.kernel;

/**
 * Uniform numbers by SplitMix64 (Steele, Lea and Flood 2014). The JDK does not promise to keep its
 * own generators' sequences, and an audit needs the same numbers years later.
 */
public final class RandomStream {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private long state;

  /** The stream that belongs to a seed and a position, such as block, factor and year. */
  public RandomStream(long seed, int... position) {
    state = mix(seed + GOLDEN);
    for (int coordinate : position) {
      state = mix(state + GOLDEN * (coordinate + 1L));
    }
  }

  public long nextBits() {
    state += GOLDEN;
    return mix(state);
  }

  /** Strictly between 0 and 1. */
  public double nextUniform() {
    return uniform(nextBits());
  }

  /** Fills an array with the next uniform numbers. */
  void nextUniforms(double[] out) {
    long next = state;
    for (int i = 0; i < out.length; i++) {
      next += GOLDEN;
      out[i] = uniform(mix(next));
    }
    state = next;
  }

  private static double uniform(long bits) {
    return ((double) (bits >>> 12) + 0.5) * 0x1p-52;
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
