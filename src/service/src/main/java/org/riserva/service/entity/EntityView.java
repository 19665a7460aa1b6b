package org.riserva.service.entity;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.entity.Schedule;
import org.riserva.archive.people.Role;
import org.riserva.service.access.Access;

/**
 * A reporting entity, with its next closes (none while its schedule is off) and the caller's roles.
 */
public record EntityView(
    long id, String name, Schedule schedule, List<PlannedClose> nextCloses, List<Role> myRoles) {
  private static final int CLOSES_SHOWN = 4;

  /** An entity as a caller sees it at an instant. */
  public static EntityView of(ReportingEntity entity, Access access, Instant now) {
    Schedule schedule = entity.schedule();
    return new EntityView(
        entity.id(),
        entity.name(),
        schedule,
        schedule
            .periodsDueAfter(now)
            .limit(schedule.enabled() ? CLOSES_SHOWN : 0)
            .map(end -> new PlannedClose(end, schedule.dueAt(end)))
            .toList(),
        Stream.of(Role.values()).filter(role -> access.holds(role, entity.id())).toList());
  }
}
