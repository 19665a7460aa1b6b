package org.riserva.archive.run;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.database.Identifiers;
import org.riserva.archive.database.Selection;
import org.riserva.archive.database.Slice;
import org.riserva.archive.entity.ReportingEntity;

/** Submitted bundles. Where a set of entities may be null, null is all of them. */
public final class BundleRepository {
  private final EntityManager manager;
  private final Instant now;

  public BundleRepository(EntityManager manager, Instant now) {
    this.manager = manager;
    this.now = now;
  }

  public ArchivedBundle add(
      ReportingEntity entity, ArchivedBundle.Summary summary, String submittedBy) {
    long id = Identifiers.next(manager, ArchivedBundle.class);
    var bundle = new ArchivedBundle(id, entity, summary, submittedBy, now);
    manager.persist(bundle);
    return bundle;
  }

  public Optional<ArchivedBundle> find(long id) {
    return Optional.ofNullable(manager.find(ArchivedBundle.class, id));
  }

  /** Some entities' bundles, newest first. */
  public Slice<ArchivedBundle> page(@Nullable Collection<Long> entityIds, int offset, int limit) {
    return of(entityIds).slice(offset, limit);
  }

  /** The bundle that counts for each valuation date of an entity: the last one submitted. */
  public SortedMap<LocalDate, ArchivedBundle> currentByDate(ReportingEntity entity) {
    var current = new TreeMap<LocalDate, ArchivedBundle>();
    of(List.of(entity.id())).all().forEach(each -> current.putIfAbsent(each.valuationDate(), each));
    return current;
  }

  /**
   * The bundle that another for a date would correct, or failing that the one for the latest date
   * before it.
   *
   * @param laterId leaves out this bundle and all that came after it, if given
   */
  public Optional<ArchivedBundle> before(
      ReportingEntity entity, LocalDate date, @Nullable Long laterId) {
    return of(List.of(entity.id()))
        .where("e.id < ?", laterId)
        .where("e.valuationDate <= ?", date)
        .all()
        .stream()
        .max(Comparator.comparing(ArchivedBundle::valuationDate).thenComparing(ArchivedBundle::id));
  }

  /** The last bundle of the same entity and date, if one came after this. */
  public Optional<ArchivedBundle> correctionOf(ArchivedBundle bundle) {
    return of(List.of(bundle.entityId()))
        .where("e.id > ?", bundle.id())
        .where("e.valuationDate = ?", bundle.valuationDate())
        .newest();
  }

  private Selection<ArchivedBundle> of(@Nullable Collection<Long> entityIds) {
    return new Selection<>(manager, ArchivedBundle.class).where("e.entity.id in ?", entityIds);
  }
}
