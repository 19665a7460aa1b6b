package org.riserva.web.page;

import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.people.Logins;
import org.riserva.web.http.Addresses;
import org.riserva.web.login.Visit;
import org.riserva.web.view.View;

/** The login form. */
@Path("login")
@Produces(View.HTML)
@PermitAll
@RequestScoped
public class LoginPage {
  @Inject HttpServletRequest request;
  @Inject Logins logins;
  @Inject Visit visit;
  @Inject Forms forms;

  @GET
  public View show() {
    return new View("login");
  }

  @POST
  public Response logIn(
      @FormParam("name") @DefaultValue("") String name,
      @FormParam("password") @DefaultValue("") String password,
      @FormParam("next") @Nullable String next) {
    return forms.attempt(
        this::show,
        () -> {
          Caller caller =
              logins
                  .byPassword(name, password, request.getRemoteAddr())
                  .orElseThrow(() -> Refusal.invalid("The user name or the password is wrong."));
          visit.logIn(caller, logins);
          return Addresses.seeOther(next);
        });
  }
}
