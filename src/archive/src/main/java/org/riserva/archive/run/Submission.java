package org.riserva.archive.run;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.riserva.archive.insurer.Insurer;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Recorded;

/** A bundle that was accepted, kept byte for byte as it came. */
@Entity
@Immutable
public class Submission implements Recorded {
  @Id private long id;
  @ManyToOne private Insurer insurer;
  private LocalDate valuationDate;
  private String currency;
  private long policies;
  private String fileName;
  private String warnings;
  private String submittedBy;
  private Instant submittedAt;

  /** What checking a bundle found out about it. */
  public record Summary(
      LocalDate valuationDate,
      String currency,
      long policies,
      String fileName,
      List<String> warnings) {}

  protected Submission() {}

  Submission(long id, Insurer insurer, Summary summary, String submittedBy, Instant submittedAt) {
    this.id = id;
    this.insurer = insurer;
    this.valuationDate = summary.valuationDate();
    this.currency = summary.currency();
    this.policies = summary.policies();
    this.fileName = summary.fileName();
    this.warnings = String.join("\n", summary.warnings());
    this.submittedBy = submittedBy;
    this.submittedAt = submittedAt;
  }

  public long id() {
    return id;
  }

  public Insurer insurer() {
    return insurer;
  }

  public Summary summary() {
    return new Summary(valuationDate, currency, policies, fileName, warnings.lines().toList());
  }

  public LocalDate valuationDate() {
    return valuationDate;
  }

  public String submittedBy() {
    return submittedBy;
  }

  public Instant submittedAt() {
    return submittedAt;
  }

  @Override
  public String subject() {
    return "bundle " + id;
  }

  @Override
  public Long insurerId() {
    return insurer.id();
  }

  @Override
  public Facts facts() {
    return new Facts()
        .with("entity", insurer.id())
        .with("valuationDate", valuationDate)
        .with("currency", currency)
        .with("policies", policies)
        .with("fileName", fileName)
        .with("submittedBy", submittedBy)
        .with("submittedAt", submittedAt);
  }
}
