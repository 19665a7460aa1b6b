package org.riserva.service.people;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.Credentials;
import org.riserva.archive.Transaction;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.people.Account;
import org.riserva.archive.people.Grant;
import org.riserva.archive.people.Passwords;
import org.riserva.archive.people.Role;
import org.riserva.archive.people.RoleChange;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.access.Texts;

/**
 * Users and their roles. Accounts belong to the administrators of all entities; an entity's own
 * administrator only grants and revokes roles for that entity.
 */
@Dependent
public class Users {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,63}");

  private static final int SHORTEST_PASSWORD = 12;
  private static final int LONGEST_PASSWORD = 256;

  private final Archive archive;
  private final Passwords passwords;
  private final Logins logins;

  @Inject
  public Users(Archive archive, Passwords passwords, Logins logins) {
    this.archive = archive;
    this.passwords = passwords;
    this.logins = logins;
  }

  /** Names are ASCII and compared in lower case, so that no two users look alike. */
  static Optional<String> canonicalName(@Nullable String name) {
    return Optional.ofNullable(name)
        .map(String::strip)
        .filter(NAME.asMatchPredicate())
        .map(valid -> valid.toLowerCase(Locale.ROOT));
  }

  public UserView me(Caller caller) {
    return archive.read(
        transaction -> view(transaction, new Access(transaction, caller).account(), null));
  }

  /** Every user, with their roles for the entities that the caller administers. */
  public List<UserView> list(Caller caller) {
    return archive.read(
        transaction -> {
          List<Long> scope = new Access(transaction, caller).requireSomewhere(Role.ADMINISTRATOR);
          return transaction.accounts().all().stream()
              .map(each -> view(transaction, each, scope))
              .toList();
        });
  }

  /** Adds a user without roles. */
  public UserView create(
      Caller caller, @Nullable String name, @Nullable String email, @Nullable String password) {
    String hash = hashForAdministrator(caller, password);
    String user =
        canonicalName(name)
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "A user name has up to 64 letters, digits and . _ @ -, and starts with a letter or digit."));
    return archive.write(
        transaction -> {
          requireAdministrator(transaction, caller);
          if (transaction.accounts().find(user).isPresent()) {
            throw Refusal.conflict("There is a user " + user + " already.");
          }
          Account account = transaction.accounts().add(user, address(email), hash);
          transaction.ledger().append(caller.name(), Action.USER_CREATED, account);
          return view(transaction, account, null);
        });
  }

  /** Sets the address for mail, and whether the user and their tokens are let in. */
  public UserView update(Caller caller, String name, @Nullable String email, boolean active) {
    return archive.write(
        transaction -> {
          requireAdministrator(transaction, caller);
          Account account = account(transaction, name);
          account.update(address(email), active);
          requireAnAdministratorLeft(transaction);
          transaction.ledger().append(caller.name(), Action.USER_CHANGED, account);
          return view(transaction, account, null);
        });
  }

  /**
   * Sets a password for a user who has lost theirs, and revokes their tokens: whoever found the
   * password could have issued one.
   */
  public void resetPassword(Caller caller, String name, @Nullable String password) {
    String hash = hashForAdministrator(caller, password);
    archive.change(
        transaction -> {
          requireAdministrator(transaction, caller);
          Account account = account(transaction, name);
          Credentials.reset(transaction, caller.name(), account, hash);
        });
  }

  /** Changes the caller's own password. Guesses at the current one are throttled like logins. */
  public void changePassword(
      Caller caller, @Nullable String current, @Nullable String replacement) {
    if (logins
        .byPassword(caller.name(), Texts.required("The current password", current), caller.name())
        .isEmpty()) {
      throw Refusal.invalid("The current password is wrong.");
    }
    String hash = hashChosen(replacement);
    archive.change(
        transaction ->
            Credentials.setPassword(
                transaction, caller.name(), new Access(transaction, caller).account(), hash));
  }

  /** Gives a role for an entity, or given null for every entity. */
  public UserView grant(Caller caller, String name, @Nullable Role role, @Nullable Long entityId) {
    return changeRole(caller, name, role, entityId, Action.ROLE_GRANTED);
  }

  /** Takes back a role as it was granted. */
  public UserView revoke(Caller caller, String name, @Nullable Role role, @Nullable Long entityId) {
    return changeRole(caller, name, role, entityId, Action.ROLE_REVOKED);
  }

  private UserView changeRole(
      Caller caller, String name, @Nullable Role role, @Nullable Long entityId, Action action) {
    return archive.write(
        transaction -> {
          var access = new Access(transaction, caller);
          List<Long> scope = access.requireSomewhere(Role.ADMINISTRATOR);
          access.require(
              entityId == null ? null : access.entity(entityId).entityId(), Role.ADMINISTRATOR);
          Account account = account(transaction, name);
          var grant = new Grant(Texts.required("The role", role), entityId);
          if (action == Action.ROLE_GRANTED ? account.grant(grant) : account.revoke(grant)) {
            requireAnAdministratorLeft(transaction);
            transaction.ledger().append(caller.name(), action, new RoleChange(account, grant));
            transaction.ledger().append(caller.name(), Action.USER_CHANGED, account);
          }
          return view(transaction, account, scope);
        });
  }

  /** Hashes outside the write lock, and only for a caller who may. */
  private String hashForAdministrator(Caller caller, @Nullable String password) {
    archive.read(transaction -> requireAdministrator(transaction, caller));
    return hashChosen(password);
  }

  private String hashChosen(@Nullable String password) {
    if (password == null
        || password.length() < SHORTEST_PASSWORD
        || password.length() > LONGEST_PASSWORD) {
      throw Refusal.invalid(
          "A password has from " + SHORTEST_PASSWORD + " to " + LONGEST_PASSWORD + " characters.");
    }
    return passwords.hash(password);
  }

  private static Access requireAdministrator(Transaction transaction, Caller caller) {
    var access = new Access(transaction, caller);
    access.require(null, Role.ADMINISTRATOR);
    return access;
  }

  private static void requireAnAdministratorLeft(Transaction transaction) {
    if (transaction.accounts().all().stream()
        .noneMatch(each -> each.active() && each.holds(Role.ADMINISTRATOR, null))) {
      throw Refusal.conflict("One active administrator of all entities must remain.");
    }
  }

  private static Account account(Transaction transaction, String name) {
    return canonicalName(name)
        .flatMap(transaction.accounts()::find)
        .orElseThrow(() -> Refusal.notFound("such user"));
  }

  private static @Nullable String address(@Nullable String email) {
    String text = Texts.optionalLine("The mail address", email);
    try {
      if (text != null) {
        var address = new InternetAddress(text, true);
        if (address.isGroup() || !text.equals(address.getAddress())) {
          throw new AddressException();
        }
      }
      return text;
    } catch (AddressException e) {
      throw Refusal.invalid("The mail address must have the form name@example.org.");
    }
  }

  private static UserView view(
      Transaction transaction, Account account, @Nullable List<Long> scope) {
    var grants = new ArrayList<GrantView>();
    for (Grant grant : account.grants()) {
      Long id = grant.entityId();
      if (id == null) {
        grants.add(new GrantView(grant.role(), null, null));
      } else if (scope == null || scope.contains(id)) {
        grants.add(
            new GrantView(grant.role(), id, transaction.entities().find(id).orElseThrow().name()));
      }
    }
    // Not even for an entity's own users: its administrator can make anyone one of those.
    String email = scope == null ? account.email() : null;
    return new UserView(account.name(), email, account.active(), List.copyOf(grants));
  }
}
