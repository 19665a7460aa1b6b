package org.riserva.archive.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Recorded;
import org.riserva.evidence.Sha256;

/** An API token, of which only the hash is kept. It acts with its user's roles. */
@Entity
public class Token implements Recorded {
  @Id private long id;
  private String accountName;
  private String label;
  private String secretHash;
  private Instant createdAt;
  private @Nullable Instant revokedAt;

  protected Token() {}

  Token(long id, String accountName, String label, String secretHash, Instant createdAt) {
    this.id = id;
    this.accountName = accountName;
    this.label = label;
    this.secretHash = secretHash;
    this.createdAt = createdAt;
  }

  public long id() {
    return id;
  }

  public String accountName() {
    return accountName;
  }

  public String label() {
    return label;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public @Nullable Instant revokedAt() {
    return revokedAt;
  }

  public void revoke(Instant now) {
    revokedAt = now;
  }

  @Override
  public String subject() {
    return "token " + id;
  }

  @Override
  public @Nullable Long entityId() {
    return null;
  }

  @Override
  public Facts facts() {
    return new Facts()
        .with("user", accountName)
        .with("label", label)
        .with("secretStamp", Sha256.of(secretHash.getBytes(UTF_8)).substring(0, 16))
        .with("revokedAt", revokedAt);
  }
}
