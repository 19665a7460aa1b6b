package org.riserva.archive.database;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A query with optional conditions, newest row first. Values are always bound, never spliced in.
 */
public final class Selection<T> {
  private final EntityManager manager;
  private final Class<T> type;
  private final StringBuilder clauses;
  private final List<Object> values = new ArrayList<>();

  /** Selects every row of an entity class, which conditions call {@code e}. */
  public Selection(EntityManager manager, Class<T> type) {
    this.manager = manager;
    this.type = type;
    this.clauses = new StringBuilder("from " + type.getSimpleName() + " e where 1 = 1");
  }

  /** Adds a condition in which each {@code ?} stands for the value, unless the value is null. */
  public Selection<T> where(String condition, @Nullable Object value) {
    if (value != null) {
      values.add(value);
      clauses.append(" and (").append(condition.replace("?", "?" + values.size())).append(')');
    }
    return this;
  }

  /** Up to {@code limit} rows, after skipping {@code offset}. */
  public Slice<T> slice(int offset, int limit) {
    return new Slice<>(
        rows().setFirstResult(offset).setMaxResults(limit).getResultList(),
        bound("select count(e) " + clauses, Long.class).getSingleResult());
  }

  /** Every row. */
  public List<T> all() {
    return rows().getResultList();
  }

  /** The row with the highest identifier. */
  public Optional<T> newest() {
    return rows().setMaxResults(1).getResultList().stream().findFirst();
  }

  private TypedQuery<T> rows() {
    return bound(clauses + " order by e.id desc", type);
  }

  private <R> TypedQuery<R> bound(String text, Class<R> result) {
    TypedQuery<R> query = manager.createQuery(text, result);
    for (int i = 0; i < values.size(); i++) {
      query.setParameter(i + 1, values.get(i));
    }
    return query;
  }
}
