package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Cells;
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

  /** Where the file has the column that this one stands in for; negative if nowhere. */
  int replacedPosition = -1;

  /** Those of the file's columns that stand in for this one. */
  final List<Slot> standIns = new ArrayList<>();

  boolean warned;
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

  /** Whether a row fills a column that stands in for this one. */
  boolean hasStandIn(Cells cells) {
    for (Slot standIn : standIns) {
      if (!standIn.translate(cells.text(standIn.position)).isEmpty()) {
        return true;
      }
    }
    return false;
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
