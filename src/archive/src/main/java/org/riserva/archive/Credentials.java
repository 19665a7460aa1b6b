package org.riserva.archive;

import java.util.List;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.people.Account;
import org.riserva.archive.people.Role;
import org.riserva.archive.people.Token;

/** Changes to passwords and tokens, each with its entry in the ledger. No role is checked here. */
public final class Credentials {
  private Credentials() {}

  public static void setPassword(
      Transaction transaction, String actor, Account account, String hash) {
    account.changePassword(hash);
    transaction.ledger().append(actor, Action.PASSWORD_CHANGED, account);
  }

  /** Replaces a lost password, and revokes the tokens that its finder could have issued. */
  public static void reset(Transaction transaction, String actor, Account account, String hash) {
    setPassword(transaction, actor, account, hash);
    transaction
        .accounts()
        .tokens(account.name())
        .forEach(token -> revoke(transaction, actor, token));
  }

  /**
   * Resets a password for the installation's owner, who has no login. It serves administrators of
   * all entities only: they can reset the others', under their own names.
   */
  public static void recover(Transaction transaction, String name, String hash) {
    List<Account> administrators =
        transaction.accounts().all().stream()
            .filter(account -> account.active() && account.holds(Role.ADMINISTRATOR, null))
            .toList();
    for (Account account : administrators) {
      if (account.name().equalsIgnoreCase(name)) {
        reset(transaction, Ledger.OPERATOR, account, hash);
        return;
      }
    }
    throw new ArchiveException(
        name
            + " is not an active administrator of all entities. These are: "
            + String.join(", ", administrators.stream().map(Account::name).toList()));
  }

  /** Revokes a token, unless it is revoked already. */
  public static void revoke(Transaction transaction, String actor, Token token) {
    if (token.revokedAt() == null) {
      token.revoke(transaction.now());
      transaction.ledger().append(actor, Action.TOKEN_REVOKED, token);
    }
  }
}
