package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.people.Role;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.people.UserView;
import org.riserva.service.people.Users;
import org.riserva.web.http.PageChoice;
import org.riserva.web.openapi.Operation;

/** Users and their roles. */
@Path("api/users")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class UsersApi {
  @Inject Caller caller;
  @Inject Users users;

  /** A user, who starts without roles. */
  public record NewUser(String name, @Nullable String email, String password) {}

  /** A user who is not active cannot log in, and neither can their tokens. */
  public record UserChange(@Nullable String email, boolean active) {}

  /** A password that an administrator sets. */
  public record NewPassword(String password) {}

  /** A role for one entity, or without one for every entity. */
  public record NewGrant(Role role, @Nullable Long entityId) {}

  @GET
  @Operation("Lists the users. For administrators.")
  public Page<UserView> list(@BeanParam PageChoice page) {
    return page.of(users.list(caller));
  }

  @POST
  @Operation(
      value = "Adds a user. For administrators of all entities.",
      status = 201,
      reply = UserView.class)
  public Response create(NewUser user) {
    return Response.status(Response.Status.CREATED)
        .entity(users.create(caller, user.name(), user.email(), user.password()))
        .build();
  }

  @PUT
  @Path("{name}")
  @Operation(
      "Sets a user's mail address, and enables or disables them. For administrators of all entities.")
  public UserView update(@PathParam("name") String name, UserChange change) {
    return users.update(caller, name, change.email(), change.active());
  }

  @PUT
  @Path("{name}/password")
  @Operation("Sets a user's password and revokes their tokens. For administrators of all entities.")
  public void resetPassword(@PathParam("name") String name, NewPassword replacement) {
    users.resetPassword(caller, name, replacement.password());
  }

  @POST
  @Path("{name}/grants")
  @Operation(
      "Grants a role for an entity, or without entityId for every entity. For its administrators.")
  public UserView grant(@PathParam("name") String name, NewGrant grant) {
    return users.grant(caller, name, grant.role(), grant.entityId());
  }

  @DELETE
  @Path("{name}/grants/{role}")
  @Operation("Takes back a role as it was granted. For the entity's administrators.")
  public UserView revoke(
      @PathParam("name") String name,
      @PathParam("role") Role role,
      @QueryParam("entityId") @Nullable Long entityId) {
    return users.revoke(caller, name, role, entityId);
  }
}
