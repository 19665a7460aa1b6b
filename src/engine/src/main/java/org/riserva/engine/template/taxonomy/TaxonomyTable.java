package org.riserva.engine.template.taxonomy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the tables of the taxonomies, which are constants in the engine's jar. */
public final class TaxonomyTable {
  private TaxonomyTable() {}

  /**
   * One line of a table, whose fields are separated by tabs. Empty ones at its end are left off.
   */
  public record Entry(List<String> fields) {
    public String at(int place) {
      return place < fields.size() ? fields.get(place) : "";
    }

    /** A field that lists several things with spaces between. */
    public List<String> listAt(int place) {
      return at(place).isEmpty() ? List.of() : List.of(at(place).split(" ", -1));
    }
  }

  /** The lines of a table such as {@code 2.8.2/cells}, without its comments. */
  public static List<Entry> read(String name) {
    try (InputStream in = TaxonomyTable.class.getResourceAsStream(name + ".tsv")) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> new Entry(List.of(line.split("\t", -1))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
