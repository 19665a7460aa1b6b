package org.riserva.bundle.table;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Limits;
import org.riserva.bundle.file.ReadAhead;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column.Kind;

/** One pass over the rows of one table. Every row is either handed on or reported. */
final class TableReader {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub-?)?(total[ei]?s?|totaux|totaal|sum|summe|somme|somma|suma|gesamt\\p{L}*)"
              + "([ :].*)?");

  /** With this many faults a file is the wrong one, or wrong throughout. */
  private static final int HOPELESS = 10 * Problems.LISTED_PER_FILE;

  private final Header header;
  private final Mapping mapping;
  private final Problems problems;
  private final List<Slot> slots;

  TableReader(Header header, Mapping mapping, Problems problems) {
    this.header = header;
    this.mapping = mapping;
    this.problems = problems;
    this.slots = header.slots(mapping);
  }

  /** Hands on each row, sound or not, beside its raw cells. */
  void read(Dialect dialect, int threads, BiConsumer<Row, Cells> visitor) {
    header.check(mapping, problems);
    String label = header.grid().label();
    Limits limit = header.table().rowLimit();
    if (limit != Limits.ROWS) {
      // Such a table is held in memory, so it is counted first. Cursors enforce the other limit.
      limit.check(countUndamagedRows(limit.most() + 1), label, 0);
    }
    Row row = new Row(header.table().columns(), label, problems);
    RowShapes shapes = new RowShapes(header, slots, problems);
    try (Cells cells = threads > 1 ? ReadAhead.of(header.grid().cells()) : header.grid().cells();
        CellReader reader = new CellReader(slots, header::rows, cells, dialect)) {
      skipTitles(cells);
      long before = problems.count();
      while (cells.next()) {
        if (problems.count() - before >= HOPELESS) {
          throw new BadInput(
              Place.of(label),
              "has so many problems that it was not checked from row " + cells.row() + " on");
        }

        row.start(cells.row());
        if (!refusedAsTotals(cells, row) && shapes.accept(cells)) {
          reader.read(cells, row);
          visitor.accept(row, cells);
        }
      }
      reader.finish(problems);
      shapes.finish(cells);
    }
  }

  /** Moves to the headings, and reports the rows above them that are no titles. */
  void skipTitles(Cells cells) {
    while (header.row() > 0 && cells.next() && cells.row() < header.row()) {
      Place place = new Place(header.grid().label(), cells.row());
      if (looksLikeData(cells)) {
        problems.refuse(place, "looks like a row of data, but is above the headings");
      } else if (Prose.hasFigures(cells)) {
        problems.note(place, "is above the headings, so it was taken for a title and not read");
      }
    }
  }

  private long countUndamagedRows(long atMost) {
    try {
      return header.countRows(atMost);
    } catch (BadInput e) {
      // The reading meets the same damage, after listing the faults in the rows above it.
      return 0;
    }
  }

  /** Whether a row is neither a title nor headings, but fits under those of the table. */
  boolean looksLikeData(Cells cells) {
    int typed = 0;
    for (Slot slot : slots) {
      String text = slot.position < 0 ? "" : cells.text(slot.position);
      if (text.isEmpty()
          ? slot.column.isRequired() && !slot.hasStandIn(cells)
          : !fits(slot, text)) {
        return false;
      }
      typed += text.isEmpty() || isText(slot) ? 0 : 1;
    }
    return typed > 0;
  }

  private static boolean isText(Slot slot) {
    return slot.column.kind() == Kind.TEXT || slot.column.kind() == Kind.NOTE;
  }

  private static boolean fits(Slot slot, String text) {
    return switch (slot.column.kind()) {
      case TEXT, NOTE -> true;
      case CHOICE -> slot.choose(slot.translate(text)) != null;
      case DATE -> new DateText().scan(text, false);
      case WHOLE, LARGE_WHOLE, NUMBER, AMOUNT, RATE -> new NumberText().scan(text, true);
    };
  }

  /** Refuses a row that says "Total" and lacks something that a row of data must have. */
  private boolean refusedAsTotals(Cells cells, Row row) {
    int first = 0;
    while (cells.text(first).isEmpty()) {
      first++;
    }
    String label = cells.text(first);
    if ("tTsSgG".indexOf(label.charAt(0)) < 0 || !TOTAL.matcher(label).matches()) {
      return false;
    }
    boolean complete =
        slots.stream()
            .filter(slot -> slot.column.isRequired() && slot.position >= 0)
            .filter(slot -> !slot.hasStandIn(cells))
            .allMatch(
                slot ->
                    !cells.text(slot.position).isEmpty() && fits(slot, cells.text(slot.position)));
    if (!complete) {
      row.refuse(Names.quote(label) + " looks like a totals row, not data; remove it");
    } else if (label.chars().allMatch(Character::isLetter)) {
      row.warn(Names.quote(label) + " was read as data; remove the row if it is a totals row");
    }
    return !complete;
  }
}
