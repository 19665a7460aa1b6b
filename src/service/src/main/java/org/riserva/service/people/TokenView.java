package org.riserva.service.people;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.people.Token;

/** An API token, without its secret. */
public record TokenView(
    long id, String user, String label, Instant createdAt, @Nullable Instant revokedAt) {
  static TokenView of(Token token) {
    return new TokenView(
        token.id(), token.accountName(), token.label(), token.createdAt(), token.revokedAt());
  }
}
