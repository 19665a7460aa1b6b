package org.riserva.archive.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.ledger.LedgerEntry;
import org.riserva.archive.ledger.Recorded;
import org.riserva.archive.people.Grant;
import org.riserva.archive.people.Role;
import org.riserva.archive.people.RoleChange;
import org.riserva.evidence.Entries;

/**
 * Holds a record against all of its entries. An entry takes down whatever the rows then hold, so an
 * honest event would vouch for an alteration made before it. Each entry may therefore differ from
 * the one before only in what its event changes.
 */
final class History {
  private static final String ROLES = "roles";
  private static final Set<String> PROGRESS = Set.of("status", "attempts", "failure");
  private static final Set<String> DECISION =
      Set.of("decidedBy", "decidedAt", "comment", "supersedes", "restatementReason");

  private History() {}

  /** What changed without an event that accounts for it, newest first. */
  static List<String> differences(Ledger ledger, Recorded record) {
    String subject = record.subject() + ": ";
    List<LedgerEntry> entries = ledger.about(record);
    if (entries.isEmpty()) {
      return List.of(subject + "has no entry in the ledger");
    }
    var findings = new ArrayList<String>();
    Map<String, String> after = ledger.facts(record).values();
    LedgerEntry later = null;
    for (LedgerEntry entry : entries) {
      if (!ledger.isLinked(entry)) {
        findings.add(subject + "its entry " + entry.number() + " is not part of the chain");
        break;
      }
      Map<String, String> before = entry.details();
      for (String fact : changed(before, after)) {
        if (later == null || !explains(ledger, later, fact, before)) {
          String where = later == null ? "" : " in entry " + later.number();
          String is = fact + " is " + after.getOrDefault(fact, "missing") + where;
          String was = "entry " + entry.number() + " has " + before.getOrDefault(fact, "none");
          findings.add(subject + is + ", but " + was);
        }
      }
      later = entry;
      after = before;
    }
    return findings;
  }

  private static List<String> changed(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .filter(fact -> !Objects.equals(before.get(fact), after.get(fact)))
        .toList();
  }

  /** Whether an entry's event changes a fact. Files, figures and decisions are only ever added. */
  private static boolean explains(
      Ledger ledger, LedgerEntry entry, String fact, Map<String, String> before) {
    boolean added = !before.containsKey(fact);
    return Stream.of(Action.values())
        .filter(action -> action.name().equals(entry.action()))
        .anyMatch(
            action ->
                switch (action) {
                  case SCHEDULE_CHANGED -> !fact.equals("name");
                  case USER_CHANGED ->
                      fact.equals(ROLES)
                          ? followsItsRoleChange(ledger, entry, before)
                          : fact.equals("email") || fact.equals("active");
                  case PASSWORD_CHANGED -> fact.equals("passwordStamp");
                  case TOKEN_REVOKED -> added && fact.equals("revokedAt");
                  case RUN_STARTED, RUN_RESUMED, RUN_POSTPONED -> PROGRESS.contains(fact);
                  case RUN_FAILED, RUN_CANCELLED ->
                      PROGRESS.contains(fact) || (added && fact.equals("finishedAt"));
                  case RUN_COMPLETED ->
                      PROGRESS.contains(fact) || (added && !DECISION.contains(fact));
                  case RUN_APPROVED, RUN_REJECTED ->
                      fact.equals("status") || (added && DECISION.contains(fact));
                  case CERTIFICATE_ISSUED -> added && fact.equals(Facts.FILE + Entries.CERTIFICATE);
                  case ENGINE_TRUSTED -> fact.equals("signature");
                  case ENTITY_CREATED,
                      ENGINE_KEPT,
                      USER_CREATED,
                      ROLE_GRANTED,
                      ROLE_REVOKED,
                      TOKEN_ISSUED,
                      BUNDLE_SUBMITTED,
                      RUN_QUEUED ->
                      false;
                });
  }

  /** Whether a user's roles differ by just the one that the entry before granted or revoked. */
  private static boolean followsItsRoleChange(
      Ledger ledger, LedgerEntry entry, Map<String, String> before) {
    LedgerEntry change = ledger.after(entry.number() - 2, 1).get(0);
    String user = entry.subject().substring(entry.subject().indexOf(' ') + 1);
    Set<String> expected = roles(before);
    for (Role role : Role.values()) {
      if (change.subject().equals(RoleChange.SUBJECT + user)
          && role.name().equals(change.details().get("role"))) {
        String grant = new Grant(role, change.entityId()).asFact();
        if (change.action().equals(Action.ROLE_GRANTED.name())) {
          expected.add(grant);
        } else {
          expected.remove(grant);
        }
      }
    }
    return expected.equals(roles(entry.details()));
  }

  private static Set<String> roles(Map<String, String> facts) {
    var roles = new TreeSet<>(List.of(facts.getOrDefault(ROLES, "").split(", ", -1)));
    roles.remove("");
    return roles;
  }
}
