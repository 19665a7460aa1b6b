package org.riserva.archive.notice;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mail, written in the transaction of the event that it tells of and sent afterwards. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by the outbox's queries.
public class Notice {
  @Id private long id;
  private String occasion;
  private String recipients;
  private String subject;
  private String body;
  private Instant createdAt;
  private @Nullable Instant sentAt;

  protected Notice() {}

  Notice(
      long id, String occasion, List<String> recipients, String subject, String body, Instant now) {
    this.id = id;
    this.occasion = occasion;
    this.recipients = String.join("\n", recipients);
    this.subject = subject;
    this.body = body;
    this.createdAt = now;
  }

  public long id() {
    return id;
  }

  /** The names of the users to tell. Their addresses are looked up when the mail is sent. */
  public List<String> recipients() {
    return recipients.lines().toList();
  }

  public String subject() {
    return subject;
  }

  public String body() {
    return body;
  }

  void sent(Instant now) {
    sentAt = now;
  }
}
