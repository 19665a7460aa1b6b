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
import org.riserva.archive.people.Role;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.entity.Entities;
import org.riserva.service.people.Users;
import org.riserva.web.http.Values;
import org.riserva.web.view.View;

/** Administration of users and their roles. */
@Path("users")
@Produces(View.HTML)
@RequestScoped
public class UserPages {
  @Inject Caller caller;
  @Inject Forms forms;
  @Inject Users users;
  @Inject Entities entities;

  @GET
  public View list() {
    return new View("users").with("users", users.list(caller));
  }

  @POST
  public Response create(
      @FormParam("name") @Nullable String name,
      @FormParam("email") @Nullable String email,
      @FormParam("password") @Nullable String password) {
    return forms.attempt(
        this::list,
        () ->
            forms.done(
                "The user is added. Grant them a role.",
                "/users/" + users.create(caller, name, email, password).name()));
  }

  @GET
  @Path("{name}")
  public View show(@PathParam("name") String name) {
    return new View("user")
        .with(
            "user",
            users.list(caller).stream()
                .filter(user -> user.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("such user")))
        .with(
            "entities",
            entities.list(caller).stream()
                .filter(entity -> entity.myRoles().contains(Role.ADMINISTRATOR))
                .toList())
        .with("roles", Values.words(Role.class));
  }

  @POST
  @Path("{name}")
  public Response update(
      @PathParam("name") String name,
      @FormParam("email") @Nullable String email,
      @FormParam("active") boolean active) {
    return change(name, "The account is saved.", () -> users.update(caller, name, email, active));
  }

  @POST
  @Path("{name}/password")
  public Response resetPassword(
      @PathParam("name") String name, @FormParam("password") @Nullable String password) {
    return change(
        name,
        "The password is set, and the user’s tokens are revoked.",
        () -> users.resetPassword(caller, name, password));
  }

  @POST
  @Path("{name}/grants")
  public Response grant(
      @PathParam("name") String name,
      @FormParam("role") @Nullable Role role,
      @FormParam("entityId") @Nullable Long entityId) {
    return change(name, "The role is granted.", () -> users.grant(caller, name, role, entityId));
  }

  @POST
  @Path("{name}/revocations")
  public Response revoke(
      @PathParam("name") String name,
      @FormParam("role") @Nullable Role role,
      @FormParam("entityId") @Nullable Long entityId) {
    return change(
        name, "The role is taken back.", () -> users.revoke(caller, name, role, entityId));
  }

  private Response change(String name, String notice, Runnable change) {
    return forms.attempt(
        () -> show(name),
        () -> {
          change.run();
          return forms.done(notice, "/users/" + name);
        });
  }
}
