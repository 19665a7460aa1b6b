package org.riserva.service.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.riserva.archive.Archive;

/** Up while the archive can be read. The route is open, so the answer says no more than that. */
@Readiness
@ApplicationScoped
public class DatabaseHealth implements HealthCheck {
  @Inject private Archive archive;

  @Override
  public HealthCheckResponse call() {
    try {
      archive.read(transaction -> transaction.ledger().latest());
      return HealthCheckResponse.up("database");
    } catch (RuntimeException e) {
      return HealthCheckResponse.down("database");
    }
  }
}
