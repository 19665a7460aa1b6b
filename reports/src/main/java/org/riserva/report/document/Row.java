package org.riserva.report.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a table.
 *
 * @param indent the depth of the first cell in a tree, from 0
 * @param key what the row stands for, so that a page can link to it
 */
public record Row(Style style, int indent, @Nullable Key key, List<Cell> cells) {

  /** The row's part in its table. */
  public enum Style {
    PLAIN,
    /** A caption for the rows below; only its first cell is filled. */
    GROUP,
    SUBTOTAL,
    TOTAL
  }

  /** Names a thing in the run, such as the tariff "E4". */
  public record Key(String kind, String value) {
    public static final String TARIFF = "tariff";

    /** The value is the id of the section that breaks the row's figure down. */
    public static final String SECTION = "section";
  }

  public Row {
    cells = List.copyOf(cells);
  }

  public static Row of(String label, Cell... cells) {
    return of(label, List.of(cells));
  }

  public static Row of(String label, List<Cell> cells) {
    List<Cell> all = new ArrayList<>();
    all.add(Cell.text(label));
    all.addAll(cells);
    return new Row(Style.PLAIN, 0, null, all);
  }

  /** A row labelled with a tariff, from which pages lead on to its policies. */
  public static Row tariff(String tariff, Cell... cells) {
    return of(tariff, cells).keyed(Key.TARIFF, tariff);
  }

  public Row styled(Style newStyle) {
    return new Row(newStyle, indent, key, cells);
  }

  public Row indented(int depth) {
    return new Row(style, depth, key, cells);
  }

  /** Leads to the section that breaks this row's figure down. */
  public Row detailedIn(String section) {
    return keyed(Key.SECTION, section);
  }

  private Row keyed(String kind, String value) {
    return new Row(style, indent, new Key(kind, value), cells);
  }
}
