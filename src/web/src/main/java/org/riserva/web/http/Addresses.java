package org.riserva.web.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two halves of the application's addresses, and the ways between pages. */
public final class Addresses {
  /** A path on this host. Browsers read a second slash or a backslash as the start of another. */
  private static final Pattern LOCAL = Pattern.compile("/(?!/)[A-Za-z0-9/._~%?&=+@:,*-]*");

  private Addresses() {}

  /** Whether a request is a program's, to be answered in JSON. */
  public static boolean isApi(HttpServletRequest request) {
    String path = request.getPathInfo();
    return path != null && (path.equals("/api") || path.startsWith("/api/"));
  }

  /** Sends the browser on to a page of this application, or to the first if given anything else. */
  public static Response seeOther(@Nullable String path) {
    return Response.status(Response.Status.SEE_OTHER)
        .header(HttpHeaders.LOCATION, path != null && LOCAL.matcher(path).matches() ? path : "/")
        .build();
  }
}
