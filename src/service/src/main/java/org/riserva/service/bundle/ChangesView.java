package org.riserva.service.bundle;

import org.jspecify.annotations.Nullable;
import org.riserva.report.document.Document;

/**
 * How a bundle differs from the one before it. All parts are null for an entity's first.
 *
 * @param warning why there is no comparison, if one of the two cannot be read
 */
public record ChangesView(
    @Nullable Long previousBundleId, @Nullable Document changes, @Nullable String warning) {}
