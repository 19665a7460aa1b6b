package org.riserva.report.valuation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.riserva.engine.contract.BenefitTerms;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.SolvencyTerms;
import org.riserva.engine.run.TariffTerms;
import org.riserva.report.document.Figures;

/** Puts into words those terms of a tariff that few tariffs have. */
final class FurtherTerms {
  private final List<String> found = new ArrayList<>();

  private FurtherTerms() {}

  static List<String> of(TariffTerms terms) {
    FurtherTerms words = new FurtherTerms();
    words.addIf(
        terms.suppliedFactors(),
        "valuation factors are supplied by the bundle, in place of simulated ones");
    words.addIf(
        surrendersVary(terms),
        "surrender rates by policy year " + byYear(terms.surrender().rates()));
    words.add(terms.features());
    if (terms.further() != null) {
      words.addBenefits(terms.further());
      words.addOthers(terms.further());
      words.add(requireNonNullElse(terms.further().solvency(), SolvencyTerms.USUAL));
    }
    return words.found;
  }

  static boolean surrendersVary(TariffTerms terms) {
    return terms.surrender().rates().stream().distinct().count() > 1;
  }

  /** Rates by policy year, the last of which holds for all later years. */
  static String byYear(List<Double> rates) {
    int years = rates.size();
    while (years > 1 && rates.get(years - 1).equals(rates.get(years - 2))) {
      years--;
    }
    return rates.stream()
        .limit(years)
        .map(FurtherTerms::percent)
        .collect(Collectors.joining(", ", "", years > 1 ? " thereafter" : ""));
  }

  private void add(Features features) {
    addIf(features.frequency() > 1, features.frequency() + " payments a year");
    addIf(features.exactRule(), "exact readjustment rule");
    if (features.renewalRate() != null) {
      found.add("premiums renewed at " + percent(features.renewalRate()) + " a year");
    }
    addIf(features.inflationLinked(), "linked to consumer prices");
    addIf(features.annualGuarantee(), "minimum rate earned in every year");
    if (features.index() != null) {
      found.add("index link: " + Words.of(features.index()).toLowerCase(Locale.ROOT));
    }
    addIf(features.issuerSpread() != 0, "issuer's spread " + percent(features.issuerSpread()));
    addIf(
        features.conversionRate() != 0,
        "guaranteed annuity conversion at " + percent(features.conversionRate()));
    addIf(
        features.riskLoading() != 0,
        "Wang loading of survival " + Figures.plain(features.riskLoading()));
  }

  private void addBenefits(TariffTerms.Further terms) {
    addIf(terms.cover() == BenefitTerms.Cover.LINEAR, "cover runs down in equal yearly steps");
    addIf(
        terms.cover() == BenefitTerms.Cover.LOAN,
        "cover runs down like a loan at " + percent(terms.loanRate()));
    addIf(terms.deathCover() == BenefitTerms.DeathCover.FIXED, "fixed amount on death");
    addIf(terms.deathCover() == BenefitTerms.DeathCover.PREMIUMS, "premiums refunded on death");
    addIf(terms.annuityPayment() == BenefitTerms.AnnuityPayment.ADVANCE, "annuity in advance");
    addIf(
        terms.escalation() != 0, "annuity escalates by " + percent(terms.escalation()) + " a year");
  }

  private void addOthers(TariffTerms.Further terms) {
    addIf(
        terms.allocationRate() != 1,
        percent(terms.allocationRate()) + " of each premium buys units");
    addIf(terms.policyFee() != 0, "policy fee " + Figures.plain(terms.policyFee()) + " a year");
    addIf(
        terms.riskCharge() != 0,
        "risk charge " + percent(terms.riskCharge()) + " of the first-order cost");
    if (terms.guaranteeTerm() != null) {
      found.add("guarantee ends with policy year " + terms.guaranteeTerm());
    }
    addIf(
        terms.laterMinimumRate() > -1,
        "minimum rate " + percent(terms.laterMinimumRate()) + " once the guarantee has ended");
    addIf(!terms.canBePaidUp(), "cannot be made paid-up");
    if (terms.maleShare() != null) {
      found.add("unisex lives are " + percent(terms.maleShare()) + " male");
    }
  }

  private void add(SolvencyTerms terms) {
    addIf(
        terms.boundary() == SolvencyTerms.Boundary.PAID_PREMIUMS,
        "no future premium is within the contract boundary");
    addIf(
        terms.boundary() == SolvencyTerms.Boundary.REVIEW,
        "the contract boundary is the next review, "
            + (terms.reviewYears() == 1 ? "each year" : "every " + terms.reviewYears() + " years"));
    addIf(terms.groupPension(), "group pension business");
    addIf(
        terms.overheadShare() != 0,
        percent(terms.overheadShare()) + " of the annual expense is overhead");
    addIf(terms.riskGroup() != null, "risk group " + terms.riskGroup());
  }

  private void addIf(boolean applies, String words) {
    if (applies) {
      found.add(words);
    }
  }

  private static String percent(double rate) {
    return Figures.plain(rate * 100) + "%";
  }
}
