package org.riserva.web.login;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.web.http.ClientLine;

/** Lets a request's resource inject its {@link Caller}. */
@Dependent
public class Callers {
  @Produces
  static Caller current(HttpServletRequest request) {
    Principal principal = request.getUserPrincipal();
    if (principal == null) {
      throw new Refusal(
          Refusal.Reason.UNAUTHENTICATED, "Log in with Basic authentication or a bearer token.");
    }
    return new Caller(principal.getName(), ClientLine.of(request));
  }
}
