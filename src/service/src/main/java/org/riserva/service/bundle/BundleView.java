package org.riserva.service.bundle;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.riserva.archive.Transaction;
import org.riserva.archive.file.Content;
import org.riserva.archive.run.ArchivedBundle;

/** An accepted bundle. The hash and size are those of the zip or workbook as it was sent. */
public record BundleView(
    long id,
    long entityId,
    String entity,
    LocalDate valuationDate,
    String currency,
    long policies,
    String fileName,
    String sha256,
    long size,
    String submittedBy,
    Instant submittedAt,
    List<String> warnings) {

  static BundleView of(Transaction transaction, ArchivedBundle bundle) {
    ArchivedBundle.Summary summary = bundle.summary();
    Content content = StoredBundle.of(transaction, bundle).content();
    return new BundleView(
        bundle.id(),
        bundle.entityId(),
        bundle.entity().name(),
        summary.valuationDate(),
        summary.currency(),
        summary.policies(),
        summary.fileName(),
        content.sha256(),
        content.size(),
        bundle.submittedBy(),
        bundle.submittedAt(),
        summary.warnings());
  }
}
