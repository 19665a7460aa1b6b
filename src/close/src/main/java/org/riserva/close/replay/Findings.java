package org.riserva.close.replay;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Counts the differences in one file, and holds only the largest, however many there are. */
final class Findings {
  private static final int LISTED = 500;

  private record Found(Difference difference, long place) {}

  private static final Comparator<Found> LARGEST_FIRST =
      Comparator.comparingDouble((Found found) -> -found.difference().size())
          .thenComparingLong(Found::place);

  private final PriorityQueue<Found> largest = new PriorityQueue<>(LARGEST_FIRST.reversed());
  private long count;

  void add(Difference difference) {
    largest.add(new Found(difference, count++));
    if (largest.size() > LISTED) {
      largest.remove();
    }
  }

  long count() {
    return count;
  }

  /** Those of one size keep the order of the file. */
  List<Difference> largest() {
    return largest.stream().sorted(LARGEST_FIRST).map(Found::difference).toList();
  }
}
