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
import org.riserva.archive.insurer.Insurer;

/** Submitted bundles. Where a set of entities may be null, null is all of them. */
public final class SubmissionRepository {
  private final EntityManager entities;
  private final Instant now;

  public SubmissionRepository(EntityManager entities, Instant now) {
    this.entities = entities;
    this.now = now;
  }

  public Submission add(Insurer insurer, Submission.Summary summary, String submittedBy) {
    long id = Identifiers.next(entities, Submission.class);
    var submission = new Submission(id, insurer, summary, submittedBy, now);
    entities.persist(submission);
    return submission;
  }

  public Optional<Submission> find(long id) {
    return Optional.ofNullable(entities.find(Submission.class, id));
  }

  /** Some entities' bundles, newest first. */
  public Slice<Submission> page(@Nullable Collection<Long> insurerIds, int offset, int limit) {
    return of(insurerIds).slice(offset, limit);
  }

  /** The bundle that counts for each valuation date of an entity: the last one submitted. */
  public SortedMap<LocalDate, Submission> currentByDate(Insurer insurer) {
    var current = new TreeMap<LocalDate, Submission>();
    of(List.of(insurer.id()))
        .all()
        .forEach(each -> current.putIfAbsent(each.valuationDate(), each));
    return current;
  }

  /**
   * The bundle that another for a date would correct, or failing that the one for the latest date
   * before it.
   *
   * @param laterId leaves out this bundle and all that came after it, if given
   */
  public Optional<Submission> before(Insurer insurer, LocalDate date, @Nullable Long laterId) {
    return of(List.of(insurer.id()))
        .where("e.id < ?", laterId)
        .where("e.valuationDate <= ?", date)
        .all()
        .stream()
        .max(Comparator.comparing(Submission::valuationDate).thenComparing(Submission::id));
  }

  /** The last bundle of the same entity and date, if one came after this. */
  public Optional<Submission> correctionOf(Submission bundle) {
    return of(List.of(bundle.insurerId()))
        .where("e.id > ?", bundle.id())
        .where("e.valuationDate = ?", bundle.valuationDate())
        .newest();
  }

  private Selection<Submission> of(@Nullable Collection<Long> insurerIds) {
    return new Selection<>(entities, Submission.class).where("e.insurer.id in ?", insurerIds);
  }
}
