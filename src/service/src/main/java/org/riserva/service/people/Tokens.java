package org.riserva.service.people;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.Credentials;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.people.Account;
import org.riserva.archive.people.Passwords;
import org.riserva.archive.people.Role;
import org.riserva.archive.people.Token;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.access.Texts;

/**
 * API tokens. Users issue their own; an administrator of all entities sees and revokes anyone's.
 */
@Dependent
public class Tokens {
  private static final int SECRET_BYTES = 32;

  private final Archive archive;

  @Inject
  public Tokens(Archive archive) {
    this.archive = archive;
  }

  public IssuedToken issue(Caller caller, @Nullable String label) {
    String secret = "riserva_" + Passwords.randomSecret(SECRET_BYTES);
    return archive.write(
        transaction -> {
          Account account = new Access(transaction, caller).account();
          Token token =
              transaction.accounts().addToken(account, Texts.line("The label", label), secret);
          transaction.ledger().append(caller.name(), Action.TOKEN_ISSUED, token);
          return new IssuedToken(TokenView.of(token), secret);
        });
  }

  /** Newest first, revoked ones included. */
  public List<TokenView> list(Caller caller) {
    return archive.read(
        transaction -> {
          boolean everyones = new Access(transaction, caller).holds(Role.ADMINISTRATOR, null);
          return transaction.accounts().tokens(everyones ? null : caller.name()).stream()
              .map(TokenView::of)
              .toList();
        });
  }

  public void revoke(Caller caller, long id) {
    archive.change(
        transaction -> {
          boolean anyones = new Access(transaction, caller).holds(Role.ADMINISTRATOR, null);
          Token token =
              transaction
                  .accounts()
                  .token(id)
                  .filter(found -> anyones || found.accountName().equals(caller.name()))
                  .orElseThrow(() -> Refusal.notFound("token " + id));
          Credentials.revoke(transaction, caller.name(), token);
        });
  }
}
