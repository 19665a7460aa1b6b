package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.access.Refusal;
import org.riserva.service.run.RunView;
import org.riserva.service.run.Runs;
import org.riserva.service.run.SignOff;
import org.riserva.service.run.WhatIfs;
import org.riserva.web.http.PageChoice;
import org.riserva.web.http.RunChoice;
import org.riserva.web.openapi.Operation;

/** Runs, from the queue to their sign-off. */
@Path("api/runs")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RunsApi {
  @Inject Caller caller;
  @Inject Runs runs;
  @Inject SignOff signOff;
  @Inject WhatIfs whatIfs;

  /** The bundle to value, under either name; with neither, the newest that the caller may run. */
  public record NewRun(@Nullable Long bundleId, @Nullable Long bundle) {
    public NewRun {
      if (bundleId != null && bundle != null && !bundleId.equals(bundle)) {
        throw Refusal.invalid("bundleId and bundle name different bundles.");
      }
    }
  }

  /** Assumptions to change, by name. */
  public record NewWhatIf(Map<String, String> changes) {}

  /** The reason is needed if the date has an approved run already, which this one then restates. */
  public record Approval(@Nullable String comment, @Nullable String restatementReason) {}

  /** Why a run is not accepted. */
  public record Rejection(String comment) {}

  @POST
  @Operation(
      value =
          "Queues a run of a bundle. A repeated idempotency key returns the run that it started. For preparers.",
      status = 202,
      reply = RunView.class)
  public Response start(@HeaderParam("Idempotency-Key") @Nullable String key, NewRun run) {
    return queued(runs.start(caller, run.bundleId() == null ? run.bundle() : run.bundleId(), key));
  }

  @GET
  @Operation(
      "Searches the runs, newest first. The text is part of a name or a comment, or a file's SHA-256.")
  public Page<RunView> list(@BeanParam RunChoice choice, @BeanParam PageChoice page) {
    return runs.search(caller, choice.query(), page.paging());
  }

  @GET
  @Path("{id}")
  @Operation("Shows a run: its status, progress, headline figures, sign-off and files.")
  public RunView get(@PathParam("id") long id) {
    return runs.get(caller, id);
  }

  @POST
  @Path("{id}/cancellation")
  @Operation("Cancels a run that is queued or running. For preparers.")
  public RunView cancel(@PathParam("id") long id) {
    return runs.cancel(caller, id);
  }

  @POST
  @Path("{id}/approval")
  @Operation("Approves a completed run. For approvers who neither submitted nor started it.")
  public RunView approve(@PathParam("id") long id, Approval approval) {
    return signOff.approve(caller, id, approval.comment(), approval.restatementReason());
  }

  @POST
  @Path("{id}/rejection")
  @Operation("Rejects a completed run. For approvers.")
  public RunView reject(@PathParam("id") long id, Rejection rejection) {
    return signOff.reject(caller, id, rejection.comment());
  }

  @POST
  @Path("{id}/what-ifs")
  @Operation(
      value = "Queues a run with changed assumptions, which cannot be approved. For preparers.",
      status = 202,
      reply = RunView.class)
  public Response whatIf(@PathParam("id") long id, NewWhatIf whatIf) {
    return queued(whatIfs.start(caller, id, whatIf.changes()));
  }

  private static Response queued(RunView run) {
    return Response.accepted(run).location(URI.create("/api/runs/" + run.id())).build();
  }
}
