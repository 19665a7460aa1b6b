package org.riserva.service.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Up while the period-end job is being fired. */
@Readiness
@ApplicationScoped
public class SchedulerHealth implements HealthCheck {
  @Inject private Vitals vitals;

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("scheduler").status(vitals.schedulerIsUp()).build();
  }
}
