package org.riserva.web.login;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.people.Logins;

/**
 * Recognises a caller by Basic credentials, a bearer token, or the session that the login form
 * opened. It turns nobody away: {@link Gate} does, where the refusal can take the form that the
 * client reads.
 */
@ApplicationScoped
public class LoginMechanism implements HttpAuthenticationMechanism {
  /** The request attribute that says why credentials were not accepted. */
  static final String FAILURE = LoginMechanism.class.getName() + ".failure";

  @Inject Logins logins;

  @Override
  public AuthenticationStatus validateRequest(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
    Optional<Caller> caller;
    try {
      String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
      caller =
          authorization == null
              ? new Visit(request).user(logins)
              : Optional.of(byHeader(authorization, request.getRemoteAddr()));
    } catch (RuntimeException e) {
      request.setAttribute(FAILURE, e);
      caller = Optional.empty();
    }
    // No groups: roles are per entity, and the use cases read them afresh on each call.
    return caller.isEmpty()
        ? context.doNothing()
        : context.notifyContainerAboutLogin(caller.get().name(), Set.of());
  }

  private Caller byHeader(String authorization, String address) {
    String[] words = authorization.strip().split(" +", 2);
    String credentials = words.length == 2 ? words[1] : "";
    return switch (words[0].toLowerCase(Locale.ROOT)) {
      case "basic" ->
          byPassword(credentials, address)
              .orElseThrow(() -> refused("The user name or the password is wrong."));
      case "bearer" ->
          logins
              .byToken(credentials)
              .orElseThrow(() -> refused("The token is unknown or has been revoked."));
      default -> throw refused("Use Basic authentication or a bearer token.");
    };
  }

  private Optional<Caller> byPassword(String credentials, String address) {
    String[] pair;
    try {
      pair = new String(Base64.getDecoder().decode(credentials), UTF_8).split(":", 2);
    } catch (IllegalArgumentException e) {
      throw refused("The Basic credentials are not in Base64.");
    }
    return pair.length == 2 ? logins.byPassword(pair[0], pair[1], address) : Optional.empty();
  }

  private static Refusal refused(String message) {
    return new Refusal(Refusal.Reason.UNAUTHENTICATED, message);
  }
}
