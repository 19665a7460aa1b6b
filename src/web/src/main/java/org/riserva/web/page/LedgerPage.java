package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Caller;
import org.riserva.service.audit.Audits;
import org.riserva.service.entity.Entities;
import org.riserva.web.http.Entered;
import org.riserva.web.http.PageChoice;
import org.riserva.web.view.View;

/** The ledger, and the audit of the archive against it. */
@Path("ledger")
@Produces(View.HTML)
@RequestScoped
public class LedgerPage {
  @Inject Caller caller;
  @Inject HttpServletRequest request;
  @Inject Forms forms;
  @Inject Audits audits;
  @Inject Entities entities;

  @GET
  public View show(@QueryParam("entityId") @Nullable Long entityId, @BeanParam PageChoice page) {
    return new View("ledger")
        .with("entries", audits.ledger(caller, entityId, page.paging()))
        .with("entities", entities.list(caller));
  }

  @POST
  @Path("verification")
  public Response verify() throws IOException {
    String checkpoint = Entered.textPart(request, "checkpoint");
    Supplier<View> ledger = () -> show(null, new PageChoice());
    return forms.attempt(
        ledger,
        () -> ledger.get().with("audit", audits.verifyLedger(caller, checkpoint)).status(200));
  }
}
