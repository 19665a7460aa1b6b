package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.people.Role;
import org.riserva.service.access.Caller;
import org.riserva.service.bundle.BundleView;
import org.riserva.service.bundle.Bundles;
import org.riserva.service.entity.Entities;
import org.riserva.service.run.Runs;
import org.riserva.web.http.Addresses;
import org.riserva.web.http.PageChoice;
import org.riserva.web.view.View;

/** The bundles in the archive. */
@Path("bundles")
@Produces(View.HTML)
@RequestScoped
public class BundlePages {
  @Inject Caller caller;
  @Inject Bundles bundles;
  @Inject Entities entities;
  @Inject Runs runs;

  @GET
  public View list(@QueryParam("entityId") @Nullable Long entityId, @BeanParam PageChoice page) {
    return new View("bundles")
        .with("bundles", bundles.list(caller, entityId, page.paging()))
        .with("entities", entities.list(caller));
  }

  @GET
  @Path("{id}")
  public View show(@PathParam("id") long id) {
    BundleView bundle = bundles.get(caller, id);
    return new View("bundle")
        .with("bundle", bundle)
        .with("changed", bundles.changes(caller, id))
        .with("mayRun", entities.get(caller, bundle.entityId()).myRoles().contains(Role.PREPARER))
        .with("key", UUID.randomUUID().toString());
  }

  /** The form's key makes a double click start one run. */
  @POST
  @Path("{id}/runs")
  public Response start(@PathParam("id") long id, @FormParam("key") @Nullable String key) {
    return Addresses.seeOther("/runs/" + runs.start(caller, id, key).id());
  }
}
