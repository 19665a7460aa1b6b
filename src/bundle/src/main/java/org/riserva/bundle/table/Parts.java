package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column.Kind;

/**
 * Gathers the parts of one table: its numbered files or sheets, and the further sheets of its own
 * workbook. A filled sheet that does not continue the table is named in a warning.
 */
final class Parts {
  private static final int COMPARED_ROWS = 1_000;

  private final Table table;
  private final Mapping mapping;
  private final Problems problems;
  private final List<Header> headers = new ArrayList<>();

  private Parts(Table table, Mapping mapping, Problems problems) {
    this.table = table;
    this.mapping = mapping;
    this.problems = problems;
  }

  /**
   * The header of each part, in the order of reading.
   *
   * @throws BadInput if one of the sources is not this table
   */
  static List<Header> of(Table table, List<Grid> sources, Mapping mapping, Problems problems) {
    Parts parts = new Parts(table, mapping, problems);
    sources.forEach(parts::addSource);
    return parts.headers;
  }

  private void addSource(Grid source) {
    Header header =
        headers.isEmpty()
            ? Header.find(table, source, mapping)
            : continuation(source).orElseGet(() -> Header.find(table, source, mapping));
    add(header);
    if (source instanceof BundleFile file && file.isWorkbook()) {
      for (Grid sheet : file.sheets()) {
        if (!sheet.label().equals(header.grid().label())
            && !mapping.skips(sheet)
            && sheet.isFilled()
            && !Prose.is(sheet.name(), sheet)) {
          addSheet(sheet, header.grid());
        }
      }
    }
  }

  private void addSheet(Grid sheet, Grid first) {
    Place place = Place.of(sheet.label());
    Optional<Header> header = continuation(sheet);
    if (header.isEmpty()) {
      problems.warn(place, "does not continue the table " + table.name() + " and was not read");
      return;
    }
    PartName name = PartName.of(sheet.name());
    boolean numbered = name.number() != PartName.NONE;
    if (add(header.get()) && !numbered && header.get().countRows(1) > 0) {
      problems.warn(
          place,
          "was read as more rows of the table %s; confirm that by a name such as %s, or let the mapping skip it"
              .formatted(table.name(), Names.quote(PartName.of(first.name()).stem() + " 2")));
    }
  }

  private boolean add(Header header) {
    if (!headers.isEmpty() && repeatsEarlierRows(header)) {
      problems.warn(
          Place.of(header.grid().label()),
          "mostly repeats rows of the table %s, so it was taken for another version and not read"
              .formatted(table.name()));
      return false;
    }
    if (!headers.isEmpty()) {
      warnOfOtherColumns(header, headers.get(0));
      warnOfOtherColumns(headers.get(0), header);
    }
    return headers.add(header);
  }

  private void warnOfOtherColumns(Header part, Header other) {
    List<String> lacking =
        other.names().stream()
            .filter(name -> !name.isEmpty() && !part.names().contains(name))
            .toList();
    if (!lacking.isEmpty()) {
      problems.warn(
          part.place(),
          "lacks "
              + Names.list(lacking)
              + ", which another part of the table has, so they count as empty");
    }
  }

  /**
   * The grid under its own headings or, if it starts with a row of data, under the first part's.
   */
  private Optional<Header> continuation(Grid grid) {
    Optional<Header> own = new Problems().attempt(() -> Header.find(table, grid, mapping));
    if (own.filter(header -> header.matches() > 1 && header.missing().isEmpty()).isPresent()) {
      return own;
    }
    Header first = headers.get(0);
    return grid.readings().stream()
        .map(reading -> new Header(first.table(), reading, 0, first.headings(), first.names()))
        .filter(this::startsWithData)
        .findFirst();
  }

  private boolean startsWithData(Header header) {
    try (Cells cells = header.rows()) {
      return cells.next() && new TableReader(header, mapping, problems).looksLikeData(cells);
    } catch (BadInput e) {
      // A file is malformed under the wrong separator.
      return false;
    }
  }

  /** Whether it is a copy, or the same table at another date, which must not count twice. */
  private boolean repeatsEarlierRows(Header header) {
    Set<String> earlier = new HashSet<>();
    List.of(headers.get(0), headers.get(headers.size() - 1))
        .forEach(part -> earlier.addAll(identities(part)));
    List<String> own = identities(header);
    return 2 * own.stream().filter(earlier::contains).count() > own.size();
  }

  /** For each of the first rows, the required cells that say what it is about. */
  private List<String> identities(Header header) {
    List<Slot> slots =
        header.slots(mapping).stream()
            .filter(slot -> slot.position >= 0 && slot.column.isRequired())
            .filter(slot -> slot.column.kind() != Kind.AMOUNT && slot.column.kind() != Kind.RATE)
            .toList();
    List<String> identities = new ArrayList<>();
    try (Cells cells = header.rows()) {
      while (!slots.isEmpty() && identities.size() < COMPARED_ROWS && cells.next()) {
        identities.add(
            slots.stream()
                .map(slot -> cells.text(slot.position))
                .collect(Collectors.joining("\t")));
      }
    }
    return identities;
  }
}
