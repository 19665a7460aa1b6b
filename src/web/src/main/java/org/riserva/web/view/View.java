package org.riserva.web.view;

import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page to be shown: the name of its template under {@code WEB-INF/pages}, and what it reads. */
public final class View {
  /** The media type of every page. */
  public static final String HTML = "text/html;charset=UTF-8";

  private final String template;
  private final Map<String, Object> model = new HashMap<>();

  public View(String template) {
    this.template = template;
  }

  /** Adds a value. To the template, null is the same as none. */
  public View with(String name, @Nullable Object value) {
    if (value != null) {
      model.put(name, value);
    }
    return this;
  }

  /** This page as a reply. */
  public Response status(int status) {
    return Response.status(status).type(HTML).entity(this).build();
  }

  String template() {
    return template;
  }

  Map<String, Object> model() {
    return model;
  }
}
