package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/**
 * The row that names a table's columns: of the first rows under every reading of the file, the one
 * with the most known names.
 *
 * @param grid the reading of the file under which it was found
 * @param row 0 for a part of a table that has no headings of its own
 * @param headings the row's cells
 * @param names for each cell, our name for the column; empty if it is none of ours
 */
record Header(Table table, Grid grid, int row, List<String> headings, List<String> names) {
  private static final int SEARCHED_ROWS = 50;

  /**
   * Finds the header.
   *
   * @throws BadInput if no row names any of the table's columns
   */
  static Header find(Table table, Grid source, Mapping mapping) {
    Map<String, String> known = mapping.headings(table);
    Header best = null;
    BadInput damage = null;
    String firstCell = "";
    for (Grid reading : source.readings()) {
      try (Cells cells = reading.cells()) {
        for (int i = 0; i < SEARCHED_ROWS && cells.next(); i++) {
          firstCell = firstCell.isEmpty() ? String.join(" ", texts(cells)).trim() : firstCell;
          Header candidate = of(table, reading, cells, known);
          if (candidate.matches() > (best == null ? 0 : best.matches())) {
            best = candidate;
          }
        }
      } catch (BadInput e) {
        damage = damage == null ? e : damage;
      }
      if (best != null && best.matches() > 1 && best.missing().isEmpty()) {
        break;
      }
    }
    if (best == null) {
      throw notFound(table, source, damage, firstCell);
    }
    return table.hasFamilies() ? best.withMembers(mapping) : best;
  }

  /**
   * Adds the columns of the table's families. They play no part in finding the header, since a row
   * of figures could pass for them.
   */
  private Header withMembers(Mapping mapping) {
    Map<String, Column<?>> members = new LinkedHashMap<>();
    List<String> all = new ArrayList<>(names);
    for (int i = 0; i < all.size(); i++) {
      Column<?> member = mapping.member(table, headings.get(i)).orElse(null);
      if (member != null) {
        all.set(i, member.name());
        members.putIfAbsent(member.name(), member);
      }
    }
    return new Header(table.with(List.copyOf(members.values())), grid, row, headings, all);
  }

  private static BadInput notFound(
      Table table, Grid source, @Nullable BadInput damage, String start) {
    if (damage != null) {
      return damage;
    }
    return new BadInput(
        Place.of(source.label()),
        start.isEmpty()
            ? "is empty"
            : "has no row of headings: it starts with "
                + Names.quote(start)
                + ", and its columns should be among "
                + String.join(", ", table.columnNames())
                + ". A mapping table can translate other names");
  }

  private static Header of(Table table, Grid grid, Cells cells, Map<String, String> known) {
    List<String> headings = table.hasFamilies() ? rejoined(cells) : texts(cells);
    List<String> names =
        headings.stream().map(text -> known.getOrDefault(Names.key(text), "")).toList();
    return new Header(table, grid, cells.row(), headings, names);
  }

  private static List<String> texts(Cells cells) {
    return IntStream.range(0, cells.width()).mapToObj(cells::text).toList();
  }

  /** Mends headings such as ZCB(Govt, 10, 3), which generators write without quotation marks. */
  private static List<String> rejoined(Cells cells) {
    List<String> headings = new ArrayList<>();
    long open = 0;
    for (String text : texts(cells)) {
      if (open > 0) {
        headings.add(headings.remove(headings.size() - 1) + cells.separator() + " " + text);
      } else {
        headings.add(text);
      }
      long opened = text.chars().filter(c -> c == '(' || c == '[').count();
      open = Math.max(0, open + opened - text.chars().filter(c -> c == ')' || c == ']').count());
    }
    return open > 0 || cells.separator() == 0 ? texts(cells) : headings;
  }

  long matches() {
    return names.stream().filter(name -> !name.isEmpty()).distinct().count();
  }

  List<String> missing() {
    return table.columns().stream()
        .filter(column -> column.isRequired() && !names.contains(column.name()))
        .filter(column -> standIns(column).stream().noneMatch(names::contains))
        .map(Column::name)
        .toList();
  }

  private List<String> standIns(Column<?> column) {
    return table.columns().stream().filter(c -> c.standsInFor(column)).map(Column::name).toList();
  }

  Place place() {
    return new Place(grid.label(), row);
  }

  /** Opens a cursor just above the first row of data. */
  Cells rows() {
    Cells cells = grid.cells();
    boolean more = true;
    while (more && cells.row() < row) {
      more = cells.next();
    }
    return cells;
  }

  /** The rows of data, counted no further than {@code atMost} and with none of them kept. */
  long countRows(long atMost) {
    try (Cells cells = rows()) {
      return cells.skip(atMost);
    }
  }

  List<Slot> slots(Mapping mapping) {
    List<Slot> slots = new ArrayList<>();
    for (Column<?> column : table.columns()) {
      int position = names.indexOf(column.name());
      String heading = position < 0 ? "" : headings.get(position);
      slots.add(new Slot(column, slots.size(), position, heading, mapping.codes(table, column)));
    }
    for (Slot slot : slots) {
      for (Slot standIn : slots) {
        if (standIn.position >= 0 && standIn.column.standsInFor(slot.column)) {
          slot.standIns.add(standIn);
          standIn.replacedPosition = slot.position;
        }
      }
    }
    return List.copyOf(slots);
  }

  /** Reports columns that are missing, repeated or unknown. */
  void check(Mapping mapping, Problems problems) {
    List<String> unknown = new ArrayList<>();
    List<String> absent = new ArrayList<>(table.columnNames());
    absent.removeAll(names);
    for (int i = 0; i < names.size(); i++) {
      String heading = headings.get(i);
      if (!names.get(i).isEmpty() && names.indexOf(names.get(i)) < i) {
        problems.refuse(place(), "the column " + names.get(i) + " appears twice");
      } else if (names.get(i).isEmpty() && !heading.isEmpty() && !mapping.ignores(table, heading)) {
        unknown.add(heading);
        problems.warn(
            place(),
            "the column "
                + Names.quote(heading)
                + " is unknown and was not read"
                + Names.suggestion(heading, absent));
      }
    }
    for (String name : missing()) {
      String nearest =
          Names.nearest(name, unknown)
              .map(heading -> "; if it is " + Names.quote(heading) + ", rename or map that column")
              .orElse("");
      problems.refuse(place(), "the column " + name + " is missing" + nearest);
    }
  }
}
