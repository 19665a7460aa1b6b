package org.riserva.archive.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.database.Identifiers;
import org.riserva.archive.database.Selection;
import org.riserva.evidence.Sha256;

/** Users and their tokens. */
public final class AccountRepository {
  private final EntityManager manager;
  private final Instant now;

  public AccountRepository(EntityManager manager, Instant now) {
    this.manager = manager;
    this.now = now;
  }

  /** Adds an active user without roles. */
  public Account add(String name, @Nullable String email, String passwordHash) {
    var account = new Account(name, email, passwordHash);
    manager.persist(account);
    return account;
  }

  public Optional<Account> find(String name) {
    return Optional.ofNullable(manager.find(Account.class, name));
  }

  /** Every user, by name. */
  public List<Account> all() {
    return manager.createQuery("from Account e", Account.class).getResultList().stream()
        .sorted(Comparator.comparing(Account::name))
        .toList();
  }

  /** Adds a token. Its secret is long and random, so a fast hash protects it. */
  public Token addToken(Account account, String label, String secret) {
    long id = Identifiers.next(manager, Token.class);
    var token = new Token(id, account.name(), label, Sha256.of(secret.getBytes(UTF_8)), now);
    manager.persist(token);
    return token;
  }

  public Optional<Token> token(long id) {
    return Optional.ofNullable(manager.find(Token.class, id));
  }

  public Optional<Token> tokenWithSecret(String secret) {
    return new Selection<>(manager, Token.class)
        .where("e.secretHash = ?", Sha256.of(secret.getBytes(UTF_8)))
        .newest();
  }

  /** One user's tokens, or given null everyone's; newest first. */
  public List<Token> tokens(@Nullable String accountName) {
    return new Selection<>(manager, Token.class).where("e.accountName = ?", accountName).all();
  }
}
