package org.riserva.archive.notice;

import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.riserva.archive.database.Identifiers;
import org.riserva.archive.database.Selection;

/** Mail that survives a crash or an unreachable mail server. */
public final class Outbox {
  private final EntityManager entities;
  private final Instant now;

  public Outbox(EntityManager entities, Instant now) {
    this.entities = entities;
    this.now = now;
  }

  /** Adds a notice, unless there is one for its occasion already. */
  public void add(String occasion, List<String> recipients, String subject, String body) {
    if (new Selection<>(entities, Notice.class)
        .where("e.occasion = ?", occasion)
        .newest()
        .isEmpty()) {
      long id = Identifiers.next(entities, Notice.class);
      entities.persist(new Notice(id, occasion, recipients, subject, body, now));
    }
  }

  /** The unsent notices that are no older than an age, oldest first. */
  public List<Notice> unsent(Duration age) {
    return entities
        .createQuery(
            "from Notice e where e.sentAt is null and e.createdAt >= ?1 order by e.id",
            Notice.class)
        .setParameter(1, now.minus(age))
        .getResultList();
  }

  public void markSent(Notice notice) {
    entities.find(Notice.class, notice.id()).sent(now);
  }
}
