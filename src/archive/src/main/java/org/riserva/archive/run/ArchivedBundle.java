package org.riserva.archive.run;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Recorded;

/** A bundle that was accepted, kept byte for byte as it came. */
@Entity
@Table(name = "submission")
@Immutable
public class ArchivedBundle implements Recorded {
  @Id private long id;

  @ManyToOne
  @JoinColumn(name = "insurer_id")
  private ReportingEntity entity;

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

  protected ArchivedBundle() {}

  ArchivedBundle(
      long id, ReportingEntity entity, Summary summary, String submittedBy, Instant submittedAt) {
    this.id = id;
    this.entity = entity;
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

  public ReportingEntity entity() {
    return entity;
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
  public Long entityId() {
    return entity.id();
  }

  @Override
  public Facts facts() {
    return new Facts()
        .with("entity", entity.id())
        .with("valuationDate", valuationDate)
        .with("currency", currency)
        .with("policies", policies)
        .with("fileName", fileName)
        .with("submittedBy", submittedBy)
        .with("submittedAt", submittedAt);
  }
}
