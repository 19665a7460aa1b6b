package org.riserva.service.bundle;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.close.Forecast;
import org.riserva.report.document.Document;

/** A bundle that would be accepted, and how it differs from the one before it, if there is one. */
public record Preview(
    String entity,
    LocalDate valuationDate,
    String currency,
    long policies,
    List<String> warnings,
    @Nullable Long previousBundleId,
    @Nullable Document changes,
    Forecast forecast) {

  Preview after(ChangesView compared) {
    List<String> all =
        Stream.concat(warnings.stream(), Stream.ofNullable(compared.warning())).toList();
    return new Preview(
        entity,
        valuationDate,
        currency,
        policies,
        all,
        compared.previousBundleId(),
        compared.changes(),
        forecast);
  }
}
