package org.riserva.web.failure;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger.Level;
import java.net.URLEncoder;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.riserva.archive.file.AlteredFileException;
import org.riserva.service.access.Refusal;
import org.riserva.service.installation.Disks;
import org.riserva.web.http.Addresses;
import org.riserva.web.view.View;

/**
 * The last stop of every exception. What the user cannot mend goes to the log, under a reference.
 */
@Provider
@ApplicationScoped
public class Failures implements ExceptionMapper<Throwable> {
  private static final int RETRY_SECONDS = 15;
  private static final System.Logger LOG = System.getLogger(Failures.class.getName());

  @Inject HttpServletRequest request;
  @Inject Disks disks;

  @Override
  public Response toResponse(Throwable failure) {
    ProblemDetails problem = describe(failure);
    // A download that a user clicked is an API route, but its reader is still a person.
    boolean person =
        !Addresses.isApi(request) || "navigate".equals(request.getHeader("Sec-Fetch-Mode"));
    boolean stranger = problem.status() == Response.Status.UNAUTHORIZED.getStatusCode();
    if (stranger && person && request.getHeader(HttpHeaders.AUTHORIZATION) == null) {
      return toLogin();
    }
    Response.ResponseBuilder reply =
        person
            ? Response.fromResponse(
                new View("error").with("problem", problem).status(problem.status()))
            : Response.status(problem.status()).type(ProblemDetails.MEDIA_TYPE).entity(problem);
    if (stranger) {
      reply.header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Riserva\", charset=\"UTF-8\"");
    }
    if (problem.status() == Response.Status.SERVICE_UNAVAILABLE.getStatusCode()) {
      reply.header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
    }
    if (failure instanceof WebApplicationException routing) {
      reply.header(HttpHeaders.ALLOW, routing.getResponse().getHeaderString(HttpHeaders.ALLOW));
    }
    return reply.build();
  }

  private Response toLogin() {
    if (!request.getMethod().equals(HttpMethod.GET)) {
      return Addresses.seeOther("/login?expired=true");
    }
    String query = request.getQueryString();
    String wanted = request.getRequestURI() + (query == null ? "" : "?" + query);
    return Addresses.seeOther(
        wanted.equals("/") ? "/login" : "/login?next=" + URLEncoder.encode(wanted, UTF_8));
  }

  private ProblemDetails describe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return ProblemDetails.of(refusal);
      }
      if (cause instanceof CancellationException) {
        LOG.log(Level.INFO, "Stopped working on " + request.getRequestURI() + ": its client left");
        return ProblemDetails.of(400, "The client closed its side of the connection.", List.of());
      }
      if (cause instanceof AlteredFileException) {
        LOG.log(Level.ERROR, "An altered file was asked for at " + request.getRequestURI(), cause);
        return ProblemDetails.of(
            500,
            "A stored file no longer has the hash that it was archived with, so it is withheld. Verify the run.",
            List.of());
      }
    }
    if (failure instanceof WebApplicationException routing
        && routing.getResponse().getStatus() < 500) {
      int status = routing.getResponse().getStatus();
      String detail =
          switch (status) {
            case 404 -> "There is nothing at this address.";
            case 405 -> "This address does not take " + request.getMethod() + " requests.";
            case 406 -> "This address does not answer in a type that the Accept header lists.";
            default -> "The request is not in a form that this address reads.";
          };
      return ProblemDetails.of(status, detail, List.of());
    }
    String reference = UUID.randomUUID().toString();
    LOG.log(
        Level.ERROR,
        "Fault " + reference + " in " + request.getMethod() + " " + request.getRequestURI(),
        failure);
    String where = "under the reference " + reference + ".";
    return disks
        .explain(failure)
        .map(outage -> ProblemDetails.of(outage, "The server's log has more " + where))
        .orElseGet(
            () ->
                ProblemDetails.of(
                    500,
                    "The server could not complete the request. Its log has the cause " + where,
                    List.of()));
  }
}
