package org.riserva.report.document;

/** Plain text, never markup: it may quote what a user wrote. */
public record Text(Role role, String text) implements Block {

  /** What the text is for, which decides its look. */
  public enum Role {
    /** A heading inside a section. */
    HEADING,
    PARAGRAPH,
    /** One item of a list; consecutive items form the list. */
    BULLET,
    /** Small print, usually under a table. */
    NOTE,
    /** Something that the reader must not miss. */
    WARNING,
    /** Commands, with their line breaks kept. */
    CODE,
    /** Why figures are missing. */
    NOT_COMPUTED
  }
}
