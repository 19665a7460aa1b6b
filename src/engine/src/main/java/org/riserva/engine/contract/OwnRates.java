package org.riserva.engine.contract;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a policy has in place of its tariff's {@link InterestTerms}. Each may be absent. */
public record OwnRates(
    @Nullable Double technicalRate, @Nullable Double minimumRate, @Nullable Integer guaranteeTerm) {

  public static final OwnRates NONE = new OwnRates(null, null, null);

  /** A minimum that is the tariff's technical rate follows the policy's own technical rate. */
  InterestTerms over(InterestTerms tariff) {
    double technical = Objects.requireNonNullElse(technicalRate, tariff.technicalRate());
    double usual =
        tariff.minimumRate() == tariff.technicalRate() ? technical : tariff.minimumRate();
    return new InterestTerms(
        technical,
        tariff.participation(),
        Objects.requireNonNullElse(minimumRate, usual),
        guaranteeTerm == null ? tariff.guaranteeTerm() : guaranteeTerm,
        tariff.laterMinimumRate(),
        tariff.inflationLinked());
  }
}
