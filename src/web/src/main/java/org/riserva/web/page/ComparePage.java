package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.run.RunQuery;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Paging;
import org.riserva.service.analysis.Analyses;
import org.riserva.service.run.RunView;
import org.riserva.service.run.Runs;
import org.riserva.web.view.View;

/** Two runs side by side, with the movement between them. */
@Path("compare")
@Produces(View.HTML)
@RequestScoped
public class ComparePage {
  @Inject Caller caller;
  @Inject Forms forms;
  @Inject Runs runs;
  @Inject Analyses analyses;

  @GET
  public Response show(
      @QueryParam("earlier") @Nullable Long earlier, @QueryParam("later") @Nullable Long later) {
    View form = new View("compare").with("choices", choices(earlier, later));
    return forms.attempt(
        () -> form,
        () ->
            form.with(
                    "comparison",
                    earlier == null || later == null
                        ? null
                        : analyses.compare(caller, earlier, later))
                .status(200));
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
}
