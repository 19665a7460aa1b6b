package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/** Follows which of the things that the mortality files offer are used, to name the others. */
final class Usage {
  private record Offer(String name, Object value) {}

  private final Map<Place, List<Offer>> byFile = new LinkedHashMap<>();
  private final Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private List<Offer> current = new ArrayList<>();

  /** Says which file the next offers come from. */
  void enter(Place file) {
    current = byFile.computeIfAbsent(file, place -> new ArrayList<>());
  }

  void offer(String name, Object value) {
    current.add(new Offer(name, value));
  }

  /** Notes a column that is not read. */
  void passOver(String heading) {
    offer(heading, new Object());
  }

  <V> V use(V value) {
    if (used.add(value) && value instanceof Source source) {
      source.parts.forEach(this::use);
    }
    return value;
  }

  boolean isUsed(Object value) {
    return used.contains(value);
  }

  void report(Problems problems) {
    byFile.forEach(
        (file, offers) -> {
          List<Offer> idle = offers.stream().filter(offer -> !isUsed(offer.value())).toList();
          if (!idle.isEmpty()) {
            List<String> names = idle.stream().map(Offer::name).distinct().toList();
            problems.note(file, "holds " + Names.list(names) + ", which no tariff uses");
          }
        });
  }
}
