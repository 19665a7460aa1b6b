package org.riserva.archive.people;

import org.jspecify.annotations.Nullable;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Recorded;

/** A role given or taken, as an entry in the ledger of the entity that it concerns. */
public record RoleChange(Account account, Grant grant) implements Recorded {
  /** Begins the subject of such entries, which describe an event and no record that lasts. */
  public static final String SUBJECT = "role of ";

  @Override
  public String subject() {
    return SUBJECT + account.name();
  }

  @Override
  public @Nullable Long entityId() {
    return grant.entityId();
  }

  @Override
  public Facts facts() {
    return new Facts().with("role", grant.role());
  }
}
