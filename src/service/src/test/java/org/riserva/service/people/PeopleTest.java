package org.riserva.service.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.FIRST_PAGE;
import static org.riserva.service.Office.PASSWORD;
import static org.riserva.service.Office.assertRefused;
import static org.riserva.service.access.Refusal.Reason.CONFLICT;
import static org.riserva.service.access.Refusal.Reason.FORBIDDEN;
import static org.riserva.service.access.Refusal.Reason.INVALID;
import static org.riserva.service.access.Refusal.Reason.NOT_FOUND;
import static org.riserva.service.access.Refusal.Reason.THROTTLED;
import static org.riserva.service.access.Refusal.Reason.UNAUTHENTICATED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riserva.archive.people.Passwords;
import org.riserva.archive.people.Role;
import org.riserva.evidence.Sha256;
import org.riserva.service.OfficeTest;
import org.riserva.service.access.Caller;
import org.riserva.service.audit.LedgerView;

class PeopleTest extends OfficeTest {
  private static final String HERE = "192.0.2.1"; // Only a label: nothing connects to it.

  @Test
  void hashIsPbkdf2AsInRfc7914() {
    assertThat(Passwords.hash("passwd", 1, "salt"))
        .endsWith(":55ac046e56e3089fec1691c22544b605f94185216dde0465e68b9d57c20dacbc");
    assertThat(office.passwords.hash(PASSWORD)).isNotEqualTo(office.passwords.hash(PASSWORD));
  }

  @Test
  void withoutTheVariableTheFirstPasswordIsRandomAndPrivate() throws IOException {
    office.wipe();
    office.environment.clear();
    new FirstAdministrator(office.archive, office.passwords, office.installation).createIfMissing();
    Path file = home.resolve("initial-admin-password");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(office.logins.byPassword("admin", Files.readString(file).strip(), HERE))
        .contains(ADMIN);
  }

  @Test
  void theVariableDoesNotResetAnExistingAdministrator() {
    office.environment.put("RISERVA_ADMIN_PASSWORD", "another password");
    new FirstAdministrator(office.archive, office.passwords, office.installation).createIfMissing();
    assertThat(office.logins.byPassword("admin", "another password", HERE)).isEmpty();
    assertThat(office.logins.byPassword("Admin", PASSWORD, HERE)).contains(ADMIN);
  }

  @Test
  void fiveFailuresStopEvenTheRightPasswordForAWhile() throws Exception {
    for (String name : List.of("admin", "nobody")) {
      assertThat(atOnce(8, () -> office.logins.byPassword(name, "wrong", HERE)))
          .filteredOn(THROTTLED::equals)
          .hasSize(3);
    }
    assertRefused(THROTTLED, () -> office.logins.byPassword("admin", PASSWORD, HERE));
    assertThat(office.logins.byPassword("admin", PASSWORD, "127.0.0.2")).contains(ADMIN);
    office.pass(Duration.ofSeconds(30));
    assertThat(office.logins.byPassword("admin", "wrong", HERE)).isEmpty();
    office.pass(Duration.ofSeconds(59));
    assertRefused(THROTTLED, () -> office.logins.byPassword("admin", PASSWORD, HERE));
    office.pass(Duration.ofSeconds(1));
    assertThat(office.logins.byPassword("admin", PASSWORD, HERE)).contains(ADMIN);
  }

  @Test
  void sprayingNamesStopsAnAddressButAStaleScriptDoesNot() {
    for (int i = 0; i < 60; i++) {
      office.pass(Duration.ofMinutes(15));
      assertThat(office.logins.byPassword("script", "old", HERE)).isEmpty();
    }
    assertThat(office.logins.byPassword("admin", PASSWORD, HERE)).isPresent();
    IntStream.range(1, 50).forEach(i -> office.logins.byPassword("user" + i, "guess", HERE));
    assertRefused(THROTTLED, () -> office.logins.byPassword("admin", PASSWORD, HERE));
  }

  @Test
  void guessesThroughALocalProxyDoNotShutOutOtherUsers() {
    for (String proxy : List.of("127.0.0.1", "0:0:0:0:0:0:0:1")) {
      IntStream.range(0, 55).forEach(i -> office.logins.byPassword("user" + i, "guess", proxy));
      assertThat(office.logins.byPassword("admin", PASSWORD, proxy)).isPresent();
    }
  }

  @Test
  void changedPasswordEndsTheOldOneAtOnce() {
    assertThat(office.logins.byPassword("admin", PASSWORD, HERE)).isPresent();
    Optional<String> stamp = office.logins.stamp("admin");
    assertRefused(
        INVALID, () -> office.users.changePassword(ADMIN, "wrong", "a new long password"));
    assertRefused(INVALID, () -> office.users.changePassword(ADMIN, PASSWORD, "short"));
    office.users.changePassword(ADMIN, PASSWORD, "a new long password");
    assertThat(office.logins.byPassword("admin", PASSWORD, HERE)).isEmpty();
    assertThat(office.logins.byPassword("admin", "a new long password", HERE)).isPresent();
    assertThat(office.logins.stamp("admin")).isNotEqualTo(stamp);
  }

  @Test
  void tokenWorksUntilRevokedAndIsStoredNowhere() {
    Caller other = office.user("other", null, Role.AUDITOR);
    IssuedToken issued = office.tokens.issue(ADMIN, "nightly");
    assertThat(office.logins.byToken(issued.secret())).contains(ADMIN);
    assertThat(office.sql("select secret_hash from token"))
        .isEqualTo(Sha256.of(issued.secret().getBytes(UTF_8)));
    assertThat(office.audits.ledger(ADMIN, null, FIRST_PAGE).toString())
        .doesNotContain(issued.secret(), PASSWORD, "PBKDF2");
    assertThat(office.tokens.list(other)).isEmpty();
    assertRefused(NOT_FOUND, () -> office.tokens.revoke(other, issued.token().id()));
    office.tokens.revoke(ADMIN, issued.token().id());
    assertThat(office.logins.byToken(issued.secret())).isEmpty();
  }

  @Test
  void disabledUserIsLetInNoWay() {
    Caller leaver = office.user("leaver", null, Role.AUDITOR);
    String token = office.tokens.issue(leaver, "own").secret();
    office.users.update(ADMIN, "leaver", null, false);
    assertThat(office.logins.byPassword("leaver", PASSWORD, HERE)).isEmpty();
    assertThat(office.logins.byToken(token)).isEmpty();
    assertRefused(UNAUTHENTICATED, () -> office.overviews.of(leaver));
  }

  @Test
  void lastAdministratorStaysAndRefusalsLeaveNoTrace() {
    assertRefused(CONFLICT, () -> office.users.update(ADMIN, "admin", null, false));
    assertRefused(CONFLICT, () -> office.users.revoke(ADMIN, "admin", Role.ADMINISTRATOR, null));
    assertRefused(CONFLICT, () -> office.users.create(ADMIN, "ADMIN", null, PASSWORD));
    assertRefused(INVALID, () -> office.users.create(ADMIN, "(system)", null, PASSWORD));
    assertRefused(INVALID, () -> office.users.create(ADMIN, "x", "a@b.org, c@d.org", PASSWORD));
    assertThat(office.history("user admin")).containsExactly("USER_CREATED");
    office.users.revoke(ADMIN, "admin", Role.PREPARER, null);
    assertThat(office.users.me(ADMIN).grants())
        .containsExactly(new GrantView(Role.ADMINISTRATOR, null, null));
  }

  @Test
  void entitysAdministratorReachesNoFurther() {
    long own = office.entities.create(ADMIN, "Own").id();
    long other = office.entities.create(ADMIN, "Other").id();
    Caller local = office.user("local", own, Role.ADMINISTRATOR);
    office.user("both", other, Role.PREPARER);
    assertThat(office.users.grant(local, "both", Role.AUDITOR, own).grants())
        .containsExactly(new GrantView(Role.AUDITOR, own, "Own"));
    assertRefused(NOT_FOUND, () -> office.users.grant(local, "local", Role.AUDITOR, other));
    assertRefused(FORBIDDEN, () -> office.users.grant(local, "local", Role.AUDITOR, null));
    assertRefused(FORBIDDEN, () -> office.users.resetPassword(local, "admin", PASSWORD));
    assertRefused(FORBIDDEN, () -> office.entities.create(local, "Third"));
    assertThat(office.audits.ledger(local, null, FIRST_PAGE).items())
        .extracting(LedgerView::action)
        .containsExactly("ROLE_GRANTED", "ROLE_GRANTED", "ENTITY_CREATED");
  }

  @Test
  void resetOfAPasswordRevokesThatUsersTokens() {
    IssuedToken theirs = office.tokens.issue(office.user("robbed", null, Role.AUDITOR), "found");
    IssuedToken own = office.tokens.issue(ADMIN, "nightly");
    for (int i = 0; i < 2; i++) {
      office.users.resetPassword(ADMIN, "Robbed", "a new long password");
    }
    assertThat(office.logins.byToken(theirs.secret())).isEmpty();
    assertThat(office.logins.byToken(own.secret())).contains(ADMIN);
    assertThat(office.history("token " + theirs.token().id()))
        .containsExactly("TOKEN_ISSUED", "TOKEN_REVOKED");
    assertThat(office.audits.verifyLedger(ADMIN, null).findings()).isEmpty();
  }

  @Test
  void mailAddressesAreHiddenFromAnEntitysAdministrator() {
    long own = office.entities.create(ADMIN, "Own").id();
    Caller local = office.user("local", own, Role.ADMINISTRATOR);
    office.user("foreign", office.entities.create(ADMIN, "Other").id(), Role.PREPARER);
    assertThat(office.users.list(local)).extracting(UserView::email).containsOnlyNulls();
    assertThat(office.users.grant(local, "foreign", Role.AUDITOR, own).email()).isNull();
    assertThat(office.users.me(local).email()).isEqualTo("local@example.org");
    assertThat(office.users.list(ADMIN))
        .extracting(UserView::email)
        .contains("foreign@example.org");
  }
}
