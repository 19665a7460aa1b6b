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
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.people.IssuedToken;
import org.riserva.service.people.Logins;
import org.riserva.service.people.Tokens;
import org.riserva.service.people.Users;
import org.riserva.web.http.Addresses;
import org.riserva.web.login.Visit;
import org.riserva.web.view.View;

/** A user's own password, tokens and session. */
@Path("account")
@Produces(View.HTML)
@RequestScoped
public class AccountPage {
  @Inject Caller caller;
  @Inject Visit visit;
  @Inject Forms forms;
  @Inject Users users;
  @Inject Tokens tokens;
  @Inject Logins logins;

  @GET
  public View show() {
    return new View("account").with("tokens", tokens.list(caller));
  }

  @POST
  @Path("password")
  public Response changePassword(
      @FormParam("current") @Nullable String current,
      @FormParam("replacement") @Nullable String replacement,
      @FormParam("repeated") @Nullable String repeated) {
    return forms.attempt(
        this::show,
        () -> {
          if (!Objects.equals(replacement, repeated)) {
            throw Refusal.invalid("The two new passwords differ.");
          }
          users.changePassword(caller, current, replacement);
          visit.logIn(caller, logins);
          return forms.done(
              "Your password is changed, and your other sessions have ended.", "/account");
        });
  }

  /** The secret is shown in the reply itself, so that it is never kept, even in the session. */
  @POST
  @Path("tokens")
  public Response issueToken(@FormParam("label") @Nullable String label) {
    return forms.attempt(
        this::show,
        () -> {
          IssuedToken issued = tokens.issue(caller, label);
          return show().with("issued", issued).status(200);
        });
  }

  @POST
  @Path("tokens/{id}/revocation")
  public Response revokeToken(@PathParam("id") long id) {
    tokens.revoke(caller, id);
    return forms.done("The token is revoked.", "/account");
  }

  @POST
  @Path("logout")
  public Response logOut() {
    visit.logOut();
    return Addresses.seeOther("/login");
  }
}
