package org.riserva.archive.run;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.database.Identifiers;
import org.riserva.archive.database.Selection;
import org.riserva.archive.database.Slice;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.evidence.EngineId;

/** Runs, which are also the queue. */
public final class RunRepository {
  private static final String MENTIONS =
      Stream.of(
                  "e.bundle.entity.name",
                  "e.bundle.submittedBy",
                  "e.origin.startedBy",
                  "e.origin.whatIf",
                  "e.decision.by",
                  "e.decision.comment",
                  "e.decision.restatementReason")
              .map(field -> "locate(lower(?), lower(" + field + ")) > 0 or ")
              .collect(Collectors.joining())
          + "exists (select 1 from StoredFile f where f.sha256 = lower(?) and f.subject in"
          + " ('run ' || cast(e.id as String), 'bundle ' || cast(e.bundle.id as String)))";

  private final EntityManager manager;
  private final Instant now;

  public RunRepository(EntityManager manager, Instant now) {
    this.manager = manager;
    this.now = now;
  }

  /** Puts a run at the end of the queue. */
  public Run add(ArchivedBundle bundle, Origin origin) {
    var run = new Run(Identifiers.next(manager, Run.class), bundle, origin, now);
    manager.persist(run);
    return run;
  }

  public Optional<Run> find(long id) {
    return Optional.ofNullable(manager.find(Run.class, id));
  }

  /** How many runs each engine has made, in the order of their first runs. */
  public Map<EngineId, Long> countByEngine() {
    var counts = new LinkedHashMap<EngineId, Long>();
    manager
        .createQuery(
            "select e.engineVersion, e.engineBuild, count(e) from Run e where e.engineVersion is not null"
                + " group by e.engineVersion, e.engineBuild order by min(e.id)",
            Object[].class)
        .getResultList()
        .forEach(row -> counts.put(new EngineId((String) row[0], (String) row[1]), (Long) row[2]));
    return counts;
  }

  public Optional<Run> startedWithKey(String user, String idempotencyKey) {
    return runs()
        .where("e.origin.startedBy = ?", user)
        .where("e.origin.idempotencyKey = ?", idempotencyKey)
        .newest();
  }

  /** The oldest run that waits or was cut off, and is not being held back after a fault. */
  public Optional<Run> nextInQueue() {
    return runs()
        .where("e.status in ?", List.of(RunStatus.QUEUED, RunStatus.RUNNING))
        .where("e.notBefore <= ?", now)
        .all()
        .stream()
        .min(Comparator.comparing(Run::id));
  }

  /** An entity's runs, newest first. */
  public List<Run> of(ReportingEntity entity) {
    return runs().where("e.entityId = ?", entity.id()).all();
  }

  /** The approved run of the same entity and date that no restatement has superseded. */
  public Optional<Run> approvedFor(Run run) {
    List<Run> approved =
        runs()
            .where("e.entityId = ?", run.entityId())
            .where("e.valuationDate = ?", run.valuationDate())
            .where("e.status = ?", RunStatus.APPROVED)
            .all();
    return approved.stream().filter(each -> restatementOf(each).isEmpty()).findFirst();
  }

  /** The run that superseded an approved one. The older run itself is never touched. */
  public Optional<Run> restatementOf(Run run) {
    return runs().where("e.decision.supersedes = ?", run.id()).newest();
  }

  /**
   * The run that stands for each of an entity's dates: the approved one in force, or else the
   * newest that awaits approval.
   */
  public SortedMap<LocalDate, Run> standingByDate(ReportingEntity entity) {
    var standing = new TreeMap<LocalDate, Run>();
    for (Run run : of(entity)) {
      if (run.awaitsDecision()) {
        standing.putIfAbsent(run.valuationDate(), run);
      } else if (run.status() == RunStatus.APPROVED && restatementOf(run).isEmpty()) {
        standing.put(run.valuationDate(), run);
      }
    }
    return standing;
  }

  /** Searches the runs of some entities, or given null of all; newest first. */
  public Slice<Run> search(
      @Nullable Collection<Long> entityIds, RunQuery query, int offset, int limit) {
    return runs()
        .where("e.entityId in ?", entityIds)
        .where("e.entityId = ?", query.entityId())
        .where("e.status = ?", query.status())
        .where("e.origin.kind = ?", query.kind())
        .where("e.valuationDate >= ?", query.from())
        .where("e.valuationDate <= ?", query.to())
        .where(MENTIONS, query.text())
        .slice(offset, limit);
  }

  private Selection<Run> runs() {
    return new Selection<>(manager, Run.class);
  }
}
