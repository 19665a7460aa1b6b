package org.riserva.service.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.PASSWORD;

import org.junit.jupiter.api.Test;
import org.riserva.archive.Credentials;
import org.riserva.archive.people.Role;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;

class RecoveryTest extends OfficeTest {
  private void recover(String name) {
    String hash = office.passwords.hash("the new one");
    office.archive.change(transaction -> Credentials.recover(transaction, name, hash));
  }

  @Test
  void onlyTheNewPasswordWorksAndTheLedgerNamesTheOperator() {
    String token = office.tokens.issue(ADMIN, "nightly").secret();

    recover("Admin");

    assertThat(office.logins.byPassword("admin", "the new one", "127.0.0.1")).isPresent();
    assertThat(office.logins.byPassword("admin", PASSWORD, "127.0.0.1")).isEmpty();
    assertThat(office.logins.byToken(token)).isEmpty();
    assertThat(office.audits.ledger(ADMIN, null, Office.FIRST_PAGE).items().subList(0, 2))
        .extracting(entry -> entry.actor() + " " + entry.action())
        .containsExactly("(operator) TOKEN_REVOKED", "(operator) PASSWORD_CHANGED");
    assertThat(office.audits.verifyLedger(ADMIN, null).findings()).isEmpty();
  }

  @Test
  void noApproverCanBeTakenOverThisWay() {
    office.user("anna", null, Role.APPROVER);

    assertThatThrownBy(() -> recover("anna")).hasMessageEndingWith("These are: admin");
    assertThat(office.logins.byPassword("anna", PASSWORD, "127.0.0.1")).isPresent();
  }
}
