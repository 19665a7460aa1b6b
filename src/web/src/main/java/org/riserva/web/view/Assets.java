package org.riserva.web.view;

import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** The style sheet and scripts. The login page needs them, so they are open. */
@Path("assets")
@PermitAll
@RequestScoped
public class Assets {
  @Inject ServletContext application;

  /** A file under {@code assets}. The pattern admits no dot in a folder's name. */
  @GET
  @Path("{name: ([a-z]+/)?[a-z][a-z.]*\\.(css|js|svg)}")
  public Response get(@PathParam("name") String name, @Context Request request) throws IOException {
    byte[] content;
    try (InputStream in = application.getResourceAsStream("/assets/" + name)) {
      if (in == null) {
        throw new NotFoundException();
      }
      content = in.readAllBytes();
    }
    var tag = new EntityTag(content.length + "-" + Integer.toHexString(Arrays.hashCode(content)));
    Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
    return (unchanged != null
            ? unchanged
            : Response.ok(content, application.getMimeType(name) + ";charset=UTF-8"))
        .tag(tag)
        .header(HttpHeaders.CACHE_CONTROL, "no-cache")
        .build();
  }
}
