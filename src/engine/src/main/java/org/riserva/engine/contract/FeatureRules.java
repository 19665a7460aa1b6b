package org.riserva.engine.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Which {@link Features} go with which contracts. No other combination is approximated. */
final class FeatureRules {
  private static final Set<Integer> FREQUENCIES = Set.of(1, 2, 4, 12);
  private static final String FREQUENCY = "payments can fall 1, 2, 4 or 12 times a year";

  private FeatureRules() {}

  static List<Flaw> flaws(Tariff tariff) {
    List<Flaw> flaws = new ArrayList<>();
    Features features = tariff.features();
    Product.Follows follows = tariff.product().follows();
    PremiumType premium = tariff.premium();
    if (!FREQUENCIES.contains(features.frequency())) {
      flaws.add(new Flaw("frequency", FREQUENCY));
    }
    if (features.exactRule() && premium != PremiumType.CONSTANT) {
      flaws.add(new Flaw("readjustment_rule", "the exact rule is for constant premiums"));
    }
    if ((features.renewalRate() != null) != (premium == PremiumType.RECURRING)) {
      flaws.add(new Flaw("renewal_rate", "recurring premiums need it, and no others have one"));
    }
    if (features.inflationLinked() && (tariff.participation() == null || tariff.fund() != null)) {
      flaws.add(
          new Flaw(
              "linked_to",
              "a tariff linked to inflation needs a participation (1 for all of it) and no fund"));
    }
    if (features.annualGuarantee() && follows != Product.Follows.UNITS) {
      flaws.add(new Flaw("guarantee", "only a unit-linked tariff has a choice of guarantee"));
    }
    if ((features.index() != null) != (follows == Product.Follows.INDEX)) {
      flaws.add(new Flaw("index_link", "index-linked tariffs need it, and no others have one"));
    }
    if (features.issuerSpread() != 0 && features.index() != IndexLink.SECURITY) {
      flaws.add(new Flaw("issuer_spread", "only a tariff backed by a security has an issuer"));
    }
    if (features.conversionRate() > 0 && !convertible(tariff)) {
      flaws.add(
          new Flaw(
              "conversion_rate",
              "annuity conversion can only be valued for endowments and pure endowments with"
                  + " single or indexed premiums and no supplied factors"));
    }
    return flaws;
  }

  static void check(Standing standing, List<Flaw> flaws) {
    Policy policy = standing.policy();
    Features features = policy.tariff().features();
    if (policy.frequency() != 1) {
      checkFrequency(policy, flaws);
    }
    if (policy.floor() != 0 && features.annualGuarantee()) {
      flaws.add(
          new Flaw(
              "guaranteed_amount",
              "an annual and a maturity guarantee cannot be valued together on one policy"));
    }
    if (policy.floor() != 0 && features.index() == IndexLink.SECURITY) {
      flaws.add(
          new Flaw("guaranteed_amount", "a backing security's own floor is part of its price"));
    }
    boolean averaged = features.index() == IndexLink.AVERAGE;
    if (policy.features().indexAverage() == null) {
      if (averaged && standing.duration() > 0) {
        flaws.add(new Flaw("index_average", "an averaged policy past its first year needs it"));
      }
    } else if (!averaged) {
      flaws.add(new Flaw("index_average", "only an averaged index-linked policy has one"));
    }
  }

  private static void checkFrequency(Policy policy, List<Flaw> flaws) {
    Tariff tariff = policy.tariff();
    if (!FREQUENCIES.contains(policy.frequency())) {
      flaws.add(new Flaw("frequency", FREQUENCY));
    } else if (tariff.premium() == PremiumType.RECURRING) {
      flaws.add(new Flaw("frequency", "recurring single premiums can only be valued yearly"));
    } else if (tariff.factors() != null) {
      flaws.add(new Flaw("frequency", "supplied factors price yearly payments only"));
    } else if (tariff.product().paysAnnuity()
        && tariff.premium() == PremiumType.CONSTANT
        && tariff.participation() != null) {
      flaws.add(
          new Flaw(
              "frequency",
              "a participating annuity with constant premiums can only be valued yearly"));
    }
  }

  private static boolean convertible(Tariff tariff) {
    return (tariff.product() == Product.ENDOWMENT || tariff.product() == Product.PURE_ENDOWMENT)
        && (tariff.premium() == PremiumType.SINGLE || tariff.premium() == PremiumType.INDEXED)
        && tariff.factors() == null;
  }
}
