package org.riserva.web.page;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.file.AlteredFileException;
import org.riserva.archive.run.RunQuery;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Paging;
import org.riserva.service.analysis.Analyses;
import org.riserva.service.run.Filings;
import org.riserva.service.run.RunView;
import org.riserva.service.run.Runs;
import org.riserva.web.view.View;

/**
 * Starts each page of a run with what their common frame shows: the run and its report's contents.
 */
@Dependent
class RunViews {
  @Inject Caller caller;
  @Inject Runs runs;
  @Inject Analyses analyses;
  @Inject Filings filings;

  View of(String template, long id) {
    RunView run = runs.get(caller, id);
    return new View(template)
        .with("run", run)
        .with(
            "document",
            run.status().hasResults() ? readable(() -> analyses.report(caller, id)) : null)
        .with(
            "filed", run.status().hasResults() ? readable(() -> filings.filed(caller, id)) : null);
  }

  /** The page that compares two runs, with those that have been chosen. */
  View comparing(@Nullable Long earlier, @Nullable Long later) {
    return new View("compare")
        .with("choices", choices(earlier, later))
        .with("earlier", earlier)
        .with("later", later);
  }

  /** The newest runs, and the chosen ones however old they are. */
  private List<RunView> choices(@Nullable Long earlier, @Nullable Long later) {
    return Stream.concat(
            runs.search(caller, RunQuery.ALL, new Paging(1, Paging.LARGEST)).items().stream(),
            Stream.of(earlier, later).filter(Objects::nonNull).map(id -> runs.get(caller, id)))
        .filter(run -> run.status().hasResults())
        .distinct()
        .sorted(
            Comparator.comparing(RunView::entity)
                .thenComparing(
                    Comparator.comparing(RunView::valuationDate)
                        .thenComparing(RunView::id)
                        .reversed()))
        .toList();
  }

  /** A damaged file must not hide the page on which an auditor finds out what is damaged. */
  private static <T> @Nullable T readable(Supplier<@Nullable T> file) {
    try {
      return file.get();
    } catch (AlteredFileException e) {
      return null;
    }
  }
}
