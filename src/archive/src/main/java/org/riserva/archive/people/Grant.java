package org.riserva.archive.people;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.jspecify.annotations.Nullable;

/** A role for one entity, or without one for every entity, present and future. */
@Embeddable
public record Grant(
    @Enumerated(EnumType.STRING) Role role, @Column(name = "insurer_id") @Nullable Long entityId) {
  /** As the ledger lists it among a user's roles. */
  public String asFact() {
    return role + (entityId == null ? " of all" : " of entity " + entityId);
  }
}
