package org.riserva.close.replay;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Names the entries of a list in results.json by their leading keys, such as a tariff or a year, so
 * that an entry added in the middle does not set all later ones against their neighbours.
 */
final class ListEntries {
  /** None for a list whose entries are known only by their place. */
  private final List<JsonPointer> keys;

  private final boolean series;

  private ListEntries(List<JsonPointer> keys, boolean series) {
    this.keys = keys;
    this.series = series;
  }

  /** Takes the fewest leading keys that tell the recorded entries apart. */
  static ListEntries of(JsonNode recorded) {
    List<JsonPointer> leading = new ArrayList<>();
    collect(recorded.path(0), JsonPointer.empty(), leading);
    for (int count = 1; count <= leading.size(); count++) {
      JsonPointer last = leading.get(count - 1);
      if (!recorded.valueStream().allMatch(entry -> isName(entry.at(last)))) {
        break;
      }
      ListEntries named =
          new ListEntries(
              leading.subList(0, count), recorded.path(0).at(leading.get(0)).isNumber());
      if (recorded.valueStream().map(named::name).distinct().count() == recorded.size()) {
        return named;
      }
    }
    return new ListEntries(List.of(), !recorded.isEmpty());
  }

  /** Whether the list runs by year or by place. A longer one then states other figures. */
  boolean isSeries() {
    return series;
  }

  Map<String, JsonNode> byName(JsonNode list) {
    Map<String, JsonNode> entries = new LinkedHashMap<>();
    for (int place = 0; place < list.size(); place++) {
      String name = keys.isEmpty() ? String.valueOf(place) : name(list.get(place));
      entries.put(entries.containsKey(name) ? name + " #" + place : name, list.get(place));
    }
    return entries;
  }

  private String name(JsonNode entry) {
    return keys.stream()
        .map(entry::at)
        .filter(key -> !key.isNull())
        .map(key -> isWhole(key) ? String.valueOf(key.asLong()) : key.asText())
        .collect(Collectors.joining(", "));
  }

  private static void collect(JsonNode entry, JsonPointer path, List<JsonPointer> keys) {
    for (Map.Entry<String, JsonNode> key : entry.properties()) {
      if (key.getValue().isObject()) {
        collect(key.getValue(), path.appendProperty(key.getKey()), keys);
      } else {
        keys.add(path.appendProperty(key.getKey()));
      }
    }
  }

  private static boolean isName(JsonNode value) {
    return value.isTextual() || value.isNull() || isWhole(value);
  }

  private static boolean isWhole(JsonNode value) {
    return value.isNumber() && value.asDouble() == Math.rint(value.asDouble());
  }
}
