package org.riserva.service.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Up while the archive can be read. The route is open, so the answer says no more than that. */
@Readiness
@ApplicationScoped
public class DatabaseHealth implements HealthCheck {
  @Inject private Vitals vitals;

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("database").status(vitals.databaseIsUp()).build();
  }
}
