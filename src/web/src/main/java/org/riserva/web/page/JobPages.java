package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Texts;
import org.riserva.service.job.JobView;
import org.riserva.service.job.Jobs;
import org.riserva.web.http.Addresses;
import org.riserva.web.view.View;

/** A replay or a comparison: its progress, and then at the same address its outcome. */
@Path("jobs")
@Produces(View.HTML)
@RequestScoped
public class JobPages {
  @Inject Caller caller;
  @Inject Forms forms;
  @Inject RunViews views;
  @Inject Jobs jobs;

  @POST
  @Path("replays")
  public Response replay(@FormParam("run") @Nullable Long run) {
    return follow(jobs.replay(caller, Texts.required("The run", run)));
  }

  @POST
  @Path("comparisons")
  public Response compare(
      @FormParam("earlier") @Nullable Long earlier, @FormParam("later") @Nullable Long later) {
    return forms.attempt(
        () -> views.comparing(earlier, later),
        () ->
            follow(
                jobs.compare(
                    caller,
                    Texts.required("The earlier run", earlier),
                    Texts.required("The later run", later))));
  }

  @GET
  @Path("{job}")
  public View show(@PathParam("job") String id) {
    JobView job = jobs.get(caller, id);
    if (job.replay() != null) {
      return views.of("files", job.runId()).with("check", job.replay());
    }
    if (job.comparison() != null) {
      return views.comparing(job.runId(), job.otherRunId()).with("comparison", job.comparison());
    }
    return new View("job").with("job", job);
  }

  @POST
  @Path("{job}/cancellation")
  public Response cancel(@PathParam("job") String id) {
    return forms.attempt(() -> show(id), () -> follow(jobs.cancel(caller, id)));
  }

  private static Response follow(JobView job) {
    return Addresses.seeOther("/jobs/" + job.id());
  }
}
