package org.riserva.archive.engine;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.riserva.archive.database.Identifiers;
import org.riserva.archive.database.Selection;
import org.riserva.evidence.EngineId;

/** The kept engines. None is ever removed. */
public final class EngineRepository {
  private final EntityManager manager;
  private final Instant now;

  public EngineRepository(EntityManager manager, Instant now) {
    this.manager = manager;
    this.now = now;
  }

  /** Adds one, which is not signed yet. */
  public KeptEngine add(EngineId engine) {
    var kept = new KeptEngine(Identifiers.next(manager, KeptEngine.class), engine, now);
    manager.persist(kept);
    return kept;
  }

  public Optional<KeptEngine> find(long id) {
    return Optional.ofNullable(manager.find(KeptEngine.class, id));
  }

  /** Newest first. */
  public List<KeptEngine> all() {
    return new Selection<>(manager, KeptEngine.class).all();
  }
}
