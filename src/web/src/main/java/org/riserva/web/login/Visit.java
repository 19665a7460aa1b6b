package org.riserva.web.login;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import org.riserva.service.access.Caller;
import org.riserva.service.people.Logins;

/** What the server remembers of one browser between requests. */
@Dependent
public class Visit {
  private static final String TICKET = "ticket";
  private static final String FORM_TOKEN = "formToken";
  private static final String NOTICE = "notice";
  private static final int TOKEN_BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final HttpServletRequest request;

  /** The stamp changes with the password, which so ends every session opened before. */
  private record Ticket(String user, String stamp) implements Serializable {}

  @Inject
  public Visit(HttpServletRequest request) {
    this.request = request;
  }

  /** Starts a new session, so that an identifier known before the login is worth nothing after. */
  public void logIn(Caller caller, Logins logins) {
    logOut();
    logins.stamp(caller.name()).ifPresent(stamp -> keep(TICKET, new Ticket(caller.name(), stamp)));
  }

  /** Forgets everything. */
  public void logOut() {
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.invalidate();
    }
  }

  Optional<Caller> user(Logins logins) {
    return kept(TICKET, Ticket.class)
        .filter(ticket -> logins.stamp(ticket.user()).equals(Optional.of(ticket.stamp())))
        .map(ticket -> new Caller(ticket.user()));
  }

  /** The secret that this browser's forms carry, and that another site cannot know. */
  public String formToken() {
    return kept(FORM_TOKEN, String.class)
        .orElseGet(
            () -> {
              byte[] secret = new byte[TOKEN_BYTES];
              RANDOM.nextBytes(secret);
              String token = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
              keep(FORM_TOKEN, token);
              return token;
            });
  }

  boolean isFormToken(String given) {
    return kept(FORM_TOKEN, String.class)
        .filter(token -> MessageDigest.isEqual(token.getBytes(UTF_8), given.getBytes(UTF_8)))
        .isPresent();
  }

  /** Leaves a line for the next page, such as that a change was saved. */
  public void announce(String notice) {
    keep(NOTICE, notice);
  }

  /** The line left by {@link #announce}, once. */
  public Optional<String> takeNotice() {
    Optional<String> notice = kept(NOTICE, String.class);
    forget(NOTICE);
    return notice;
  }

  /** Keeps a value until it is replaced or forgotten, or the session ends. */
  public void keep(String name, Serializable value) {
    request.getSession().setAttribute(name, value);
  }

  /** Reads what {@link #keep} was given. */
  public <T> Optional<T> kept(String name, Class<T> type) {
    return Optional.ofNullable(request.getSession(false))
        .map(session -> session.getAttribute(name))
        .map(type::cast);
  }

  /** Drops a kept value, if there is one. */
  public void forget(String name) {
    Optional.ofNullable(request.getSession(false))
        .ifPresent(session -> session.removeAttribute(name));
  }
}
