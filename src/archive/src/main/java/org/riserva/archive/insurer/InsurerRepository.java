package org.riserva.archive.insurer;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.riserva.archive.database.Identifiers;
import org.riserva.archive.database.Selection;

/** Entities and their due closes. */
public final class InsurerRepository {
  private final EntityManager entities;
  private final Instant now;

  public InsurerRepository(EntityManager entities, Instant now) {
    this.entities = entities;
    this.now = now;
  }

  /** Adds an entity with the default schedule. */
  public Insurer add(String name) {
    var insurer = new Insurer(Identifiers.next(entities, Insurer.class), name, now);
    entities.persist(insurer);
    return insurer;
  }

  public Optional<Insurer> find(long id) {
    return Optional.ofNullable(entities.find(Insurer.class, id));
  }

  public Optional<Insurer> named(String name) {
    return new Selection<>(entities, Insurer.class).where("e.name = ?", name).newest();
  }

  /** Every entity, by name. */
  public List<Insurer> all() {
    return new Selection<>(entities, Insurer.class)
        .all().stream().sorted(Comparator.comparing(Insurer::name)).toList();
  }

  /** Records each period that has fallen due since the last call, once. */
  public void openDueCloses(Insurer insurer) {
    for (LocalDate period : insurer.periodsToOpen(now)) {
      open(insurer, period);
      insurer.opened(now);
    }
  }

  /** Records that a period is due, unless that is recorded already. */
  public void open(Insurer insurer, LocalDate period) {
    if (closes(insurer).where("e.periodEnd = ?", period).newest().isEmpty()) {
      long id = Identifiers.next(entities, DueClose.class);
      entities.persist(
          new DueClose(id, insurer.id(), period, insurer.schedule().dueAt(period).toInstant()));
    }
  }

  /** An entity's closes that have fallen due, by period. */
  public List<DueClose> dueCloses(Insurer insurer) {
    return closes(insurer).all().stream()
        .sorted(Comparator.comparing(DueClose::periodEnd))
        .toList();
  }

  private Selection<DueClose> closes(Insurer insurer) {
    return new Selection<>(entities, DueClose.class).where("e.insurerId = ?", insurer.id());
  }
}
