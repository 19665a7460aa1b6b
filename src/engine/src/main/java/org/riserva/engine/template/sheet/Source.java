package org.riserva.engine.template.sheet;

/**
 * Where a cell's value came from or, while it is empty, where it would.
 *
 * @param text for a reader, such as "column isin of assets"
 * @param section the id of the report's section that explains a computed figure, or empty
 */
public record Source(Kind kind, String text, String section) {
  /** That of a cell which nothing fills. */
  public static final Source NONE = new Source(Kind.SUPPLIED, "the table cells", "");

  /** How a value came about. */
  public enum Kind {
    /** By the close. Only a reason replaces it. */
    COMPUTED,
    /** Copied from a table of the bundle. Only a reason replaces it. */
    STATED,
    /** What holds unless the insurer says otherwise. */
    DEFAULT,
    /** From other cells of the submission. */
    DERIVED,
    /** From the table of cells. */
    SUPPLIED
  }

  public static Source computed(String text, String section) {
    return new Source(Kind.COMPUTED, text, section);
  }

  public static Source stated(String text) {
    return new Source(Kind.STATED, text, "");
  }

  public static Source byDefault(String text) {
    return new Source(Kind.DEFAULT, text, "");
  }

  public static Source derived(String text) {
    return new Source(Kind.DERIVED, text, "");
  }

  public static Source supplied(String text) {
    return new Source(Kind.SUPPLIED, text, "");
  }
}
