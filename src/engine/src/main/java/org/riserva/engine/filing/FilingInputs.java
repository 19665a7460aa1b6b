package org.riserva.engine.filing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.template.taxonomy.Taxonomy;

/**
 * What a filing needs beyond the close's own inputs. A value is a double, a date, a text or the
 * name of a member.
 *
 * @param yearEnd the last end of a financial year that is not after the valuation date
 * @param ecb whether to file the variants with the ECB's additions
 * @param statements the cells of S.01.02 that the insurer states, by their rows
 * @param tariffs those that have policies
 * @param assets by their names
 * @param inputs where the bundle would give a cell, such as "S.06.02 C0290", in words
 */
public record FilingInputs(
    Taxonomy taxonomy,
    String lei,
    LocalDate yearEnd,
    boolean ecb,
    boolean resubmission,
    Map<String, Object> statements,
    List<Tariff> tariffs,
    Map<String, Described> assets,
    Map<String, String> inputs,
    List<Supplied> cells) {

  /**
   * What a row of assets says beyond its valuation.
   *
   * @param cells by their columns in S.06.02, or for a derivative in S.08.01
   */
  public record Described(String place, Map<String, Object> cells) {}

  /**
   * A cell from elsewhere.
   *
   * @param line the name of a line of a list, or empty
   * @param value null to leave a computed cell empty
   * @param reason why it replaces a computed cell, or empty
   * @param modules the codes of those that it is for
   */
  public record Supplied(
      String template,
      String line,
      String row,
      String column,
      @Nullable Object value,
      String reason,
      String place,
      Set<String> modules) {}

  /** The same, marked as replacing one that was sent before. */
  public FilingInputs resubmitted() {
    return new FilingInputs(
        taxonomy, lei, yearEnd, ecb, true, statements, tariffs, assets, inputs, cells);
  }
}
