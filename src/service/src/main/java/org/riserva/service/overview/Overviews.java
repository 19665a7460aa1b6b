package org.riserva.service.overview;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunKind;
import org.riserva.archive.run.RunStatus;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.entity.EntityView;
import org.riserva.service.run.RunView;

/** The first page: figures, and what needs attention. */
@Dependent
public class Overviews {
  /** Three years of months, or nine of quarters. */
  private static final int LONGEST_TREND = 36;

  private final Archive archive;

  @Inject
  public Overviews(Archive archive) {
    this.archive = archive;
  }

  /** One overview for each entity that the caller may read, by name. */
  public List<Overview> of(Caller caller) {
    return archive.read(
        transaction -> {
          var access = new Access(transaction, caller);
          return access.entities().stream()
              .map(each -> overview(transaction, access, each))
              .toList();
        });
  }

  private static Overview overview(Transaction transaction, Access access, ReportingEntity entity) {
    Function<Run, RunView> view = run -> RunView.of(transaction, access, run);
    List<Run> runs = transaction.runs().of(entity);
    SortedMap<LocalDate, Run> standing = transaction.runs().standingByDate(entity);
    Set<LocalDate> submitted = transaction.bundles().currentByDate(entity).keySet();
    List<RunView> trend =
        standing.values().stream()
            .skip(Math.max(0, standing.size() - LONGEST_TREND))
            .map(view)
            .toList();

    var newestByDate = new LinkedHashMap<LocalDate, Run>();
    runs.stream()
        .filter(
            run -> run.origin().kind() != RunKind.WHAT_IF && run.status() != RunStatus.CANCELLED)
        .forEach(run -> newestByDate.putIfAbsent(run.valuationDate(), run));

    return new Overview(
        EntityView.of(entity, access, transaction.now()),
        trend.isEmpty() ? null : trend.get(trend.size() - 1),
        trend,
        transaction.entities().dueCloses(entity).stream()
            .filter(close -> !standing.containsKey(close.periodEnd()))
            .map(
                close ->
                    new Overview.OpenClose(
                        close.periodEnd(),
                        close.dueAt(),
                        submitted.contains(close.periodEnd()),
                        close.isLate(entity.schedule(), transaction.now())))
            .toList(),
        runs.stream().filter(run -> run.status().inProgress()).map(view).toList(),
        newestByDate.values().stream()
            .filter(run -> run.status() == RunStatus.FAILED)
            .map(view)
            .toList(),
        runs.stream()
            .filter(Run::awaitsDecision)
            .map(view)
            .filter(Overviews::awaitsCaller)
            .toList());
  }

  /**
   * A run that is older than its date's approved one has been passed over, and waits for nobody.
   */
  private static boolean awaitsCaller(RunView run) {
    Long approved = run.wouldSupersede();
    return run.canApprove() && (approved == null || approved < run.id());
  }
}
