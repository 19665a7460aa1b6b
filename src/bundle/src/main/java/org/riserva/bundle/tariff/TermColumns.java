package org.riserva.bundle.tariff;

import java.util.List;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.contract.BenefitTerms;
import org.riserva.engine.contract.BenefitTerms.AnnuityPayment;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.PremiumTerms;
import org.riserva.engine.contract.PremiumType;

/** The columns of the tariffs that say how premiums are paid and what the benefits are. */
final class TermColumns {
  private static final Column<Integer> FREQUENCY =
      Column.whole(
              "frequency", "Premiums and annuity payments a year: 1, 2, 4 or 12. Empty means 1.")
          .between(1, 12);
  private static final Column<String> RULE =
      Column.choice(
          "readjustment_rule",
          "For constant premiums. Empty means approximate, which does not depend on age.",
          "approximate",
          "exact");
  private static final Column<Double> CONVERSION =
      Column.rate(
              "conversion_rate",
              "The yearly life annuity that 1 of the maturity benefit is guaranteed to buy.")
          .between(0, 0.3);
  private static final Column<ClaimTiming> CLAIM_TIMING =
      Column.choice(
          "claim_timing",
          "When deaths and surrenders are paid. Empty means anniversary, as in the papers, which"
              + " understates the value of death cover.",
          ClaimTiming.class);
  private static final Column<BenefitTerms.Cover> COVER =
      Column.choice(
          "cover",
          "How the death benefit runs down: not at all, with the policy years left, or like a"
              + " loan's balance. Empty means level.",
          BenefitTerms.Cover.class);
  private static final Column<Double> LOAN_RATE =
      Column.rate("loan_rate", "The loan's yearly rate. Needed if the cover is loan.")
          .between(0, 0.3);
  private static final Column<DeathCover> DEATH_COVER =
      Column.choice(
          "death_cover",
          "Whether death pays a multiple of the sum insured, a fixed amount, or the gross premiums"
              + " paid so far. Empty means multiple.",
          DeathCover.class);
  private static final Column<AnnuityPayment> ANNUITY_PAYMENT =
      Column.choice(
          "annuity_payment",
          "When in its period an instalment is due. Empty means arrears.",
          AnnuityPayment.class);
  private static final Column<Double> ESCALATION =
      Column.rate(
              "escalation",
              "How much each policy year's annuity is above the one before. Empty means none.")
          .between(-0.2, 0.2);

  static final List<Column<?>> ALL =
      List.of(
          FREQUENCY,
          RULE,
          CONVERSION,
          CLAIM_TIMING,
          COVER,
          LOAN_RATE,
          DEATH_COVER,
          ANNUITY_PAYMENT,
          ESCALATION);

  private TermColumns() {}

  static PremiumTerms premiums(Row row, PremiumType type) {
    return new PremiumTerms(
        type, row.get(FREQUENCY, 1), row.get(RULE, "approximate").equals("exact"));
  }

  static ClaimTiming timing(Row row) {
    return row.get(CLAIM_TIMING, ClaimTiming.ANNIVERSARY);
  }

  static BenefitTerms benefits(Row row) {
    BenefitTerms.Cover cover = row.get(COVER, BenefitTerms.Cover.LEVEL);
    if (cover == BenefitTerms.Cover.LOAN) {
      row.require(LOAN_RATE, "the cover follows a loan");
    }
    return new BenefitTerms(
        cover,
        row.get(LOAN_RATE, 0.0),
        row.get(DEATH_COVER, DeathCover.MULTIPLE),
        row.get(ANNUITY_PAYMENT, AnnuityPayment.ARREARS),
        row.get(ESCALATION, 0.0),
        row.get(CONVERSION, 0.0));
  }
}
