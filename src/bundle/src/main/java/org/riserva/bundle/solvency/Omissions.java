package org.riserva.bundle.solvency;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/**
 * Gathers the warnings that many rows can share, so that an extract without a column gives one and
 * not thousands. Each stands at its first row and names the rows concerned.
 */
final class Omissions {
  private final Map<Kind, Found> found = new LinkedHashMap<>();

  private record Kind(String file, String message) {}

  private record Found(Place first, Set<String> names) {}

  /**
   * Notes one row.
   *
   * @param message what is wrong and what follows, worded to stand after a list of names
   */
  void add(Place place, String name, String message) {
    found
        .computeIfAbsent(
            new Kind(place.file(), message), kind -> new Found(place, new LinkedHashSet<>()))
        .names()
        .add(name);
  }

  void report(Problems problems) {
    found.forEach(
        (kind, rows) ->
            problems.warn(rows.first(), Names.list(rows.names()) + ": " + kind.message()));
  }
}
