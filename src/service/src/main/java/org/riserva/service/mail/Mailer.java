package org.riserva.service.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.mail.Address;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.riserva.archive.Archive;
import org.riserva.archive.notice.Notice;
import org.riserva.archive.people.Account;
import org.riserva.service.installation.Installation;

/** Sends the outbox through Jakarta Mail, if {@code RISERVA_SMTP_HOST} is set. */
@Dependent
public class Mailer {
  private static final System.Logger LOG = System.getLogger(Mailer.class.getName());

  /** Older news is dropped, so that setting up mail does not send years of it. */
  private static final Duration KEEP_TRYING = Duration.ofDays(3);

  private static final String TIMEOUT_MILLIS = "20000";

  private final Archive archive;
  private final Installation installation;

  @Inject
  public Mailer(Archive archive, Installation installation) {
    this.archive = archive;
    this.installation = installation;
  }

  /** Sends what waits. What the mail server does not take is logged, and left for the next call. */
  public void sendPending() {
    Optional<String> host = installation.setting("RISERVA_SMTP_HOST");
    if (host.isEmpty()) {
      return;
    }
    for (Notice notice : archive.read(transaction -> transaction.outbox().unsent(KEEP_TRYING))) {
      try {
        send(session(host.get()), notice);
        archive.change(transaction -> transaction.outbox().markSent(notice));
      } catch (MessagingException e) {
        LOG.log(
            Level.WARNING,
            "Mail " + notice.id() + " was not sent, and will be tried again: " + e.getMessage());
        if (!(e instanceof SendFailedException)) {
          return;
        }
      }
    }
  }

  private void send(Session session, Notice notice) throws MessagingException {
    List<String> addresses =
        archive.read(
            transaction ->
                notice.recipients().stream()
                    .flatMap(
                        name ->
                            transaction
                                .accounts()
                                .find(name)
                                .filter(Account::active)
                                .map(Account::email)
                                .stream())
                    .distinct()
                    .toList());
    if (addresses.isEmpty()) {
      return;
    }
    var message = new MimeMessage(session);
    message.setFrom(
        new InternetAddress(installation.setting("RISERVA_SMTP_FROM").orElse("riserva@localhost")));
    for (String address : addresses) {
      message.addRecipient(Message.RecipientType.TO, new InternetAddress(address));
    }
    message.setHeader("Auto-Submitted", "auto-generated");
    message.setSubject(notice.subject(), UTF_8.name());
    message.setText(
        notice.body()
            + installation.setting("RISERVA_URL").map(url -> "\n\n" + url).orElse("")
            + "\n",
        UTF_8.name());
    try {
      Transport.send(
          message,
          installation.setting("RISERVA_SMTP_USER").orElse(null),
          installation.setting("RISERVA_SMTP_PASSWORD").orElse(null));
    } catch (SendFailedException e) {
      Address[] reached = e.getValidSentAddresses();
      if (reached == null || reached.length == 0) {
        throw e;
      }
      // Trying again would repeat the mail to those who have it.
      LOG.log(Level.WARNING, "Mail " + notice.id() + " did not reach everyone: " + e.getMessage());
    }
  }

  private Session session(String host) throws MessagingException {
    var settings = new Properties();
    String usualPort =
        switch (installation.setting("RISERVA_SMTP_SECURITY").orElse("starttls")) {
          case "starttls" -> {
            settings.setProperty("mail.smtp.starttls.enable", "true");
            settings.setProperty("mail.smtp.starttls.required", "true");
            yield "587";
          }
          case "tls" -> {
            settings.setProperty("mail.smtp.ssl.enable", "true");
            yield "465";
          }
          case "none" -> "25";
          default ->
              throw new MessagingException("RISERVA_SMTP_SECURITY must be starttls, tls or none");
        };
    settings.setProperty("mail.smtp.host", host);
    settings.setProperty(
        "mail.smtp.port", installation.setting("RISERVA_SMTP_PORT").orElse(usualPort));
    settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
    settings.setProperty("mail.smtp.sendpartial", "true");
    settings.setProperty("mail.smtp.connectiontimeout", TIMEOUT_MILLIS);
    settings.setProperty("mail.smtp.timeout", TIMEOUT_MILLIS);
    return Session.getInstance(settings);
  }
}
