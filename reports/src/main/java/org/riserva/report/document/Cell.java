package org.riserva.report.document;

import org.jspecify.annotations.Nullable;

/**
 * A table's text or figure. Figures keep their full precision, and a null one was not computed.
 *
 * @param decimals the places to show; a scaled amount takes them from the document's scale
 */
public record Cell(Kind kind, @Nullable String text, @Nullable Double value, int decimals) {

  /** A cell that does not apply to its row. */
  public static final Cell EMPTY = text("");

  /** Stands in for a figure that was not computed. */
  public static final String NOT_COMPUTED = "n/c";

  /** How a cell is read and shown. */
  public enum Kind {
    TEXT,
    /** A hash or another string that is read character by character. */
    CODE,
    /** The text of a check that held. */
    PASS,
    /** The text of a check that did not. */
    FAIL,
    /** Money in units of the currency, shown in the document's scale. */
    AMOUNT,
    /** A figure shown as it is: a count, a factor, or money that must not be scaled. */
    NUMBER,
    /** A fraction shown in hundredths. */
    PERCENT;

    public boolean numeric() {
      return this == AMOUNT || this == NUMBER || this == PERCENT;
    }
  }

  public Cell {
    if (value != null && !Double.isFinite(value)) {
      throw new IllegalArgumentException("A report cannot show the figure " + value);
    }
  }

  public static Cell text(String text) {
    return new Cell(Kind.TEXT, text, null, 0);
  }

  public static Cell code(String text) {
    return new Cell(Kind.CODE, text, null, 0);
  }

  /** The outcome of a check, in words, since colour alone does not reach every reader. */
  public static Cell check(boolean held, String text) {
    return new Cell(held ? Kind.PASS : Kind.FAIL, text, null, 0);
  }

  public static Cell amount(@Nullable Double value) {
    return new Cell(Kind.AMOUNT, null, value, 2);
  }

  public static Cell number(@Nullable Double value, int decimals) {
    return new Cell(Kind.NUMBER, null, value, decimals);
  }

  public static Cell count(long value) {
    return number((double) value, 0);
  }

  /** Shows 0.035 as 3.50% at two decimals. */
  public static Cell percent(@Nullable Double fraction, int decimals) {
    return new Cell(Kind.PERCENT, null, fraction, decimals);
  }

  /** The cell as a reader sees it. */
  public String display(Scale scale) {
    if (!kind.numeric()) {
      return text == null ? "" : text;
    }
    if (value == null) {
      return NOT_COMPUTED;
    }
    return switch (kind) {
      case AMOUNT -> scale.format(value);
      case PERCENT -> Figures.percent(value, decimals);
      default -> Figures.number(value, decimals);
    };
  }
}
