package org.riserva.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riserva.service.access.Refusal;
import org.riserva.service.installation.Outage;

/** What a user typed, kept so that a form can be shown again with it. */
public final class Entered {
  private static final String FIELDS = Entered.class.getName();
  private static final int MOST_BYTES = 1 << 18;

  private Entered() {}

  /** Reads a posted form, and leaves it to be read again by its route. */
  public static Map<String, String> readForm(ContainerRequestContext context) throws IOException {
    byte[] body = context.getEntityStream().readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      throw new Refusal(Refusal.Reason.TOO_LARGE, "The form holds too much text.");
    }
    context.setEntityStream(new ByteArrayInputStream(body));
    String form = new String(body, UTF_8);
    context.setProperty(FIELDS, form);
    return decode(form);
  }

  /** The fields of the posted form, or else of the query. */
  public static Map<String, String> in(HttpServletRequest request) {
    return decode(
        request.getAttribute(FIELDS) instanceof String form
            ? form
            : requireNonNullElse(request.getQueryString(), ""));
  }

  /** The parts of a form that holds files. */
  public static List<Part> parts(HttpServletRequest request) throws IOException {
    try {
      return List.copyOf(request.getParts());
    } catch (ServletException e) {
      if (Outage.behind(e).isPresent()) {
        throw new IOException(e);
      }
      throw Refusal.invalid("The upload did not arrive as a form with files.");
    } catch (IllegalStateException e) {
      throw new Refusal(Refusal.Reason.TOO_LARGE, "The upload is larger than a bundle may be.");
    }
  }

  /** A field of a form that holds files; empty if it is missing. */
  public static String textPart(HttpServletRequest request, String name) throws IOException {
    for (Part part : parts(request)) {
      if (name.equals(part.getName())) {
        try (InputStream in = part.getInputStream()) {
          return new String(in.readNBytes(MOST_BYTES), UTF_8);
        }
      }
    }
    return "";
  }

  private static Map<String, String> decode(String encoded) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String field : encoded.split("&", -1)) {
      String[] pair = field.split("=", 2);
      if (pair.length == 2) {
        try {
          fields.putIfAbsent(URLDecoder.decode(pair[0], UTF_8), URLDecoder.decode(pair[1], UTF_8));
        } catch (IllegalArgumentException e) {
          throw Refusal.invalid("The request holds a % that is not an escape.");
        }
      }
    }
    return fields;
  }
}
