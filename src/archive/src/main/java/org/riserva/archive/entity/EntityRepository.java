package org.riserva.archive.entity;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.riserva.archive.database.Identifiers;
import org.riserva.archive.database.Selection;

/** Entities and their due closes. */
public final class EntityRepository {
  private final EntityManager manager;
  private final Instant now;

  public EntityRepository(EntityManager manager, Instant now) {
    this.manager = manager;
    this.now = now;
  }

  /** Adds an entity with the default schedule. */
  public ReportingEntity add(String name) {
    var entity = new ReportingEntity(Identifiers.next(manager, ReportingEntity.class), name, now);
    manager.persist(entity);
    return entity;
  }

  public Optional<ReportingEntity> find(long id) {
    return Optional.ofNullable(manager.find(ReportingEntity.class, id));
  }

  public Optional<ReportingEntity> named(String name) {
    return new Selection<>(manager, ReportingEntity.class).where("e.name = ?", name).newest();
  }

  /** Every entity, by name. */
  public List<ReportingEntity> all() {
    return new Selection<>(manager, ReportingEntity.class)
        .all().stream().sorted(Comparator.comparing(ReportingEntity::name)).toList();
  }

  /** Records each period that has fallen due since the last call, once. */
  public void openDueCloses(ReportingEntity entity) {
    for (LocalDate period : entity.periodsToOpen(now)) {
      open(entity, period);
      entity.opened(now);
    }
  }

  /** Records that a period is due, unless that is recorded already. */
  public void open(ReportingEntity entity, LocalDate period) {
    if (closes(entity).where("e.periodEnd = ?", period).newest().isEmpty()) {
      long id = Identifiers.next(manager, DueClose.class);
      manager.persist(
          new DueClose(id, entity.id(), period, entity.schedule().dueAt(period).toInstant()));
    }
  }

  /** An entity's closes that have fallen due, by period. */
  public List<DueClose> dueCloses(ReportingEntity entity) {
    return closes(entity).all().stream().sorted(Comparator.comparing(DueClose::periodEnd)).toList();
  }

  private Selection<DueClose> closes(ReportingEntity entity) {
    return new Selection<>(manager, DueClose.class).where("e.entityId = ?", entity.id());
  }
}
