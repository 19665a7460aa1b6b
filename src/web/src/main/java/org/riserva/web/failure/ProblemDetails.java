package org.riserva.web.failure;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.riserva.bundle.problem.Problem;
import org.riserva.service.access.Refusal;
import org.riserva.service.installation.Outage;

/**
 * An error in the form of RFC 9457.
 *
 * @param problems a refused bundle's faults by file, row and cause; otherwise empty
 */
public record ProblemDetails(
    String type, String title, int status, String detail, List<Problem> problems) {
  /** The media type of the RFC. */
  public static final String MEDIA_TYPE = "application/problem+json";

  // Statuses that JAX-RS has no constant for.
  private static final int UNPROCESSABLE = 422;
  private static final int NO_ROOM = 507;

  /** Says why a use case refused. */
  public static ProblemDetails of(Refusal refusal) {
    int status =
        switch (refusal.reason()) {
          case INVALID -> 400;
          case UNAUTHENTICATED -> 401;
          case FORBIDDEN -> 403;
          case NOT_FOUND -> 404;
          case CONFLICT -> 409;
          case TOO_LARGE -> 413;
          case BAD_BUNDLE -> UNPROCESSABLE;
          case THROTTLED -> 429;
          case BUSY -> 503;
        };
    return of(status, String.valueOf(refusal.getMessage()), refusal.problems());
  }

  /** Names an outage, and where the log has more. */
  static ProblemDetails of(Outage outage, String more) {
    int status =
        switch (outage) {
          case DISK_FULL, DATABASE_DISK_FULL -> NO_ROOM;
          case OUT_OF_MEMORY -> 500;
          case ARCHIVE_LOCKED, DATABASE_READ_ONLY, DATABASE_AWAY -> 503;
        };
    return of(status, outage.message() + " " + more, List.of());
  }

  static ProblemDetails of(int status, String detail, List<Problem> problems) {
    String title =
        switch (status) {
          case UNPROCESSABLE -> "Unprocessable Content";
          case NO_ROOM -> "Insufficient Storage";
          default -> Response.status(status).build().getStatusInfo().getReasonPhrase();
        };
    return new ProblemDetails("about:blank", title, status, detail, problems);
  }
}
