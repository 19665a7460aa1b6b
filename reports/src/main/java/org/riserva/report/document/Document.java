package org.riserva.report.document;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A whole report. It is stored with each run as {@code report.json} (see {@link DocumentJson}), so
 * components may be added but never renamed.
 *
 * @param date the valuation date, as yyyy-mm-dd
 * @param scale the unit in which tables and charts show amounts
 * @param mark a caution for every page, such as that of a what-if run
 */
public record Document(
    String title,
    String entity,
    String date,
    String currency,
    Scale scale,
    @Nullable String mark,
    List<Section> sections) {

  public Document {
    sections = List.copyOf(sections);
    if (sections.stream().map(Section::id).distinct().count() != sections.size()) {
      throw new IllegalArgumentException("Two sections of a report share an id");
    }
  }

  /** Finds a section by its stable id. */
  public Optional<Section> section(String id) {
    return sections.stream().filter(section -> section.id().equals(id)).findFirst();
  }

  /** Names the unit of scaled amounts, such as "EUR thousand". */
  public String amountUnit() {
    return scale.label(currency);
  }
}
