package org.riserva.archive.database;

import jakarta.persistence.EntityManager;

/** Numbers new rows from 1 without gaps, which is safe because writers take turns. */
public final class Identifiers {
  private Identifiers() {}

  /** The next identifier of an entity class. */
  public static long next(EntityManager manager, Class<?> type) {
    String query = "select coalesce(max(e.id), 0) + 1 from " + type.getSimpleName() + " e";
    return manager.createQuery(query, Long.class).getSingleResult();
  }
}
