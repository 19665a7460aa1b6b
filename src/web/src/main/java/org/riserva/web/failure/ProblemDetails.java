package org.riserva.web.failure;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.riserva.bundle.problem.Problem;
import org.riserva.service.access.Refusal;

/**
 * An error in the form of RFC 9457.
 *
 * @param problems a refused bundle's faults by file, row and cause; otherwise empty
 */
public record ProblemDetails(
    String type, String title, int status, String detail, List<Problem> problems) {
  /** The media type of the RFC. */
  public static final String MEDIA_TYPE = "application/problem+json";

  /** A status that JAX-RS has no constant for. */
  private static final int UNPROCESSABLE = 422;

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
        };
    return of(status, String.valueOf(refusal.getMessage()), refusal.problems());
  }

  static ProblemDetails of(int status, String detail, List<Problem> problems) {
    String title =
        status == UNPROCESSABLE
            ? "Unprocessable Content"
            : Response.status(status).build().getStatusInfo().getReasonPhrase();
    return new ProblemDetails("about:blank", title, status, detail, problems);
  }
}
