package org.riserva.service.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.LIFE;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riserva.archive.people.Role;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;

/** Mail, against an SMTP server on the loopback address. */
class MailerTest extends OfficeTest {
  @RegisterExtension
  final GreenMailExtension smtp = new GreenMailExtension(ServerSetupTest.SMTP.dynamicPort());

  @BeforeEach
  void configure() {
    office.environment.put("RISERVA_SMTP_HOST", "127.0.0.1");
    office.environment.put("RISERVA_SMTP_PORT", Integer.toString(smtp.getSmtp().getPort()));
    office.environment.put("RISERVA_SMTP_SECURITY", "none");
    long entity = office.entities.create(ADMIN, LIFE).id();
    office.user("preparer", entity, Role.PREPARER);
    office.user("approver", entity, Role.APPROVER);
    office.user("outsider", office.entities.create(ADMIN, "Other").id(), Role.APPROVER);
  }

  private Set<String> sent() throws MessagingException {
    office.mailer.sendPending();
    var mails = new HashSet<String>();
    for (MimeMessage mail : smtp.getReceivedMessages()) {
      mails.add(Arrays.toString(mail.getAllRecipients()) + " " + mail.getSubject());
    }
    return mails;
  }

  @Test
  void approversHearOfACompletedCloseAndAllOfABreach() throws Exception {
    office.completed("2026-06-30");
    office.queued("2026-09-30");
    office.drain(
        (bundle, out, options) -> {
          RunRecord record = Office.quickClose(bundle, out, options);
          Files.writeString(
              out.resolve(Entries.RESULTS), "{\"standardFormula\": {\"scrRatio\": 0.99996}}");
          return record;
        });
    assertThat(sent())
        .containsExactlyInAnyOrder(
            "[approver@example.org] " + LIFE + ": the close of 2026-06-30 awaits approval",
            "[approver@example.org] " + LIFE + ": the close of 2026-09-30 awaits approval",
            "[approver@example.org, preparer@example.org] "
                + LIFE
                + ": the close of 2026-09-30 breaches the SCR");
    assertThat(smtp.getReceivedMessages())
        .anySatisfy(mail -> assertThat(mail.getContent().toString()).contains("99.9%"));
  }

  @Test
  void lateCloseIsReportedOnce() throws MessagingException {
    office.setTime("2027-01-14T23:59:00Z");
    office.closes.advance();
    assertThat(sent()).isEmpty();
    for (int i = 0; i < 2; i++) {
      office.pass(Duration.ofMinutes(1));
      office.closes.advance();
      assertThat(sent())
          .containsExactly("[preparer@example.org] " + LIFE + ": the close of 2026-12-31 is late");
    }
    assertThat(smtp.getReceivedMessages()).hasSize(1);
  }

  @Test
  void mailOfAFailureWaitsWhileTheServerOffersNoEncryption() throws MessagingException {
    office.queued("2026-09-30");
    office.sql("delete from file_chunk");
    office.drain(Office::quickClose);
    office.environment.remove("RISERVA_SMTP_SECURITY");
    assertThat(sent()).isEmpty();
    office.environment.put("RISERVA_SMTP_SECURITY", "none");
    assertThat(sent())
        .containsExactly("[preparer@example.org] " + LIFE + ": the close of 2026-09-30 has failed");
  }
}
