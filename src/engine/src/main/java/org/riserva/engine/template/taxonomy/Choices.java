package org.riserva.engine.template.taxonomy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The members that a cell may hold, and the ways in which people write them. */
public final class Choices {
  static final Choices NONE = new Choices("", Map.of());

  private static final int LISTED = 12;
  private static final int FEW = 6;

  private final String name;
  private final Map<String, String> labels;
  private final Map<String, String> byLocalName = new HashMap<>();
  private @Nullable Map<String, Set<String>> byWords;

  Choices(String name, Map<String, String> labels) {
    this.name = name;
    this.labels = labels;
    labels.keySet().forEach(member -> byLocalName.put(localName(member), member));
  }

  /** Such as "NC_1". */
  public String name() {
    return name;
  }

  /** The member that a code such as {@code x45} or {@code DE} stands for here. */
  public Optional<String> member(String localName) {
    return Optional.ofNullable(byLocalName.get(localName));
  }

  public String label(String member) {
    return labels.getOrDefault(member, member);
  }

  /** The one member with this name, code or label, whatever the letter case and punctuation. */
  public Optional<String> find(String written) {
    if (labels.containsKey(written)) {
      return Optional.of(written);
    }
    return member(written)
        .or(
            () -> {
              Set<String> found = words().getOrDefault(key(written), Set.of());
              return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
            });
  }

  /** What may be written, for a message. Of a long list, those most like what was written. */
  public String describe(String written) {
    String sought = key(written);
    Comparator<Map.Entry<String, String>> alike =
        Comparator.comparing(
            entry -> labels.size() > LISTED && !key(entry.getValue()).contains(sought));
    return labels.entrySet().stream()
            .sorted(alike)
            .limit(labels.size() > LISTED ? FEW : LISTED)
            .map(entry -> localName(entry.getKey()) + " (" + entry.getValue() + ")")
            .collect(Collectors.joining(", "))
        + (labels.size() > LISTED ? " and " + (labels.size() - FEW) + " more" : "");
  }

  private synchronized Map<String, Set<String>> words() {
    if (byWords == null) {
      Map<String, Set<String>> words = new HashMap<>();
      labels.forEach(
          (member, label) -> {
            String beforeBrackets = label.replaceFirst(" ?[(\\[].*", "");
            for (String way : List.of(member, localName(member), label, beforeBrackets)) {
              words.computeIfAbsent(key(way), key -> new HashSet<>()).add(member);
            }
          });
      byWords = words;
    }
    return byWords;
  }

  private static String localName(String member) {
    return member.substring(member.indexOf(':') + 1);
  }

  private static String key(String text) {
    StringBuilder key = new StringBuilder();
    text.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }
}
