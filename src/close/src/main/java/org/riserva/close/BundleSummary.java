package org.riserva.close;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Problem;

/** What a bundle holds. One with problems has nothing else but its warnings. */
public record BundleSummary(
    @Nullable String entity,
    @Nullable LocalDate valuationDate,
    @Nullable String currency,
    long policies,
    int tariffs,
    List<File> files,
    List<Problem> problems,
    List<Problem> warnings,
    @Nullable Forecast forecast) {

  /** An input, with its size in bytes. */
  public record File(String name, long size, String sha256) {}

  public BundleSummary {
    files = List.copyOf(files);
    problems = List.copyOf(problems);
    warnings = List.copyOf(warnings);
  }

  /** Whether the bundle can be valued, given the heap that its forecast names. */
  public boolean ok() {
    return problems.isEmpty();
  }
}
