package org.riserva.archive.file;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** The record of a file that belongs to a bundle or a run. */
@Entity
public class StoredFile {
  @Id private String id;

  @SuppressWarnings("UnusedVariable") // Read by queries.
  private @Nullable String subject;

  private @Nullable String name;
  private @Nullable Long sizeBytes;
  private @Nullable String sha256;

  protected StoredFile() {}

  void attach(String subject, String name, Content content) {
    this.subject = subject;
    this.name = name;
    this.sizeBytes = content.size();
    this.sha256 = content.sha256();
  }

  public String name() {
    return requireNonNull(name);
  }

  public Content content() {
    return new Content(id, requireNonNull(sizeBytes), requireNonNull(sha256));
  }
}
