package org.riserva.web.page;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.file.AlteredFileException;
import org.riserva.report.document.Document;
import org.riserva.service.access.Caller;
import org.riserva.service.analysis.Analyses;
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

  View of(String template, long id) {
    RunView run = runs.get(caller, id);
    return new View(template)
        .with("run", run)
        .with("document", run.status().hasResults() ? readable(id) : null);
  }

  /** A damaged report must not hide the page on which an auditor finds out what is damaged. */
  private @Nullable Document readable(long id) {
    try {
      return analyses.report(caller, id);
    } catch (AlteredFileException e) {
      return null;
    }
  }
}
