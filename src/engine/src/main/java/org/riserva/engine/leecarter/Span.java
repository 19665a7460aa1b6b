package org.riserva.engine.leecarter;

/** Consecutive ages or calendar years, both ends included. */
public record Span(int first, int last) {
  public Span {
    if (first > last) {
      throw new IllegalArgumentException("the range " + first + "-" + last + " runs backwards");
    }
  }

  public int size() {
    return last - first + 1;
  }

  boolean covers(Span other) {
    return first <= other.first && other.last <= last;
  }

  @Override
  public String toString() {
    return first + "-" + last;
  }
}
