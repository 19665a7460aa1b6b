package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Texts;
import org.riserva.service.job.JobView;
import org.riserva.service.job.Jobs;
import org.riserva.web.openapi.Operation;

/** Replays and comparisons for clients that do not wait for them. */
@Path("api/jobs")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class JobsApi {
  @Inject Caller caller;
  @Inject Jobs jobs;

  /** The run to replay. */
  public record NewReplay(@Nullable Long runId) {}

  /** The runs to compare, in either order. */
  public record NewComparison(@Nullable Long runId, @Nullable Long otherRunId) {}

  @POST
  @Path("replays")
  @Operation(value = "Queues the replay of a run as a job.", status = 202, reply = JobView.class)
  public Response replay(NewReplay order) {
    return queued(jobs.replay(caller, Texts.required("runId", order.runId())));
  }

  @POST
  @Path("comparisons")
  @Operation(
      value = "Queues the comparison of two runs of one entity as a job.",
      status = 202,
      reply = JobView.class)
  public Response compare(NewComparison order) {
    return queued(
        jobs.compare(
            caller,
            Texts.required("runId", order.runId()),
            Texts.required("otherRunId", order.otherRunId())));
  }

  @GET
  @Path("{job}")
  @Operation("Shows a job of yours: its progress, and in the end its outcome.")
  public JobView get(@PathParam("job") String id) {
    return jobs.get(caller, id);
  }

  @POST
  @Path("{job}/cancellation")
  @Operation("Cancels a job of yours that is queued or running.")
  public JobView cancel(@PathParam("job") String id) {
    return jobs.cancel(caller, id);
  }

  private static Response queued(JobView job) {
    return Response.accepted(job).location(URI.create("/api/jobs/" + job.id())).build();
  }
}
