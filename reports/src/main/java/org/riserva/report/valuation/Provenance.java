package org.riserva.report.valuation;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's figures came from. None of this is in the results, which stay the same when a
 * bundle is saved again in another form.
 *
 * @param rowsRead of the policies table
 * @param sumInsuredRead the sum of count times sum insured, as the reader found it
 * @param warnings those of the results, and after them the notes that change no figure
 * @param mark the caution of a what-if run
 */
public record Provenance(
    List<File> inputs,
    List<File> outputs,
    long rowsRead,
    BigDecimal sumInsuredRead,
    List<Control> controls,
    List<String> warnings,
    String ruleSet,
    @Nullable String mark) {

  /** A file, with its size in bytes. */
  public record File(String name, long size, String sha256) {}

  /** A total from the source system beside that of the extract. */
  public record Control(String name, BigDecimal expected, BigDecimal found) {}
}
