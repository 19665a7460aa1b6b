package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.riserva.service.access.Caller;
import org.riserva.service.audit.Audits;
import org.riserva.web.http.Attachments;
import org.riserva.web.openapi.Operation;

/** A copy of the whole archive, taken while the server runs. */
@Path("api/backup")
@RequestScoped
public class BackupApi {
  @Inject Caller caller;
  @Inject Audits audits;

  @GET
  @Operation("Downloads the whole archive as a zip. For administrators of all entities.")
  public Response download() {
    return Attachments.of("backup.zip", out -> audits.backup(caller, out));
  }
}
