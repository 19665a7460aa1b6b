package org.riserva.service.entity;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.entity.Schedule;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.people.Role;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.access.Texts;
import org.riserva.service.installation.Wakeup;

/** Reporting entities and their schedules. */
@Dependent
public class Entities {
  private final Archive archive;
  private final Wakeup wakeup;

  @Inject
  public Entities(Archive archive, Wakeup wakeup) {
    this.archive = archive;
    this.wakeup = wakeup;
  }

  /** The entities for which the caller has a role, by name. */
  public List<EntityView> list(Caller caller) {
    return archive.read(
        transaction -> {
          var access = new Access(transaction, caller);
          return access.entities().stream()
              .map(each -> EntityView.of(each, access, transaction.now()))
              .toList();
        });
  }

  public EntityView get(Caller caller, long id) {
    return archive.read(
        transaction -> {
          var access = new Access(transaction, caller);
          return EntityView.of(access.entity(id), access, transaction.now());
        });
  }

  /** Adds an entity with the default schedule. Its bundles must spell the name the same way. */
  public EntityView create(Caller caller, @Nullable String name) {
    EntityView created =
        archive.write(
            transaction -> {
              var access = new Access(transaction, caller);
              return EntityView.of(register(transaction, access, name), access, transaction.now());
            });
    wakeup.closesMayBeDue();
    return created;
  }

  /**
   * Replaces the schedule. Closes that fell due under the old one stay due, and those that a
   * shorter delay has passed fall due at once.
   */
  public EntityView reschedule(Caller caller, long id, Schedule schedule) {
    EntityView changed =
        archive.write(
            transaction -> {
              var access = new Access(transaction, caller);
              ReportingEntity entity = access.entity(id);
              access.require(id, Role.ADMINISTRATOR);
              transaction.entities().openDueCloses(entity);
              Schedule old = entity.schedule();
              entity.reschedule(Texts.required("The schedule", schedule), transaction.now());
              schedule
                  .periodsDueSoonerThan(old, transaction.now())
                  .forEach(period -> transaction.entities().open(entity, period));
              transaction.ledger().append(caller.name(), Action.SCHEDULE_CHANGED, entity);
              return EntityView.of(entity, access, transaction.now());
            });
    wakeup.closesMayBeDue();
    return changed;
  }

  /** Adds an entity as part of a larger use case. */
  public static ReportingEntity register(
      Transaction transaction, Access access, @Nullable String name) {
    access.require(null, Role.ADMINISTRATOR);
    String checked = Texts.line("The entity's name", name);
    if (transaction.entities().named(checked).isPresent()) {
      throw Refusal.conflict("There is an entity named " + checked + " already.");
    }
    ReportingEntity entity = transaction.entities().add(checked);
    transaction.ledger().append(access.account().name(), Action.ENTITY_CREATED, entity);
    return entity;
  }
}
