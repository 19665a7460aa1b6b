package org.riserva.archive.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Recorded;
import org.riserva.evidence.Sha256;

/** A user. An account is disabled and never removed, since runs and the ledger name it. */
@Entity
public class Account implements Recorded {
  @Id private String name;
  private @Nullable String email;
  private String passwordHash;
  private boolean active;

  /**
   * A list, which Hibernate rewrites whole: a set's row with a null entity would never be removed.
   */
  @ElementCollection(fetch = FetchType.EAGER)
  @CollectionTable(name = "account_role", joinColumns = @JoinColumn(name = "account_name"))
  private List<Grant> grants = new ArrayList<>();

  protected Account() {}

  Account(String name, @Nullable String email, String passwordHash) {
    this.name = name;
    this.email = email;
    this.passwordHash = passwordHash;
    this.active = true;
  }

  public String name() {
    return name;
  }

  public @Nullable String email() {
    return email;
  }

  public String passwordHash() {
    return passwordHash;
  }

  /** Changes with the password, and tells nothing about it: the salt is part of what is hashed. */
  public String passwordStamp() {
    return Sha256.of(passwordHash.getBytes(UTF_8)).substring(0, 16);
  }

  public boolean active() {
    return active;
  }

  /** The user's roles, those for every entity first. */
  public List<Grant> grants() {
    return grants.stream()
        .sorted(
            Comparator.comparing((Grant grant) -> Objects.requireNonNullElse(grant.entityId(), 0L))
                .thenComparing(Grant::role))
        .toList();
  }

  /** Whether the user has a role for an entity; given null, for every entity. */
  public boolean holds(Role role, @Nullable Long entityId) {
    return grants.contains(new Grant(role, null)) || grants.contains(new Grant(role, entityId));
  }

  public void update(@Nullable String email, boolean active) {
    this.email = email;
    this.active = active;
  }

  public void changePassword(String passwordHash) {
    this.passwordHash = passwordHash;
  }

  /** Adds a role, and tells whether it is new. */
  public boolean grant(Grant grant) {
    return !grants.contains(grant) && grants.add(grant);
  }

  /** Removes a role, and tells whether the user had it. */
  public boolean revoke(Grant grant) {
    return grants.remove(grant);
  }

  @Override
  public String subject() {
    return "user " + name;
  }

  @Override
  public @Nullable Long entityId() {
    return null;
  }

  @Override
  public Facts facts() {
    String roles = grants().stream().map(Grant::asFact).collect(Collectors.joining(", "));
    return new Facts()
        .with("email", email)
        .with("active", active)
        .with("roles", roles)
        .with("passwordStamp", passwordStamp());
  }
}
