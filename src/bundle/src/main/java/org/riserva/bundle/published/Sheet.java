package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;

/**
 * A small grid held in memory, so that its layout can be recognised and its publisher's headings
 * replaced by one plain row. The ordinary table reader then reads the values, in any dialect.
 */
record Sheet(String name, String label, char separator, List<Line> lines) implements Grid {

  private static final int HEADING_ROWS = 50;
  private static final long MOST_CELLS = 1_000_000;
  private static final long MOST_CHARACTERS = 20_000_000;
  private static final Set<String> NOT_AVAILABLE = Set.of("NA", ".", "#N/A");
  private static final Pattern COMMA_NUMBER = Pattern.compile("[-\\d.]+,[\\d,.eE%-]+");
  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?[.,]?\\d[\\d.,'’\\h]*([eE][-+]?\\d+)?[%‰]?");
  private static final Pattern OPEN_AGE = Pattern.compile("\\d+\\+");

  /** A row that is not empty, and which of its cells a workbook stores as numbers. */
  record Line(int row, List<String> texts, BitSet stored) {
    String text(int column) {
      return column < texts.size() ? texts.get(column) : "";
    }

    /** The first column headed by one of these keys, or -1. */
    int indexOf(String... keys) {
      return indexOf(List.of(keys)::contains);
    }

    /** The first column whose {@link Names#key} passes a test, or -1. */
    int indexOf(Predicate<String> test) {
      return IntStream.range(0, texts.size())
          .filter(column -> test.test(Names.key(texts.get(column))))
          .findFirst()
          .orElse(-1);
    }

    long filled() {
      return texts.stream().filter(text -> !text.isEmpty()).count();
    }

    /** Whether a cell looks like a number in some dialect. */
    boolean isNumeric(int column) {
      return NUMERIC.matcher(text(column)).matches();
    }

    /** Whether it has a number after its first cell, as a title or a numbered footnote has not. */
    boolean hasFigures() {
      return IntStream.range(1, texts.size()).anyMatch(this::isNumeric);
    }

    boolean has(String... keys) {
      return indexOf(keys) >= 0;
    }
  }

  static Sheet of(Grid grid) {
    List<Line> lines = new ArrayList<>();
    long count = 0;
    long characters = 0;
    try (Cells cells = grid.cells()) {
      while (cells.next()) {
        List<String> texts = IntStream.range(0, cells.width()).mapToObj(cells::text).toList();
        BitSet stored = new BitSet();
        IntStream.range(0, texts.size()).filter(cells::isNumber).forEach(stored::set);
        lines.add(new Line(cells.row(), texts, stored));
        count += texts.size() + 2;
        characters += texts.stream().mapToInt(String::length).sum();
        if (count > MOST_CELLS || characters > MOST_CHARACTERS) {
          throw new BadInput(
              new Place(grid.label(), cells.row()),
              "is too large: a mortality table or curve may have a million cells and 20 million"
                  + " characters");
        }
      }
      return new Sheet(grid.name(), grid.label(), cells.separator(), lines);
    }
  }

  /** The first of the top rows that passes a test. */
  Optional<Line> heading(Predicate<Line> test) {
    return lines.stream().limit(HEADING_ROWS).filter(test).findFirst();
  }

  boolean hasNumbersBelow(Line heading, int column) {
    return lines.stream().anyMatch(line -> line.row() > heading.row() && line.isNumeric(column));
  }

  /** The titles and headings, down to the given row. */
  String wordsThrough(Line last) {
    return lines.stream()
        .takeWhile(line -> line.row() <= last.row())
        .flatMap(line -> line.texts().stream())
        .collect(Collectors.joining(" "));
  }

  /** The rows of figures above a row of headings, and the filled columns that have none in it. */
  List<String> outside(Line last) {
    List<String> values = new ArrayList<>();
    BitSet seen = new BitSet();
    for (Line line : lines) {
      if (line.row() < last.row() && line.hasFigures()) {
        values.add("row " + line.row());
      }
      for (int i = 0; line.row() > last.row() && i < line.texts().size(); i++) {
        if (last.text(i).isEmpty() && !line.text(i).isEmpty() && !seen.get(i)) {
          seen.set(i);
          values.add("column " + (i + 1));
        }
      }
    }
    return values;
  }

  Place place(Line line) {
    return new Place(label, line.row());
  }

  /** The same with each line that is one cell split at its blanks, as in fixed-width text. */
  Sheet splitAtBlanks() {
    List<Line> split = new ArrayList<>();
    for (Line line : lines) {
      boolean single = line.texts().stream().skip(1).allMatch(String::isEmpty);
      split.add(
          single
              ? new Line(line.row(), List.of(line.text(0).split("\\s+", -1)), new BitSet())
              : line);
    }
    return new Sheet(name, label, separator, split);
  }

  /**
   * The rows below {@code last} under new headings, without the columns whose heading is empty.
   * Marks for "not available" become empty cells, and the open age 110+ becomes 110. A file without
   * a decimal comma is as its publisher wrote it, whatever decimal mark the bundle states.
   */
  Sheet below(Line last, List<String> headings) {
    return below(last, headings, separator != ';');
  }

  /**
   * The same for counts of lives, where 1.642 can be a thousand times what a publisher would mean.
   * Unless commas separate the cells, the decimal mark is settled as in any other table.
   */
  Sheet countsBelow(Line last, List<String> headings) {
    return below(last, headings, separator == ',');
  }

  private Sheet below(Line last, List<String> headings, boolean mayBeOriginal) {
    List<Line> rows = lines.stream().filter(line -> line.row() > last.row()).toList();
    boolean original =
        mayBeOriginal
            && rows.stream()
                .flatMap(line -> line.texts().stream())
                .noneMatch(text -> COMMA_NUMBER.matcher(text).matches());
    int[] kept =
        IntStream.range(0, headings.size()).filter(i -> !headings.get(i).isEmpty()).toArray();
    List<Line> result = new ArrayList<>();
    result.add(
        new Line(last.row(), IntStream.of(kept).mapToObj(headings::get).toList(), new BitSet()));
    for (Line line : rows) {
      requireShape(line, headings.size(), kept[kept.length - 1]);
      List<String> texts = new ArrayList<>();
      BitSet stored = new BitSet();
      for (int column : kept) {
        stored.set(texts.size(), original || line.stored().get(column));
        texts.add(plain(line.text(column)));
      }
      if (!texts.stream().allMatch(String::isEmpty)) {
        result.add(new Line(line.row(), texts, stored));
      }
    }
    return new Sheet(name, label, separator, result);
  }

  private void requireShape(Line line, int width, int lastKept) {
    if (separator == 0) {
      return;
    }
    if (line.texts().size() <= lastKept) {
      throw new BadInput(place(line), "has fewer cells than there are headings");
    }
    if (!line.texts().stream().skip(width).allMatch(String::isEmpty)) {
      throw new BadInput(place(line), "has more cells than there are headings");
    }
  }

  private static String plain(String text) {
    if (OPEN_AGE.matcher(text).matches()) {
      return text.substring(0, text.length() - 1);
    }
    return NOT_AVAILABLE.contains(text) ? "" : text;
  }

  @Override
  public Cells cells() {
    return new Cursor();
  }

  private final class Cursor implements Cells {
    private int index = -1;

    @Override
    public boolean next() {
      if (index + 1 == lines.size()) {
        return false;
      }
      index++;
      return true;
    }

    @Override
    public int row() {
      return index < 0 ? 0 : lines.get(index).row();
    }

    @Override
    public int width() {
      return lines.get(index).texts().size();
    }

    @Override
    public String text(int column) {
      return lines.get(index).text(column);
    }

    @Override
    public boolean isNumber(int column) {
      return lines.get(index).stored().get(column);
    }

    @Override
    public char separator() {
      return separator;
    }

    @Override
    public void close() {}
  }
}
