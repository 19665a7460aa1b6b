package org.riserva.report.filing;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.filing.Submission;

/**
 * A run's submissions as the filing page shows them. It is stored as {@code filing.json}, so
 * components may be added but never renamed.
 */
public record FilingForms(List<Instance> instances) {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  /**
   * One XBRL file.
   *
   * @param module qrs, qes, ars or aes
   * @param rules how many validation rules were run
   */
  public record Instance(
      String file,
      String title,
      String taxonomy,
      String module,
      boolean ready,
      boolean resubmission,
      int rules,
      List<Fault> findings,
      List<Submission.Replacement> replacements,
      List<Origin> sources,
      List<Template> templates) {}

  /**
   * Something that fails or is missing.
   *
   * @param severity missing, blocking or warning
   * @param templates those in which its cells are marked
   */
  public record Fault(
      String severity,
      String rule,
      String message,
      List<String> cells,
      @Nullable Double left,
      @Nullable Double right,
      String fix,
      List<String> templates) {}

  /**
   * Where cells came from.
   *
   * @param kind computed, stated, default, derived or supplied
   * @param section the report's section that explains them, or empty
   */
  public record Origin(String kind, String text, String section) {}

  /** A template that is filed, or that lacks a cell. */
  public record Template(String code, String title, List<Grid> tables) {}

  /**
   * One table of a template.
   *
   * @param linesLeftOut of a long list, which keeps its first lines and those with a finding
   */
  public record Grid(String title, List<Heading> columns, List<GridRow> rows, int linesLeftOut) {}

  /** A column. */
  public record Heading(String code, String label, boolean numeric) {}

  /**
   * A row, or a line of a list.
   *
   * @param place the file and row that a line came from, or empty
   * @param cells one for each column; null where the form has none
   */
  public record GridRow(
      String code, String label, int depth, String place, List<@Nullable Slot> cells) {}

  /**
   * A cell.
   *
   * @param text empty if it is not reported
   * @param source its place among the instance's sources
   * @param findings their places among the instance's findings
   */
  public record Slot(String text, int source, List<Integer> findings) {}

  /** Leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    MAPPER.writeValue(out, this);
  }

  public static FilingForms read(InputStream in) throws IOException {
    return MAPPER.readValue(in, FilingForms.class);
  }
}
