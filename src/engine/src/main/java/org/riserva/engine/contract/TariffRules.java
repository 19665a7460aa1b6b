package org.riserva.engine.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.riserva.engine.contract.BenefitTerms.AnnuityPayment;
import org.riserva.engine.contract.BenefitTerms.Cover;
import org.riserva.engine.contract.BenefitTerms.DeathCover;

/** The combinations of terms that the model defines. Anything else is refused by name. */
public final class TariffRules {
  static final Set<Integer> FREQUENCIES = Set.of(1, 2, 4, 12);
  static final String FREQUENCY = "payments can fall 1, 2, 4 or 12 times a year";

  private final Tariff tariff;
  private final Terms terms;
  private final Product product;
  private final PremiumType premium;
  private final List<Flaw> flaws = new ArrayList<>();

  private TariffRules(Tariff tariff) {
    this.tariff = tariff;
    terms = tariff.terms();
    product = terms.product();
    premium = terms.premiumType();
  }

  public static List<Flaw> flaws(Tariff tariff) {
    TariffRules rules = new TariffRules(tariff);
    rules.checkInterest();
    rules.checkPremiums();
    rules.checkBenefits();
    rules.checkSurrender();
    rules.checkLink();
    rules.checkFactors();
    rules.checkBoundary();
    return rules.flaws;
  }

  /** What cannot be backed by a fund at book value. */
  public static List<Flaw> flawsAtBookValue(Tariff tariff) {
    TariffRules rules = new TariffRules(tariff);
    rules.refuseIf(
        tariff.product().linked(),
        "fund",
        "a linked benefit follows market values, so its fund cannot be at book value");
    rules.refuseIf(
        tariff.assumptions().factors() != null,
        "fund",
        "supplied factors cannot stand in for the returns of a fund at book value");

    return rules.flaws;
  }

  private void checkInterest() {
    refuseIf(
        terms.fund() == null && (product.linked() || terms.discretionary()),
        "fund",
        "a participating or linked tariff needs a fund");
    refuseIf(
        product.linked() && terms.participating(),
        "participation",
        "a linked tariff takes the whole return of its fund");
    refuseIf(
        terms.interest().inflationLinked() && (!terms.participating() || terms.fund() != null),
        "linked_to",
        "a tariff linked to inflation needs a participation (1 for all of it) and no fund");
  }

  private void checkPremiums() {
    refuseIf(!FREQUENCIES.contains(terms.premiums().frequency()), "frequency", FREQUENCY);
    refuseIf(
        terms.premiums().exactRule() && premium != PremiumType.CONSTANT,
        "readjustment_rule",
        "the exact rule is for constant premiums");
    refuseIf(
        (tariff.assumptions().behaviour().renewalRate() != null)
            != (premium == PremiumType.RECURRING),
        "renewal_rate",
        "recurring premiums need it, and no others have one");
    refuseIf(
        product.linked() && premium != PremiumType.SINGLE && premium != PremiumType.CONSTANT,
        "premium",
        "a linked tariff has a single premium or constant ones");
  }

  private void checkBenefits() {
    BenefitTerms benefits = terms.benefits();
    DeathCover death = benefits.deathCover();
    refuseIf(
        benefits.cover() != Cover.LEVEL
            && (death == DeathCover.PREMIUMS || (product.linked() && death != DeathCover.FIXED)),
        "cover",
        "neither a refund of premiums nor the units can run down; only a sum on death can");
    refuseIf(
        benefits.loanRate() != 0 && benefits.cover() != Cover.LOAN,
        "loan_rate",
        "only the cover of a loan has one");
    refuseIf(
        benefits.escalation() != 0 && !product.paysAnnuity(),
        "escalation",
        "only an annuity escalates");
    refuseIf(
        benefits.annuityPayment() == AnnuityPayment.ADVANCE && !product.paysAnnuity(),
        "annuity_payment",
        "only an annuity is paid in advance");
    refuseIf(
        death == DeathCover.PREMIUMS && premium == PremiumType.RECURRING,
        "death_cover",
        "recurring single premiums differ in size, so their refund cannot be valued");
    boolean endowment = product == Product.ENDOWMENT || product == Product.PURE_ENDOWMENT;
    refuseIf(
        benefits.conversionRate() > 0 && (!endowment || tariff.buysInTranches()),
        "conversion_rate",
        "annuity conversion can only be valued for endowments and pure endowments, and with"
            + " participation only for single or indexed premiums");
  }

  private void checkSurrender() {
    SurrenderBasis basis = terms.surrender().basis();
    refuseIf(
        basis == SurrenderBasis.NONE && tariff.assumptions().behaviour().surrenderRates().any(),
        "surrender_basis",
        "a tariff that cannot be surrendered cannot have a surrender rate");
    refuseIf(
        basis == SurrenderBasis.NONE && tariff.dynamic(),
        "surrender_basis",
        "a tariff that cannot be surrendered cannot have dynamic surrenders");

    refuseIf(
        terms.link().annualGuarantee() && tariff.dynamic(),
        "guarantee",
        "dynamic surrenders follow the units over their floor, which an annual guarantee makes the same at the start of every year");
    refuseIf(
        terms.link().index() == IndexLink.AVERAGE && tariff.dynamic(),
        "index_link",
        "dynamic surrenders follow the units over their floor, and an averaged index holds no units");
    refuseIf(
        tariff.assumptions().factors() != null && tariff.dynamic(),
        "tariff",
        "supplied factors have no paths for dynamic surrenders to follow");
    refuseIf(
        basis == SurrenderBasis.PAID_UP && product.linked(),
        "surrender_basis",
        "a linked policy has no paid-up sum; it surrenders for its units, which is reserve");
  }

  private void checkLink() {
    LinkTerms link = terms.link();
    boolean units = product.follows() == Product.Follows.UNITS;
    refuseIf(
        !units && link.managementFee() != 0,
        "management_fee",
        "only a unit-linked tariff has a management fee");
    refuseIf(
        !units && link.annualGuarantee(),
        "guarantee",
        "only a unit-linked tariff has a choice of guarantee");
    refuseIf(
        (link.index() != null) != (product.follows() == Product.Follows.INDEX),
        "index_link",
        "index-linked tariffs need it, and no others have one");
    refuseIf(
        link.issuerSpread() != 0 && link.index() != IndexLink.SECURITY,
        "issuer_spread",
        "only a tariff backed by a security has an issuer");
    boolean holdsUnits = units || link.index() == IndexLink.POINT_TO_POINT;
    String noUnits = "the tariff holds no units";
    refuseIf(!holdsUnits && link.policyFee() != 0, "policy_fee", noUnits + " to take it from");
    refuseIf(!holdsUnits && link.riskCharge() != 0, "risk_charge", noUnits + " to take it from");
    refuseIf(!holdsUnits && link.allocationRate() != 1, "allocation_rate", noUnits + " to buy");
    refuseIf(
        product.linked() && !holdsUnits && premium != PremiumType.SINGLE,
        "premium",
        "an averaged index or a backing security is bought with a single premium");
    refuseIf(
        (link.annualGuarantee() || link.index() == IndexLink.SECURITY)
            && terms.benefits().deathCover() != DeathCover.MULTIPLE,
        "death_cover",
        "a floor on death cannot be valued on top of an annual guarantee or a backing security");
    refuseIf(
        link.annualGuarantee() && link.riskCharge() != 0,
        "risk_charge",
        "a risk charge cannot be valued together with an annual guarantee");
  }

  private void checkFactors() {
    refuseIf(
        tariff.assumptions().factors() != null
            && (!terms.participating()
                || tariff.buysInTranches()
                || terms.timing().monthly()
                || terms.benefits().conversionRate() > 0),
        "tariff",
        "supplied factors apply only to participating tariffs with single or indexed premiums,"
            + " anniversary timing and no annuity conversion");
  }

  private void checkBoundary() {
    SolvencyTerms.Boundary boundary = tariff.assumptions().solvency().boundary();
    String column = "contract_boundary";
    if (premium == PremiumType.SINGLE) {
      refuseIf(
          boundary != SolvencyTerms.Boundary.TERM,
          column,
          "a single premium has been paid, so all that it buys belongs to the contract");
    } else if (!terms.plainCover()) {
      refuseIf(
          boundary == SolvencyTerms.Boundary.REVIEW,
          column,
          "a review can only be valued for term cover without participation; other tariffs may have paid_premiums");
    }
    refuseIf(
        boundary != SolvencyTerms.Boundary.TERM
            && product.paysOnDeathOnly()
            && terms.participating(),
        column,
        "it cannot be valued for term cover with participation");
  }

  private void refuseIf(boolean flawed, String column, String reason) {
    if (flawed) {
      flaws.add(new Flaw(column, reason));
    }
  }
}
