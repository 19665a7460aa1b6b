package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import org.riserva.archive.entity.Schedule;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.entity.Entities;
import org.riserva.service.entity.EntityView;
import org.riserva.service.overview.Overview;
import org.riserva.service.overview.Overviews;
import org.riserva.web.http.PageChoice;
import org.riserva.web.openapi.Operation;

/** Reporting entities, their schedules and where each stands. */
@Path("api/entities")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class EntitiesApi {
  @Inject Caller caller;
  @Inject Entities entities;
  @Inject Overviews overviews;

  /** The name, as the entity's bundles spell it. */
  public record NewEntity(String name) {}

  @GET
  @Operation("Lists the entities for which the caller has a role.")
  public Page<EntityView> list(@BeanParam PageChoice page) {
    return page.of(entities.list(caller));
  }

  @GET
  @Path("overview")
  @Operation(
      "Shows each entity's latest figures and their trend, and what is late, failed or waiting for the caller.")
  public Page<Overview> overview(@BeanParam PageChoice page) {
    return page.of(overviews.of(caller));
  }

  @POST
  @Operation(
      value = "Adds an entity that closes each quarter. For administrators of all entities.",
      status = 201,
      reply = EntityView.class)
  public Response create(NewEntity entity) {
    EntityView created = entities.create(caller, entity.name());
    return Response.created(URI.create("/api/entities/" + created.id())).entity(created).build();
  }

  @GET
  @Path("{id}")
  @Operation("Shows an entity, with its schedule and next closes.")
  public EntityView get(@PathParam("id") long id) {
    return entities.get(caller, id);
  }

  @PUT
  @Path("{id}/schedule")
  @Operation("Replaces an entity's schedule. For its administrators.")
  public EntityView reschedule(@PathParam("id") long id, Schedule schedule) {
    return entities.reschedule(caller, id, schedule);
  }
}
