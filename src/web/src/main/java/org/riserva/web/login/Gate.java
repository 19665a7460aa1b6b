package org.riserva.web.login;

import jakarta.annotation.Priority;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.Set;
import org.riserva.service.access.Refusal;
import org.riserva.web.http.Addresses;
import org.riserva.web.http.Entered;

/**
 * Lets a request reach its route only with a login, unless the route's class is marked {@link
 * PermitAll}, and lets it change something only if no other site can have caused it.
 */
@Provider
@ApplicationScoped
@Priority(Priorities.AUTHENTICATION)
public class Gate implements ContainerRequestFilter {
  private static final String TOKEN_FIELD = "csrf";
  private static final Set<String> READING =
      Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

  @Inject HttpServletRequest request;
  @Inject Visit visit;
  @Context ResourceInfo route;

  @Override
  public void filter(ContainerRequestContext context) throws IOException {
    Class<?> resource = route.getResourceClass();
    if (resource == null || !resource.isAnnotationPresent(PermitAll.class)) {
      requireLogin();
    }
    if (!READING.contains(context.getMethod())) {
      requireIntent(context);
    }
  }

  private void requireLogin() {
    if (request.getAttribute(LoginMechanism.FAILURE) instanceof RuntimeException failure) {
      throw failure;
    }
    Callers.current(request);
  }

  private void requireIntent(ContainerRequestContext context) throws IOException {
    // A browser also repeats Basic credentials unasked, so the API needs this check too.
    String site = context.getHeaderString("Sec-Fetch-Site");
    if (site != null && !site.equals("same-origin") && !site.equals("none")) {
      throw Refusal.forbidden("A page of another site cannot change anything here.");
    }
    if (Addresses.isApi(request)) {
      if (context.getHeaderString(HttpHeaders.AUTHORIZATION) == null) {
        throw new Refusal(
            Refusal.Reason.UNAUTHENTICATED,
            "Changes through the API need Basic authentication or a bearer token.");
      }
    } else if (!visit.isFormToken(formToken(context))) {
      throw request.getUserPrincipal() == null
          ? new Refusal(Refusal.Reason.UNAUTHENTICATED, "The login form has expired.")
          : Refusal.forbidden("This form has expired. Go back, reload the page and send it again.");
    }
  }

  private String formToken(ContainerRequestContext context) throws IOException {
    if (!MediaType.MULTIPART_FORM_DATA_TYPE.isCompatible(context.getMediaType())) {
      return Entered.readForm(context).getOrDefault(TOKEN_FIELD, "");
    }
    // Reading parts puts them on the disk, which a stranger must not be able to cause.
    requireLogin();
    return Entered.textPart(request, TOKEN_FIELD);
  }
}
