package org.riserva.archive.notice;

import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.riserva.archive.database.Identifiers;
import org.riserva.archive.database.Selection;

/** Mail that survives a crash or an unreachable mail server. */
public final class Outbox {
  private final EntityManager manager;
  private final Instant now;

  public Outbox(EntityManager manager, Instant now) {
    this.manager = manager;
    this.now = now;
  }

  /** Adds a notice, unless there is one for its occasion already. */
  public void add(String occasion, List<String> recipients, String subject, String body) {
    if (new Selection<>(manager, Notice.class)
        .where("e.occasion = ?", occasion)
        .newest()
        .isEmpty()) {
      long id = Identifiers.next(manager, Notice.class);
      manager.persist(new Notice(id, occasion, recipients, subject, body, now));
    }
  }

  /** The unsent notices that are no older than an age, oldest first. */
  public List<Notice> unsent(Duration age) {
    return manager
        .createQuery(
            "from Notice e where e.sentAt is null and e.createdAt >= ?1 order by e.id",
            Notice.class)
        .setParameter(1, now.minus(age))
        .getResultList();
  }

  public void markSent(Notice notice) {
    manager.find(Notice.class, notice.id()).sent(now);
  }
}
