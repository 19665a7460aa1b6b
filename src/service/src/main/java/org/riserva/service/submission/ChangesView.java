package org.riserva.service.submission;

import org.jspecify.annotations.Nullable;
import org.riserva.report.document.Document;

/** How a bundle differs from the one before it. Both parts are null for an entity's first. */
public record ChangesView(@Nullable Long previousBundleId, @Nullable Document changes) {}
