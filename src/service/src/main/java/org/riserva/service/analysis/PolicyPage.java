package org.riserva.service.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Page;

/** Rows of a run's {@code policies.csv}, with the names of the columns that hold figures. */
public record PolicyPage(List<String> columns, Page<Row> rows) {
  /** One policy. A figure that was not computed is null. */
  public record Row(String policy, String tariff, List<@Nullable Double> figures) {}
}
