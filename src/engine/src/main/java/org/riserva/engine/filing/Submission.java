package org.riserva.engine.filing;

import java.time.LocalDate;
import java.util.List;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.taxonomy.EntryPoint;

/**
 * One module's templates, validated and ready to be written.
 *
 * @param rules how many were run, counting one for each row or column that it is repeated over
 */
public record Submission(
    Sheets sheets,
    String lei,
    LocalDate date,
    String currency,
    boolean resubmission,
    List<Context> contexts,
    List<Finding> findings,
    List<Replacement> replacements,
    int rules) {

  /** A computed cell that the bundle has replaced, with the values as a reader sees them. */
  public record Replacement(
      String cell, String computed, String supplied, String reason, String place) {}

  /** Whether nothing is missing, and no rule that blocks has failed. */
  public boolean ready() {
    return findings.stream().noneMatch(Finding::blocks);
  }

  public EntryPoint module() {
    return sheets.module();
  }
}
