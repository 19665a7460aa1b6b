package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.starter.StarterWorkbook;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.bundle.BundleView;
import org.riserva.service.bundle.Bundles;
import org.riserva.service.bundle.ChangesView;
import org.riserva.service.bundle.Preview;
import org.riserva.web.http.Attachments;
import org.riserva.web.http.PageChoice;
import org.riserva.web.openapi.Operation;

/** Bundles: the input of one entity at one date. */
@Path("api/bundles")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class BundlesApi {
  @Inject Caller caller;
  @Inject Bundles bundles;

  @POST
  @Operation(
      value = "Checks and archives a zip or a workbook, sent as the body. For preparers.",
      status = 201,
      reply = BundleView.class)
  public Response submit(@QueryParam("fileName") @Nullable String fileName, InputStream body) {
    BundleView bundle = bundles.submit(caller, body, fileName);
    return Response.created(URI.create("/api/bundles/" + bundle.id())).entity(bundle).build();
  }

  @POST
  @Path("preview")
  @Operation(
      "Checks a zip or a workbook and shows what it would change, keeping nothing. For preparers.")
  public Preview preview(InputStream body) {
    return bundles.preview(caller, body);
  }

  @GET
  @Operation("Lists bundles, newest first.")
  public Page<BundleView> list(
      @QueryParam("entityId") @Nullable Long entityId, @BeanParam PageChoice page) {
    return bundles.list(caller, entityId, page.paging());
  }

  @GET
  @Path("starter.xlsx")
  @Produces(MediaType.WILDCARD)
  @Operation("Downloads a workbook with every table, to be filled in.")
  public Response starter() {
    return Attachments.of("starter.xlsx", StarterWorkbook::write);
  }

  @GET
  @Path("{id}")
  @Operation("Shows a bundle, with its warnings.")
  public BundleView get(@PathParam("id") long id) {
    return bundles.get(caller, id);
  }

  @GET
  @Path("{id}/changes")
  @Operation("Shows what changed since the entity's bundle before.")
  public ChangesView changes(@PathParam("id") long id) {
    return bundles.changes(caller, id);
  }

  @GET
  @Path("{id}/content")
  @Produces(MediaType.WILDCARD)
  @Operation("Downloads a bundle exactly as it was submitted.")
  public Response download(@PathParam("id") long id) {
    return Attachments.of(bundles.download(caller, id));
  }
}
