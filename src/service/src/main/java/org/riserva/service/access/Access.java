package org.riserva.service.access;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Transaction;
import org.riserva.archive.insurer.Insurer;
import org.riserva.archive.people.Account;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.Submission;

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

  public Insurer insurer(long id) {
    return transaction
        .insurers()
        .find(id)
        .filter(found -> sees(id))
        .orElseThrow(() -> Refusal.notFound("entity " + id));
  }

  /** The entities for which the caller has a role, by name. */
  public List<Insurer> insurers() {
    return transaction.insurers().all().stream().filter(insurer -> sees(insurer.id())).toList();
  }

  public Submission submission(long id) {
    return transaction
        .submissions()
        .find(id)
        .filter(found -> sees(found.insurerId()))
        .orElseThrow(() -> Refusal.notFound("bundle " + id));
  }

  public Run run(long id) {
    return transaction
        .runs()
        .find(id)
        .filter(found -> sees(found.insurerId()))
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
  public boolean holds(Role role, @Nullable Long insurerId) {
    return account.holds(role, insurerId);
  }

  /**
   * Refuses unless the caller has one of some roles for an entity; given null, for every entity.
   */
  public void require(@Nullable Long insurerId, Role... roles) {
    if (Stream.of(roles).noneMatch(role -> holds(role, insurerId))) {
      throw lacking(roles, insurerId == null ? " for all entities" : " for this entity");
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
        .map(grant -> requireNonNull(grant.insurerId()))
        .toList();
  }

  private boolean sees(long insurerId) {
    return Stream.of(Role.values()).anyMatch(role -> holds(role, insurerId));
  }

  private static Refusal lacking(Role[] roles, String where) {
    String names = Stream.of(roles).map(Access::word).collect(Collectors.joining(" or "));
    return Refusal.forbidden("This needs the role of " + names + where + ".");
  }
}
