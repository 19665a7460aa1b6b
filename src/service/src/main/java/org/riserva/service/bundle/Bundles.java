package org.riserva.service.bundle;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.file.AlteredFileException;
import org.riserva.archive.file.Content;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.ArchivedBundle;
import org.riserva.bundle.problem.Problem;
import org.riserva.close.BadInputException;
import org.riserva.close.BundleChanges;
import org.riserva.close.BundleSummary;
import org.riserva.close.Close;
import org.riserva.close.Forecast;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.access.Paging;
import org.riserva.service.access.Refusal;
import org.riserva.service.access.Texts;
import org.riserva.service.entity.Entities;
import org.riserva.service.entity.ScheduledRuns;
import org.riserva.service.installation.Wakeup;
import org.riserva.service.installation.Workbench;

/** Takes bundles in, and shows those that were accepted. */
@Dependent
public class Bundles {
  private final Archive archive;
  private final Workbench workbench;
  private final Wakeup wakeup;

  @Inject
  public Bundles(Archive archive, Workbench workbench, Wakeup wakeup) {
    this.archive = archive;
    this.workbench = workbench;
    this.wakeup = wakeup;
  }

  /**
   * Checks a zip or workbook, and archives it if it has no problem. If its period is due, the
   * scheduled run is queued with it, so that no manual run gets in between. An entity that is new
   * is created, for an administrator of all entities.
   */
  public BundleView submit(Caller caller, InputStream body, @Nullable String fileName) {
    requirePreparer(caller);
    String givenName = Texts.optionalLine("The file's name", fileName);
    BundleView accepted =
        workbench.use(folder -> accept(caller, Upload.save(body, folder), givenName));
    wakeup.closesMayBeDue();
    return accepted;
  }

  /**
   * Checks a bundle as {@link #submit} does and compares it with the one before, but stores
   * nothing.
   */
  public Preview preview(Caller caller, InputStream body) {
    requirePreparer(caller);
    return workbench.use(
        folder -> {
          Path file = Upload.save(body, folder);
          Preview bundle = check(caller, file);
          return archive
              .read(
                  transaction ->
                      entity(transaction, new Access(transaction, caller), bundle.entity())
                          .flatMap(
                              entity ->
                                  transaction
                                      .bundles()
                                      .before(entity, bundle.valuationDate(), null)))
              .map(earlier -> bundle.after(compare(caller, earlier, unused -> file)))
              .orElse(bundle);
        });
  }

  public BundleView get(Caller caller, long id) {
    return archive.read(
        transaction -> BundleView.of(transaction, new Access(transaction, caller).bundle(id)));
  }

  /** The bundles of one entity, or of all that the caller may read; newest first. */
  public Page<BundleView> list(Caller caller, @Nullable Long entityId, Paging paging) {
    return archive.read(
        transaction -> {
          var access = new Access(transaction, caller);
          List<Long> scope =
              entityId == null ? access.readable() : List.of(access.entity(entityId).id());
          return paging.of(
              transaction.bundles().page(scope, paging.offset(), paging.size()),
              each -> BundleView.of(transaction, each));
        });
  }

  /** The bundle exactly as it was sent. */
  public Download download(Caller caller, long id) {
    StoredBundle bundle =
        archive.read(
            transaction ->
                StoredBundle.of(transaction, new Access(transaction, caller).bundle(id)));
    return Download.of(archive, "submission-" + id, bundle.name(), bundle.content());
  }

  /** Compares a bundle with the one that it corrects, or else with that of the date before. */
  public ChangesView changes(Caller caller, long id) {
    ArchivedBundle later = archive.read(transaction -> new Access(transaction, caller).bundle(id));
    return archive
        .read(
            transaction -> transaction.bundles().before(later.entity(), later.valuationDate(), id))
        .map(earlier -> compare(caller, earlier, folder -> copy(later, folder)))
        .orElse(new ChangesView(null, null, null));
  }

  /** A stored bundle that is damaged, or that this release refuses, must not hold up the next. */
  private ChangesView compare(Caller caller, ArchivedBundle earlier, Workbench.Work<Path> later) {
    try {
      return new ChangesView(
          earlier.id(),
          workbench.check(
              caller, folder -> BundleChanges.between(copy(earlier, folder), later.in(folder))),
          null);
    } catch (AlteredFileException | ArchiveException | BadInputException e) {
      return new ChangesView(
          earlier.id(),
          null,
          "There is no comparison with " + earlier.subject() + ". " + e.getMessage());
    }
  }

  private Path copy(ArchivedBundle bundle, Path folder) throws IOException {
    return archive
        .read(transaction -> StoredBundle.of(transaction, bundle))
        .copyInto(folder, archive);
  }

  private void requirePreparer(Caller caller) {
    archive.read(transaction -> new Access(transaction, caller)).requireSomewhere(Role.PREPARER);
  }

  private Preview check(Caller caller, Path file) {
    BundleSummary checked =
        workbench.check(caller, unused -> Close.check(file, Workbench.options(caller.audience())));
    if (!checked.ok()) {
      throw Refusal.badBundle(checked.problems());
    }
    Forecast forecast = requireNonNull(checked.forecast());
    if (!forecast.fits()) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "The bundle is too large for this server. " + forecast.describe());
    }
    return new Preview(
        Texts.line("The entity's name", checked.entity()),
        requireNonNull(checked.valuationDate()),
        requireNonNull(checked.currency()),
        checked.policies(),
        checked.warnings().stream().map(Problem::toString).toList(),
        null,
        null,
        forecast);
  }

  private BundleView accept(Caller caller, Path file, @Nullable String givenName) {
    Preview checked = check(caller, file);
    String name = file.getFileName().toString();
    var summary =
        new ArchivedBundle.Summary(
            checked.valuationDate(),
            checked.currency(),
            checked.policies(),
            givenName == null ? name : givenName,
            checked.warnings());
    Content content = archive.files().store(file);
    try {
      return archive.write(
          transaction -> {
            var access = new Access(transaction, caller);
            ReportingEntity entity =
                entity(transaction, access, checked.entity())
                    .orElseGet(() -> Entities.register(transaction, access, checked.entity()));
            ArchivedBundle bundle = transaction.bundles().add(entity, summary, caller.name());
            transaction.files().attach(bundle.subject(), name, content);
            transaction.ledger().append(caller.name(), Action.BUNDLE_SUBMITTED, bundle);
            ScheduledRuns.queueDue(transaction, entity);
            return BundleView.of(transaction, bundle);
          });
    } catch (Refusal e) {
      archive.files().discardUnattached(content);
      throw e;
    }
  }

  /**
   * The entity that the caller may submit for, or none if it is new and they may create it. The
   * refusal is the same whether the entity is another's or nobody's.
   */
  private static Optional<ReportingEntity> entity(
      Transaction transaction, Access access, String name) {
    Optional<ReportingEntity> known = transaction.entities().named(name);
    boolean allowed =
        known.isPresent()
            ? access.holds(Role.PREPARER, known.get().id())
            : access.holds(Role.ADMINISTRATOR, null) && access.holds(Role.PREPARER, null);
    if (!allowed) {
      throw Refusal.forbidden(
          "You prepare for no entity named \""
              + name
              + "\". Check the bundle's entity setting, or ask an administrator.");
    }
    return known;
  }
}
