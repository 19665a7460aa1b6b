package org.riserva.service.mail;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Transaction;
import org.riserva.archive.entity.DueClose;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.people.Account;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.Headline;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunKind;
import org.riserva.evidence.RunRecord;

/** What is said to whom. A notice is written with its event, so it is neither lost nor invented. */
public final class Notices {
  private Notices() {}

  /** Tells preparers and administrators of a failed close. */
  public static void failed(Transaction transaction, Run run) {
    if (run.origin().kind() != RunKind.WHAT_IF) {
      aboutRun(
          transaction,
          run,
          "has failed",
          holders(transaction, run.entityId(), Role.PREPARER, Role.ADMINISTRATOR),
          "The run's page lists the causes.");
    }
  }

  /** Asks those who may approve a close to do so, and warns of own funds below the SCR. */
  public static void completed(Transaction transaction, Run run, RunRecord.@Nullable Filed filing) {
    if (!run.awaitsDecision()) {
      return;
    }
    List<String> approvers =
        holders(transaction, run.entityId(), Role.APPROVER).stream()
            .filter(name -> !run.wasPreparedBy(name))
            .toList();
    List<String> notReady = filing == null ? List.of() : filing.notReady();
    String caution =
        notReady.isEmpty() ? "" : " Not ready to submit: " + String.join(", ", notReady) + ".";
    aboutRun(
        transaction, run, "awaits approval", approvers, "Please approve or reject it." + caution);
    Headline headline = run.headline();
    Double ratio = headline == null ? null : headline.solvencyRatio();
    if (ratio != null && ratio < 1) {
      // Rounded down, so that a breach never reads as 100%.
      String cover = String.format(Locale.ROOT, "%.1f%%", Math.floor(ratio * 1000) / 10);
      aboutRun(
          transaction,
          run,
          "breaches the SCR",
          holders(transaction, run.entityId(), Role.PREPARER, Role.APPROVER, Role.ADMINISTRATOR),
          "Eligible own funds cover " + cover + " of the SCR. The figures are not yet approved.");
    }
  }

  /** Tells preparers and administrators, once, that a close's days of grace have passed. */
  public static void late(
      Transaction transaction, ReportingEntity entity, DueClose close, boolean hasInput) {
    String title = title(entity, close.periodEnd(), "is late");
    LocalDate due = LocalDate.ofInstant(close.dueAt(), entity.schedule().zone());
    transaction
        .outbox()
        .add(
            entity.subject() + " " + close.periodEnd() + " is late",
            holders(transaction, entity.id(), Role.PREPARER, Role.ADMINISTRATOR),
            title,
            title
                + ".\nIt was due on "
                + due
                + (hasInput ? ", and has no result." : ", and no bundle has been submitted."));
  }

  private static void aboutRun(
      Transaction transaction, Run run, String event, List<String> recipients, String more) {
    String title = title(run.bundle().entity(), run.valuationDate(), event);
    transaction
        .outbox()
        .add(
            run.subject() + " " + event,
            recipients,
            title,
            title + " (" + run.subject() + ").\n" + more);
  }

  private static String title(ReportingEntity entity, LocalDate date, String event) {
    return entity.name() + ": the close of " + date + " " + event;
  }

  private static List<String> holders(Transaction transaction, long entityId, Role... roles) {
    return transaction.accounts().all().stream()
        .filter(account -> Stream.of(roles).anyMatch(role -> account.holds(role, entityId)))
        .map(Account::name)
        .toList();
  }
}
