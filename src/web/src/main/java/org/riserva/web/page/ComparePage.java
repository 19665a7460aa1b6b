package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Caller;
import org.riserva.service.analysis.Analyses;
import org.riserva.web.view.View;

/** Two runs side by side, with the movement between them. */
@Path("compare")
@Produces(View.HTML)
@RequestScoped
public class ComparePage {
  @Inject Caller caller;
  @Inject Forms forms;
  @Inject RunViews views;
  @Inject Analyses analyses;

  @GET
  public Response show(
      @QueryParam("earlier") @Nullable Long earlier, @QueryParam("later") @Nullable Long later) {
    View form = views.comparing(earlier, later);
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
}
