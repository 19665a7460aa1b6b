package org.riserva.web.openapi;

import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.riserva.web.http.Json;

/** Serves the description of the API. It holds no data, so it is open. */
@Path("openapi")
@PermitAll
@RequestScoped
public class OpenApi {
  /** The description in JSON, which readers of YAML take too. */
  @GET
  public Response get(@Context Configuration application) throws IOException {
    return Response.ok(
            Json.write(Description.of(application.getClasses())), MediaType.APPLICATION_JSON)
        .build();
  }
}
