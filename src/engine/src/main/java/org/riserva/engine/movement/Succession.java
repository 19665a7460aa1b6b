package org.riserva.engine.movement;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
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
    return terms(before).equals(terms(after)) && amountsFollow(before, after);
  }

  private static List<Object> terms(Policy policy) {
    return List.of(
        policy.tariff().name(),
        policy.sex(),
        policy.birthDate(),
        Optional.ofNullable(policy.term()),
        Optional.ofNullable(policy.premiumTerm()),
        policy.deferment(),
        Optional.ofNullable(policy.features().frequency()));
  }

  private boolean amountsFollow(Policy before, Policy after) {
    Tariff tariff = before.tariff();
    Standing now = Standing.of(after, closing.date());
    int anniversaries = now.duration() - Standing.of(before, opening.date()).duration();
    double ratio = before.sumInsured() == 0 ? 0 : before.deathBenefitToday() / before.sumInsured();
    // Both amounts are rounded to the cent at each date.
    if (Math.abs(after.deathBenefitToday() - ratio * after.sumInsured()) > 2 * CENT * (1 + ratio)) {
      return false;
    }
    if (tariff.product().linked()) {
      double growth = StrictMath.pow(1 + tariff.minimumRate(), anniversaries);
      return between(before.floor(), after.floor(), Math.min(1, growth), Math.max(1, growth));
    }
    double least = 1;
    double most = 1;
    boolean participating = tariff.participation() != null;
    if (participating) {
      double best =
          Math.max(recentReturn(before, opening), recentReturn(after, closing)) + RETURN_MARGIN;
      least = Math.min(1, growth(tariff, tariff.minimumRate(), anniversaries));
      most = Math.max(1, growth(tariff, tariff.credited(best), anniversaries));
    }
    boolean bought = tariff.premium() == PremiumType.RECURRING && anniversaries > 0;
    boolean indexed = tariff.premium() == PremiumType.INDEXED;
    boolean constant = tariff.premium() == PremiumType.CONSTANT && participating;
    return between(before.sumInsured(), after.sumInsured(), least, bought ? Double.MAX_VALUE : most)
        && (!constant || between(before.initialSumInsured(), after.initialSumInsured(), 1, 1))
        && (now.premiumsLeft() == 0
            || premiumsFollow(before, after, indexed ? least : 1, indexed ? most : 1));
  }

  private static boolean premiumsFollow(Policy before, Policy after, double least, double most) {
    return between(before.netPremium(), after.netPremium(), least, most)
        && between(before.grossPremium(), after.grossPremium(), least, most);
  }

  private static double growth(Tariff tariff, double credited, int anniversaries) {
    return StrictMath.pow((1 + credited) / (1 + tariff.technicalRate()), anniversaries);
  }

  private static double recentReturn(Policy policy, Book book) {
    Underlying followed =
        policy.tariff().features().inflationLinked()
            ? book.market().prices()
            : policy.tariff().fund();
    return followed == null ? 0 : followed.recentReturn();
  }

  private static boolean between(
      @Nullable Double before, @Nullable Double after, double least, double most) {
    double from = Objects.requireNonNullElse(before, 0.0);
    double to = Objects.requireNonNullElse(after, 0.0);
    return to >= from * least - CENT && to <= from * most + CENT;
  }
}
