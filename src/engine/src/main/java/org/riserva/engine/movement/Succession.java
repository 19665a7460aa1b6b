package org.riserva.engine.movement;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.valuation.Book;

/**
 * Judges whether a policy's closing record is what time alone could have made of its opening one.
 * The readjustment really credited is not in a bundle, so amounts are held against bounds.
 */
final class Succession {
  /** How far the return of a policy year may lie above both bundles' recent returns. */
  private static final double RETURN_MARGIN = 0.05;

  private static final double CENT = 0.01;

  private final Book opening;
  private final Book closing;

  Succession(Book opening, Book closing) {
    this.opening = opening;
    this.closing = closing;
  }

  boolean explains(Policy before, Policy after) {
    return terms(before).equals(terms(after))
        && before.features().paidUp() == after.features().paidUp()
        && amountsFollow(before, after);
  }

  /**
   * Whether it has stopped its premiums since, and keeps no more than paying on could have given.
   */
  boolean stopped(Policy before, Policy after) {
    Terms terms = before.tariff().terms();
    boolean buys = terms.product().linked() || terms.premiumType() == PremiumType.RECURRING;
    return !before.features().paidUp()
        && after.features().paidUp()
        && terms(before).equals(terms(after))
        && (buys || between(before.sumInsured(), after.sumInsured(), 0, mostGrowth(before, after)));
  }

  private static List<Object> terms(Policy policy) {
    PolicyFeatures features = policy.features();
    return List.of(
        policy.tariff().name(),
        Optional.ofNullable(policy.sex()),
        policy.birthDate(),
        Optional.ofNullable(policy.termMonths()),
        Optional.ofNullable(policy.premiumMonths()),
        policy.deferment(),
        Optional.ofNullable(features.frequency()),
        features.guaranteeYears(),
        Optional.ofNullable(features.secondLife()),
        features.extraMortality(),
        features.rates(),
        Optional.ofNullable(features.partOf()).map(PolicyFeatures.PartOf::policy));
  }

  private boolean amountsFollow(Policy before, Policy after) {
    Standing then = Standing.of(before, opening.date());
    Standing now = Standing.of(after, closing.date());
    Contract contract = new Contract(then);
    Terms terms = then.terms();
    InterestTerms interest = terms.interest();
    int anniversaries = now.duration() - then.duration();
    double cover = contract.cover(now.duration() + 1);
    // Term cover runs down, and an annuity escalates, in the sum insured itself.
    double shape =
        terms.product().paysOnDeathOnly() ? cover : contract.escalation(now.duration() + 1);
    if (cover > 0 && !deathBenefitFollows(before, after, cover, shape)) {
      return false;
    }
    if (terms.product().linked()) {
      double growth = StrictMath.pow(1 + interest.minimumRate(), anniversaries);
      return between(before.floor(), after.floor(), Math.min(1, growth), Math.max(1, growth))
          && (!now.premiumsDue() || between(before.grossPremium(), after.grossPremium(), 1, 1));
    }
    double least = 1;
    double most = mostGrowth(before, after);
    if (terms.participating()) {
      double minimum = Math.min(interest.minimumRate(), interest.minimumIn(now.duration()));
      least = Math.min(1, StrictMath.pow(1 + interest.readjustment(minimum), anniversaries));
    }
    boolean bought = terms.premiumType() == PremiumType.RECURRING && anniversaries > 0;
    boolean indexed = contract.indexed();
    boolean constant = terms.premiumType() == PremiumType.CONSTANT && terms.participating();
    return between(
            before.sumInsured() * shape,
            after.sumInsured(),
            least,
            bought ? Double.MAX_VALUE : most)
        && (!constant || between(before.initialSumInsured(), after.initialSumInsured(), 1, 1))
        && (!now.premiumsDue()
            || premiumsFollow(before, after, indexed ? least : 1, indexed ? most : 1));
  }

  private double mostGrowth(Policy before, Policy after) {
    Standing then = Standing.of(before, opening.date());
    InterestTerms interest = then.terms().interest();
    Participation share = interest.participation();
    if (share == null) {
      return 1;
    }
    double best =
        Math.max(recentReturn(before, opening), recentReturn(after, closing)) + RETURN_MARGIN;
    double credited = Math.max(share.share(best), interest.minimumRate());
    int anniversaries = Standing.of(after, closing.date()).duration() - then.duration();
    return Math.max(1, StrictMath.pow(1 + interest.readjustment(credited), anniversaries));
  }

  private static boolean deathBenefitFollows(
      Policy before, Policy after, double cover, double shape) {
    DeathCover kind = before.tariff().terms().benefits().deathCover();
    if (kind != DeathCover.MULTIPLE) {
      return kind == DeathCover.PREMIUMS
          || between(before.deathBenefit(), after.deathBenefit(), cover, cover);
    }
    double ratio =
        before.sumInsured() == 0
            ? 0
            : before.deathBenefitToday() / before.sumInsured() * cover / shape;
    // Both amounts are rounded to the cent at each date.
    return Math.abs(after.deathBenefitToday() - ratio * after.sumInsured())
        <= 2 * CENT * (1 + ratio);
  }

  private static boolean premiumsFollow(Policy before, Policy after, double least, double most) {
    return between(before.netPremium(), after.netPremium(), least, most)
        && between(before.grossPremium(), after.grossPremium(), least, most);
  }

  private static double recentReturn(Policy policy, Book book) {
    Terms terms = policy.tariff().terms();
    String fund = terms.fund();
    Underlying followed = fund == null ? book.market().prices() : book.market().fund(fund);
    return followed == null ? 0 : followed.recentReturn();
  }

  private static boolean between(
      @Nullable Double before, @Nullable Double after, double least, double most) {
    double from = Objects.requireNonNullElse(before, 0.0);
    double to = Objects.requireNonNullElse(after, 0.0);
    return to >= from * least - CENT && to <= from * most + CENT;
  }
}
