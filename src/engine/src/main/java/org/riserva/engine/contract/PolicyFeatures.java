package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * A policy's less common data.
 *
 * @param frequency payments a year, where they differ from the tariff's
 * @param indexAverage for an averaged index-linked policy, the mean over its past anniversaries of
 *     the initial sum insured grown by the index
 */
public record PolicyFeatures(@Nullable Integer frequency, @Nullable Double indexAverage) {
  public static final PolicyFeatures NONE = new PolicyFeatures(null, null);
}
