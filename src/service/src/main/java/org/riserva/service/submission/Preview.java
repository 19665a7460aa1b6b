package org.riserva.service.submission;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.report.document.Document;

/** A bundle that would be accepted, and how it differs from the one before it, if there is one. */
public record Preview(
    String entity,
    LocalDate valuationDate,
    String currency,
    long policies,
    List<String> warnings,
    @Nullable Long previousBundleId,
    @Nullable Document changes) {

  Preview after(long bundleId, Document differences) {
    return new Preview(entity, valuationDate, currency, policies, warnings, bundleId, differences);
  }
}
