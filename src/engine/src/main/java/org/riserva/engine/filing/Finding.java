package org.riserva.engine.filing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.sheet.Cell;

/**
 * Something that is wrong with a submission, or that it lacks.
 *
 * @param rule its number, or empty where no rule found it
 * @param left the figure on the rule's left side, if it compares figures
 * @param fix the input to look at
 */
public record Finding(
    Severity severity,
    String rule,
    String message,
    List<Cell> cells,
    @Nullable Double left,
    @Nullable Double right,
    String fix) {

  /** How much it matters. Only a warning leaves the submission ready. */
  public enum Severity {
    MISSING,
    BLOCKING,
    WARNING
  }

  static Finding of(Severity severity, String message, String fix, Cell... cells) {
    return new Finding(severity, "", message, List.of(cells), null, null, fix);
  }

  public boolean blocks() {
    return severity != Severity.WARNING;
  }

  /** On one line, with both sides and the input. */
  @Override
  public String toString() {
    return (rule.isEmpty() ? "" : rule + ": ")
        + message
        + (fix.isEmpty() ? "" : " See " + fix + ".");
  }
}
