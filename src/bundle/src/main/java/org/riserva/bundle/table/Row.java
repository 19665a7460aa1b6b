package org.riserva.bundle.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/**
 * The typed values of a table's current row, or of the settings, with the means to object to them.
 * One instance serves all the rows of a table: keep its values and its {@link #place}, not the row.
 */
public final class Row {
  private final Problems problems;
  private final String file;
  private final List<Column<?>> declared;
  private final Column<?>[] columns;
  private final @Nullable Object[] values;
  private final String[] texts;
  private final boolean[] faulty;
  private final @Nullable Place[] places;
  private int number;
  private boolean sound = true;

  Row(List<Column<?>> columns, String file, Problems problems) {
    this.problems = problems;
    this.file = file;
    this.declared = List.copyOf(columns);
    this.columns = columns.toArray(Column<?>[]::new);
    this.values = new Object[columns.size()];
    this.texts = new String[columns.size()];
    this.faulty = new boolean[columns.size()];
    this.places = new Place[columns.size()];
    Arrays.fill(texts, "");
  }

  /** The table's columns, with those of its families that this file has. */
  public List<Column<?>> columns() {
    return declared;
  }

  /** Whether a cell is filled, but with a code that the mapping reads as empty. */
  public boolean wasSkipped(Column<?> column) {
    return isEmpty(column) && !texts[indexOf(column)].isEmpty();
  }

  /** The value of a column that is required, or that {@link #has} one. */
  public <T> T get(Column<T> column) {
    Object value = values[indexOf(column)];
    if (value == null) {
      throw new IllegalStateException(column + " has no value at " + place());
    }
    return column.cast(value);
  }

  /** The value, or {@code otherwise} if the cell is empty or the column absent. */
  public <T> T get(Column<T> column, T otherwise) {
    Object value = values[indexOf(column)];
    return value == null ? otherwise : column.cast(value);
  }

  public <T> Optional<T> find(Column<T> column) {
    Object value = values[indexOf(column)];
    return value == null ? Optional.empty() : Optional.of(column.cast(value));
  }

  public boolean has(Column<?> column) {
    return values[indexOf(column)] != null;
  }

  /** Whether the user left it empty or out, as opposed to filling it well or badly. */
  public boolean isEmpty(Column<?> column) {
    int index = indexOf(column);
    return values[index] == null && !faulty[index];
  }

  /**
   * The value of a column that is needed here, though not everywhere. If it is empty, that is
   * recorded as a fault.
   *
   * @param why what needs it, such as "a fund holds equity"
   */
  public <T> Optional<T> require(Column<T> column, String why) {
    if (isEmpty(column)) {
      refuse(column, "is missing: " + why);
    }
    sound &= has(column);
    return find(column);
  }

  /**
   * What the name in a cell stands for. An unknown name is refused with the nearest known one.
   *
   * @param what the kind of thing named, such as "fund"
   * @return empty if the cell is empty, or names something unknown or faulty
   */
  public <V> Optional<V> lookup(Column<String> column, Codes<V> codes, String what) {
    if (!has(column)) {
      return Optional.empty();
    }
    String name = get(column);
    V value = codes.get(name);
    if (value == null && codes.isUnknown(name)) {
      refuse(column, "is not a known " + what + codes.suggestion(name));
    }
    sound &= value != null;
    return Optional.ofNullable(value);
  }

  /**
   * Records a fault in one cell. The message begins with the column and the value as written.
   *
   * @param cause the rest of the sentence, such as "is after the valuation date"
   */
  public void refuse(Column<?> column, String cause) {
    faulty[indexOf(column)] = true;
    sound = false;
    problems.refuse(place(column), quote(column) + " " + cause);
  }

  /**
   * Records a fault that the model found, in the column of this name, for a self-contained reason.
   */
  public void refuse(String column, String reason) {
    sound = false;
    for (Column<?> own : columns) {
      if (own.name().equals(column)) {
        Column<?> source = sourceOf(own);
        String cell = isEmpty(source) ? column + " is empty" : quote(source);
        problems.refuse(place(own), cell + ": " + reason);
        return;
      }
    }
    refuse(column + ": " + reason);
  }

  /** The column itself or, if that is empty, the one that stands in for it in this row. */
  private Column<?> sourceOf(Column<?> column) {
    return Arrays.stream(columns)
        .filter(other -> other.standsInFor(column) && has(other))
        .findFirst()
        .orElse(column);
  }

  /** Records a fault in the row as a whole. */
  public void refuse(String cause) {
    sound = false;
    problems.refuse(place(), cause);
  }

  /**
   * Records a {@link Problems#warn warning} about one cell, worded as {@link #refuse(Column,
   * String)} words a fault.
   */
  public void warn(Column<?> column, String message) {
    problems.warn(place(column), quote(column) + " " + message);
  }

  public void warn(String message) {
    problems.warn(place(), message);
  }

  /** The column's name and the cell as written, such as {@code term "1O"}. */
  public String quote(Column<?> column) {
    String text = texts[indexOf(column)];
    return text.isEmpty() ? column.name() : column.name() + " " + Names.quote(text);
  }

  /** Whether nothing has been found wrong with this row, or with a row that it refers to. */
  public boolean isSound() {
    return sound;
  }

  public Place place() {
    return new Place(file, number);
  }

  /** Where one value stands. Settings each have a row of their own. */
  public Place place(Column<?> column) {
    Place own = places[indexOf(column)];
    return own == null ? place() : own;
  }

  private int indexOf(Column<?> column) {
    int hint = column.positionHint;
    return hint < columns.length && columns[hint] == column ? hint : search(column);
  }

  private int search(Column<?> column) {
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] == column) {
        column.positionHint = i;
        return i;
      }
    }
    throw new IllegalArgumentException(column + " is not declared for " + file);
  }

  void start(int rowNumber) {
    number = rowNumber;
    sound = true;
  }

  /** Begins a cell, which is empty until it is given a value. */
  void setText(int index, String text) {
    texts[index] = text;
    values[index] = null;
    faulty[index] = false;
  }

  void setValue(int index, @Nullable Object value) {
    values[index] = value;
  }

  void setPlace(int index, Place place) {
    places[index] = place;
  }

  void setAllFaulty() {
    Arrays.fill(faulty, true);
    sound = false;
  }

  /** Marks a cell whose fault is reported elsewhere. */
  void setFaulty(int index) {
    faulty[index] = true;
    sound = false;
  }
}
