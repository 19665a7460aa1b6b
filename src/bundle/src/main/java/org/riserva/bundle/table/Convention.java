package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Cells;

/**
 * Decides how a column is written, such as its decimal mark: from the column, else from the rest of
 * the file, else from what the user stated.
 *
 * <p>A second cursor looks ahead only when a cell needs the answer, and only until the column shows
 * it. Every later cell is held to that answer, so the outcome is that of surveying the whole file
 * first, without reading it twice.
 *
 * @param <E> the ways in which it could be written
 */
final class Convention<E extends Enum<E>> implements AutoCloseable {

  /** What one cell proves. */
  interface Evidence<E> {
    @Nullable E of(Cells cells, int column);
  }

  /** Enough rows that the majority, and not a slip in the first row, sets the convention. */
  private static final int SAMPLE_ROWS = 1_000;

  private final Supplier<Cells> rows;
  private final Evidence<E> evidence;
  private final Optional<E> stated;
  private final List<Map<E, Integer>> votes = new ArrayList<>();
  private final List<@Nullable E> decided;
  private final Set<E> shownInFile;
  private @Nullable Cells lookahead;
  private int surveyed;

  Convention(
      Class<E> type, int columns, Supplier<Cells> rows, Evidence<E> evidence, Optional<E> stated) {
    this.rows = rows;
    this.evidence = evidence;
    this.stated = stated;
    this.decided = new ArrayList<>(Collections.nCopies(columns, null));
    this.shownInFile = EnumSet.noneOf(type);
    for (int i = 0; i < columns; i++) {
      votes.add(new EnumMap<>(type));
    }
  }

  /** The column's convention; null if nothing settles it. */
  @Nullable E of(int column) {
    E known = decided.get(column);
    if (known != null) {
      return known;
    }
    Map<E, Integer> tally = votes.get(column);
    boolean more = true;
    while (more && (surveyed < SAMPLE_ROWS || tally.isEmpty())) {
      more = surveyRow();
    }
    if (!tally.isEmpty()) {
      known = Collections.max(tally.entrySet(), Map.Entry.comparingByValue()).getKey();
      shownInFile.add(known);
    } else {
      Set<E> elsewhere = shownAnywhere();
      known = elsewhere.size() == 1 ? elsewhere.iterator().next() : stated.orElse(null);
    }
    decided.set(column, known);
    return known;
  }

  /**
   * Whether the columns read so far disagree, and the user has not sided with this one. Its
   * ambiguous cells then cannot be trusted, since one slip may have set its convention.
   */
  boolean isDisputed(int column) {
    return shownInFile.size() > 1 && !stated.equals(Optional.ofNullable(decided.get(column)));
  }

  private Set<E> shownAnywhere() {
    Set<E> shown = EnumSet.copyOf(shownInFile);
    votes.forEach(tally -> shown.addAll(tally.keySet()));
    return shown;
  }

  private boolean surveyRow() {
    if (lookahead == null) {
      lookahead = rows.get();
    }
    if (!lookahead.next()) {
      return false;
    }
    surveyed++;
    for (int column = 0; column < votes.size(); column++) {
      E shown = evidence.of(lookahead, column);
      if (shown != null) {
        votes.get(column).merge(shown, 1, Integer::sum);
      }
    }
    return true;
  }

  @Override
  public void close() {
    if (lookahead != null) {
      lookahead.close();
    }
  }
}
