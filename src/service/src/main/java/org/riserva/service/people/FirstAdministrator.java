package org.riserva.service.people;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.riserva.archive.Archive;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.people.Account;
import org.riserva.archive.people.Grant;
import org.riserva.archive.people.Passwords;
import org.riserva.archive.people.Role;
import org.riserva.service.installation.Installation;

/** Gives an empty archive its first user, who administers and prepares for every entity. */
@Dependent
public class FirstAdministrator {
  private static final String NAME = "admin";

  private final Archive archive;
  private final Passwords passwords;
  private final Installation installation;

  @Inject
  public FirstAdministrator(Archive archive, Passwords passwords, Installation installation) {
    this.archive = archive;
    this.passwords = passwords;
    this.installation = installation;
  }

  /** Does nothing once there is a user: the variable is no way to take over an archive. */
  public void createIfMissing() {
    archive.change(
        transaction -> {
          if (transaction.accounts().all().isEmpty()) {
            String password =
                installation.setting("RISERVA_ADMIN_PASSWORD").orElseGet(this::generate);
            Account admin = transaction.accounts().add(NAME, null, passwords.hash(password));
            admin.grant(new Grant(Role.ADMINISTRATOR, null));
            admin.grant(new Grant(Role.PREPARER, null));
            transaction.ledger().append(Ledger.SYSTEM, Action.USER_CREATED, admin);
          }
        });
  }

  /**
   * Leaves the password for the launcher to show and delete. A temporary file is its owner's alone.
   */
  private String generate() {
    String password = Passwords.generate();
    try {
      Path draft = Files.createTempFile(installation.home(), ".password", "");
      Files.writeString(draft, password + "\n");
      Files.move(
          draft,
          installation.home().resolve("initial-admin-password"),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return password;
  }
}
