package org.riserva.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.audit.AuditReport;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.audit.Audits;
import org.riserva.service.audit.LedgerView;
import org.riserva.web.http.Attachments;
import org.riserva.web.http.JsonBodies;
import org.riserva.web.http.PageChoice;
import org.riserva.web.openapi.Operation;

/** The ledger, and the archive that it vouches for. */
@Path("api/ledger")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class LedgerApi {
  @Inject Caller caller;
  @Inject Audits audits;

  /** The outcome of an audit, with the signer of the checkpoint if one was given. */
  public record LedgerCheck(
      boolean intact, long entries, long files, @Nullable String signer, List<String> findings) {}

  @GET
  @Operation("Lists the ledger's entries, newest first. For auditors and administrators.")
  public Page<LedgerView> list(
      @QueryParam("entityId") @Nullable Long entityId, @BeanParam PageChoice page) {
    return audits.ledger(caller, entityId, page.paging());
  }

  @GET
  @Path("checkpoint")
  @Operation(
      "Downloads the ledger's signed head, to be kept elsewhere. For auditors and administrators.")
  public Response checkpoint() {
    byte[] checkpoint = audits.checkpoint(caller).getBytes(UTF_8);
    return Attachments.of("checkpoint.json", out -> out.write(checkpoint));
  }

  @POST
  @Path("verification")
  @Operation(
      "Audits the ledger and every stored file, against a checkpoint if one is the body. For auditors and administrators of all entities.")
  public LedgerCheck verify(InputStream checkpoint) throws IOException {
    AuditReport report =
        audits.verifyLedger(caller, new String(JsonBodies.small(checkpoint), UTF_8));
    return new LedgerCheck(
        report.intact(), report.entries(), report.files(), report.signer(), report.findings());
  }
}
