package org.riserva.service.access;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Transaction;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.people.Account;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.ArchivedBundle;
import org.riserva.archive.run.Run;

/**
 * A caller's view of the archive within one transaction. Use cases fetch entities, bundles and runs
 * through it, so that what belongs to another entity does not exist for them.
 */
public final class Access {
  private final Transaction transaction;
  private final Account account;

  /** Refuses a caller whose account is not active. */
  public Access(Transaction transaction, Caller caller) {
    this.transaction = transaction;
    this.account =
        transaction
            .accounts()
            .find(caller.name())
            .filter(Account::active)
            .orElseThrow(
                () -> new Refusal(Refusal.Reason.UNAUTHENTICATED, "This account is disabled."));
  }

  public Account account() {
    return account;
  }

  public ReportingEntity entity(long id) {
    return transaction
        .entities()
        .find(id)
        .filter(found -> sees(id))
        .orElseThrow(() -> Refusal.notFound("entity " + id));
  }

  /** The entities for which the caller has a role, by name. */
  public List<ReportingEntity> entities() {
    return transaction.entities().all().stream().filter(entity -> sees(entity.id())).toList();
  }

  public ArchivedBundle bundle(long id) {
    return transaction
        .bundles()
        .find(id)
        .filter(found -> sees(found.entityId()))
        .orElseThrow(() -> Refusal.notFound("bundle " + id));
  }

  public Run run(long id) {
    return transaction
        .runs()
        .find(id)
        .filter(found -> sees(found.entityId()))
        .orElseThrow(() -> Refusal.notFound("run " + id));
  }

  /** A run whose files are in the archive. */
  public Run runWithResults(long id) {
    Run run = run(id);
    if (!run.status().hasResults()) {
      throw Refusal.conflict("Run " + id + " has no results: it is " + word(run.status()) + ".");
    }
    return run;
  }

  /** Whether the caller has a role for an entity; given null, for every entity. */
  public boolean holds(Role role, @Nullable Long entityId) {
    return account.holds(role, entityId);
  }

  /**
   * Refuses unless the caller has one of some roles for an entity; given null, for every entity.
   */
  public void require(@Nullable Long entityId, Role... roles) {
    if (Stream.of(roles).noneMatch(role -> holds(role, entityId))) {
      throw lacking(roles, entityId == null ? " for all entities" : " for this entity");
    }
  }

  /**
   * The entities for which the caller has one of some roles, or null for all entities. Refuses if
   * there is none.
   */
  public @Nullable List<Long> requireSomewhere(Role... roles) {
    List<Long> scope = scope(roles);
    if (scope != null && scope.isEmpty()) {
      throw lacking(roles, "");
    }
    return scope;
  }

  /** The entities that the caller may read, or null for all entities. */
  public @Nullable List<Long> readable() {
    return scope(Role.values());
  }

  /** A constant as it reads in a sentence. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private @Nullable List<Long> scope(Role... roles) {
    if (Stream.of(roles).anyMatch(role -> holds(role, null))) {
      return null;
    }
    return account.grants().stream()
        .filter(grant -> List.of(roles).contains(grant.role()))
        .map(grant -> requireNonNull(grant.entityId()))
        .toList();
  }

  private boolean sees(long entityId) {
    return Stream.of(Role.values()).anyMatch(role -> holds(role, entityId));
  }

  private static Refusal lacking(Role[] roles, String where) {
    String names = Stream.of(roles).map(Access::word).collect(Collectors.joining(" or "));
    return Refusal.forbidden("This needs the role of " + names + where + ".");
  }
}
