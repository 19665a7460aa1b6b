package org.riserva.web.page;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.close.WhatIf;
import org.riserva.service.access.Caller;
import org.riserva.service.audit.Audits;
import org.riserva.service.run.Runs;
import org.riserva.service.run.SignOff;
import org.riserva.service.run.WhatIfs;
import org.riserva.web.http.Addresses;
import org.riserva.web.view.View;

/** What people do with a run: cancel it, vary it, sign it off and check it. */
@Path("runs")
@Produces(View.HTML)
@RequestScoped
public class RunActions {
  @Inject Caller caller;
  @Inject RunViews views;
  @Inject Forms forms;
  @Inject Runs runs;
  @Inject SignOff signOff;
  @Inject WhatIfs whatIfs;
  @Inject Audits audits;

  @POST
  @Path("{id}/cancellation")
  public Response cancel(@PathParam("id") long id) {
    return forms.attempt(
        () -> views.of("run", id),
        () -> Addresses.seeOther("/runs/" + runs.cancel(caller, id).id()));
  }

  @GET
  @Path("{id}/sign-off")
  public View signOff(@PathParam("id") long id) {
    return views.of("sign-off", id);
  }

  @POST
  @Path("{id}/approval")
  public Response approve(
      @PathParam("id") long id,
      @FormParam("comment") @Nullable String comment,
      @FormParam("reason") @Nullable String reason) {
    return forms.attempt(
        () -> signOff(id),
        () -> {
          signOff.approve(caller, id, comment, reason);
          return forms.done("You have approved this run.", "/runs/" + id + "/sign-off");
        });
  }

  @POST
  @Path("{id}/rejection")
  public Response reject(@PathParam("id") long id, @FormParam("comment") @Nullable String comment) {
    return forms.attempt(
        () -> signOff(id),
        () -> {
          signOff.reject(caller, id, comment);
          return forms.done("You have rejected this run.", "/runs/" + id + "/sign-off");
        });
  }

  @GET
  @Path("{id}/what-if")
  public View whatIf(@PathParam("id") long id) {
    return views.of("what-if", id).with("choices", WhatIf.CHOICES);
  }

  @POST
  @Path("{id}/what-if")
  public Response startWhatIf(@PathParam("id") long id, MultivaluedMap<String, String> fields) {
    Map<String, String> changes = new TreeMap<>();
    WhatIf.CHOICES.forEach(
        choice -> changes.put(choice.key(), requireNonNullElse(fields.getFirst(choice.key()), "")));
    return forms.attempt(
        () -> whatIf(id),
        () -> Addresses.seeOther("/runs/" + whatIfs.start(caller, id, changes).id()));
  }

  @GET
  @Path("{id}/files")
  public View files(@PathParam("id") long id) {
    return views.of("files", id);
  }

  @POST
  @Path("{id}/verification")
  public View verify(@PathParam("id") long id) {
    return files(id).with("check", audits.verify(caller, id));
  }

  @POST
  @Path("{id}/replay")
  public View replay(@PathParam("id") long id) {
    return files(id).with("check", audits.replay(caller, id));
  }
}
