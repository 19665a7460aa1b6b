package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;

/**
 * Things that the user named in one table and refers to in another, in any letter case and spacing.
 *
 * @param <V> what the names stand for
 */
public final class Codes<V> {
  private static final int REMEMBERED_SPELLINGS = 10_000;

  private final List<String> names = new ArrayList<>();
  private final List<V> values = new ArrayList<>();
  private final Map<String, V> byCode = new HashMap<>();
  private final Map<String, V> bySpelling = new HashMap<>();
  private final Map<String, String> suggestions = new HashMap<>();
  private final Set<String> declared = new HashSet<>();
  private boolean incomplete;

  /** Adds a name and its value; false, and nothing changes, if it has a value already. */
  public boolean put(String name, V value) {
    declare(name);
    if (byCode.putIfAbsent(Names.code(name), value) != null) {
      return false;
    }
    values.add(value);
    return true;
  }

  /**
   * Notes that a name exists, even if its row turns out faulty, so that rows which refer to it are
   * not blamed as well.
   *
   * @return false if it was declared before
   */
  public boolean declare(String name) {
    return declared.add(Names.code(name)) && names.add(name);
  }

  /** Declares the name in a row, and refuses it if it is repeated. */
  public void declare(Row row, Column<String> column) {
    if (!row.has(column)) {
      markIncomplete();
    } else if (!declare(row.get(column))) {
      row.refuse(column, "is repeated");
    }
  }

  /** Notes that the table of these names could not be read, so that no name is called unknown. */
  public void markIncomplete() {
    incomplete = true;
  }

  public Optional<V> find(String name) {
    return Optional.ofNullable(get(name));
  }

  /** The values, in the order in which they were put. */
  public List<V> values() {
    return List.copyOf(values);
  }

  /** The names as they were first spelt, in that order. */
  public List<String> names() {
    return List.copyOf(names);
  }

  @Nullable V get(String name) {
    V value = bySpelling.get(name);
    if (value == null) {
      value = byCode.get(Names.code(name));
      if (value != null && bySpelling.size() < REMEMBERED_SPELLINGS) {
        bySpelling.put(name, value);
      }
    }
    return value;
  }

  boolean isUnknown(String name) {
    return !incomplete && !declared.contains(Names.code(name));
  }

  String suggestion(String name) {
    return suggestions.size() < REMEMBERED_SPELLINGS
        ? suggestions.computeIfAbsent(name, this::advice)
        : suggestions.getOrDefault(name, "");
  }

  private String advice(String unknown) {
    String near = Names.suggestion(unknown, names);
    return near.isEmpty() && !names.isEmpty() ? "; the known ones are " + Names.list(names) : near;
  }
}
