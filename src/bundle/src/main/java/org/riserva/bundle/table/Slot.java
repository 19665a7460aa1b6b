package org.riserva.bundle.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Problem;

/** A declared column as one file has it, and what its cells have shown so far. */
final class Slot {
  private static final int REMEMBERED_SPELLINGS = 10_000;

  final Column<?> column;

  /** Its place among the declared columns. */
  final int index;

  /** Its place in the file's rows; negative if the file lacks it. */
  final int position;

  /** Whether the heading says "%", which leaves open whether 0.5 is a half or a half per cent. */
  final boolean percentHeading;

  /** The currency sign of its first cell that had one. */
  String currency = "";

  /** The fault to report for its first ambiguous cell, should the file turn out inconsistent. */
  @Nullable Problem firstAmbiguous;

  boolean hasSerialDates;
  boolean hasOrderedText;

  private final Map<String, String> translations;
  private final Map<String, String> translated = new HashMap<>();
  private final Map<String, Object> chosen = new HashMap<>();

  /**
   * Binds a column.
   *
   * @param translations our codes by the {@link Names#code} of the user's
   */
  Slot(
      Column<?> column, int index, int position, String heading, Map<String, String> translations) {
    this.column = column;
    this.index = index;
    this.position = position;
    this.percentHeading = heading.contains("%");
    this.translations = translations;
  }

  /** The text after the user's mapping. */
  String translate(String text) {
    if (translations.isEmpty() || text.isEmpty()) {
      return text;
    }
    String ours = translated.get(text);
    if (ours == null) {
      ours = translations.getOrDefault(Names.code(text), text);
      if (translated.size() < REMEMBERED_SPELLINGS) {
        translated.put(text, ours);
      }
    }
    return ours;
  }

  /** The value of a choice; null if the code is none of its codes. */
  @Nullable Object choose(String code) {
    return chosen.size() < REMEMBERED_SPELLINGS
        ? chosen.computeIfAbsent(code, column::valueOf)
        : column.valueOf(code);
  }
}
