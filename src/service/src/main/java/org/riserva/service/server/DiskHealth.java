package org.riserva.service.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Up while no disk is full. The route is open, so the cause names no path. */
@Readiness
@ApplicationScoped
public class DiskHealth implements HealthCheck {
  @Inject private Vitals vitals;

  @Override
  public HealthCheckResponse call() {
    Optional<String> trouble = vitals.diskTrouble();
    HealthCheckResponseBuilder reply = HealthCheckResponse.named("disk").status(trouble.isEmpty());
    return trouble.map(cause -> reply.withData("cause", cause)).orElse(reply).build();
  }
}
