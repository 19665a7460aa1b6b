package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.riserva.service.access.Caller;
import org.riserva.service.people.UserView;
import org.riserva.service.people.Users;
import org.riserva.web.openapi.Operation;

/** The caller's own account. */
@Path("api/account")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AccountApi {
  @Inject Caller caller;
  @Inject Users users;

  /** The present password is asked for even from a caller who holds a token. */
  public record PasswordChange(String current, String replacement) {}

  @GET
  @Operation("Shows the caller and their roles.")
  public UserView get() {
    return users.me(caller);
  }

  @PUT
  @Path("password")
  @Operation("Changes the caller's password, which ends their sessions in browsers.")
  public void changePassword(PasswordChange change) {
    users.changePassword(caller, change.current(), change.replacement());
  }
}
