package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.people.IssuedToken;
import org.riserva.service.people.TokenView;
import org.riserva.service.people.Tokens;
import org.riserva.web.http.PageChoice;
import org.riserva.web.openapi.Operation;

/** Tokens, with which a program acts as a user. */
@Path("api/tokens")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class TokensApi {
  @Inject Caller caller;
  @Inject Tokens tokens;

  /** What the token is for. */
  public record NewToken(String label) {}

  @GET
  @Operation("Lists the caller's tokens; for an administrator of all entities, everyone's.")
  public Page<TokenView> list(@BeanParam PageChoice page) {
    return page.of(tokens.list(caller));
  }

  @POST
  @Operation(
      value = "Issues a token for the caller. Its secret is shown this once.",
      status = 201,
      reply = IssuedToken.class)
  public Response issue(NewToken token) {
    return Response.status(Response.Status.CREATED)
        .entity(tokens.issue(caller, token.label()))
        .build();
  }

  @DELETE
  @Path("{id}")
  @Operation("Revokes a token.")
  public void revoke(@PathParam("id") long id) {
    tokens.revoke(caller, id);
  }
}
