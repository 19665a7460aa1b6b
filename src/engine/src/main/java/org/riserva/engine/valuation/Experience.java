package org.riserva.engine.valuation;

import org.riserva.engine.contract.Behaviour;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.SolvencyTerms;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Stopping;

/**
 * The assumptions of a valuation other than the market. A stress turns one into another.
 *
 * @param expenseFactor multiplies every expense and commission; zero leaves them out
 * @param extraInflation added to the expense inflation
 */
public record Experience(
    Decrements decrements,
    Stops stops,
    Premium premium,
    double expenseFactor,
    double extraInflation) {

  /** Which of a policy's premiums is counted. */
  public enum Premium {
    NET,
    GROSS
  }

  /**
   * How the rates at which premiums stop are moved.
   *
   * @param notRenewed of the share of recurring premiums that are not renewed
   * @param atOnce whether all who may stop do so today
   */
  public record Stops(
      SurrenderShock paidUp, SurrenderShock notRenewed, boolean atOnce, Horizon horizon) {}

  /** Which premiums count, with the benefits that they pay for. */
  public enum Horizon {
    ALL,
    /** Those within the tariff's contract boundary. */
    BOUNDARY,
    /** None that is still to come, whatever the policyholder's rights. */
    PAID
  }

  public static final Experience FIRST_ORDER = withoutSurrenders(Decrements.Mortality.FIRST_ORDER);

  public static final Experience SECOND_ORDER =
      withoutSurrenders(Decrements.Mortality.SECOND_ORDER);

  public static final Experience THIRD_ORDER =
      SECOND_ORDER.withSurrenders(SurrenderShock.UNCHANGED);

  public static final Experience OFFICE = THIRD_ORDER.withGrossPremiums();

  public static final Experience BEST_ESTIMATE =
      withoutSurrenders(Decrements.Mortality.BEST_ESTIMATE)
          .withSurrenders(SurrenderShock.UNCHANGED)
          .withGrossPremiums()
          .withExpenses(1, 0)
          .upTo(Horizon.BOUNDARY);

  /**
   * Deaths alone, with net premiums and no expenses. Recurring premiums keep their renewal rate.
   */
  public static Experience withoutSurrenders(Decrements.Mortality mortality) {
    return new Experience(
        new Decrements(mortality, 1, 0, SurrenderShock.NO_SURRENDERS, false),
        new Stops(SurrenderShock.NO_SURRENDERS, SurrenderShock.UNCHANGED, false, Horizon.ALL),
        Premium.NET,
        0,
        0);
  }

  public Experience withMortalityFactor(double factor) {
    Decrements d = decrements;
    return with(
        new Decrements(d.mortality(), factor, d.catastrophe(), d.surrenders(), d.eachYearAnew()));
  }

  public Experience withCatastrophe(double added) {
    Decrements d = decrements;
    return with(new Decrements(d.mortality(), d.factor(), added, d.surrenders(), d.eachYearAnew()));
  }

  /** Moves the surrender rates and the paid-up rate. */
  public Experience withSurrenders(SurrenderShock shock) {
    Decrements d = decrements;
    return with(new Decrements(d.mortality(), d.factor(), d.catastrophe(), shock, d.eachYearAnew()))
        .withStops(new Stops(shock, stops.notRenewed(), stops.atOnce(), stops.horizon()));
  }

  /** Moves those, and the share of recurring premiums that are not renewed. */
  public Experience withLapses(SurrenderShock shock) {
    return withSurrenders(shock)
        .withStops(new Stops(shock, shock, stops.atOnce(), stops.horizon()));
  }

  public Experience stoppingAtOnce() {
    return withStops(new Stops(stops.paidUp(), stops.notRenewed(), true, stops.horizon()));
  }

  public Experience upTo(Horizon horizon) {
    return withStops(new Stops(stops.paidUp(), stops.notRenewed(), stops.atOnce(), horizon));
  }

  public Experience withStops(Stops other) {
    return new Experience(decrements, other, premium, expenseFactor, extraInflation);
  }

  public Experience withExpenses(double factor, double inflation) {
    return new Experience(decrements, stops, premium, factor, inflation);
  }

  /** For the payments of each policy year by itself. They no longer add up to a reserve. */
  public Experience eachYearAnew() {
    Decrements d = decrements;
    return with(new Decrements(d.mortality(), d.factor(), d.catastrophe(), d.surrenders(), true));
  }

  /** How the premiums of a tariff's policies stop. */
  public Stopping stopping(Tariff tariff) {
    Behaviour behaviour = tariff.assumptions().behaviour();
    boolean allowed =
        tariff.terms().premiumType() != PremiumType.SINGLE
            && tariff.terms().surrender().canBePaidUp();
    int period = boundaryPeriod(tariff);
    // Term cover that has been paid for runs on to the next premium.
    if ((allowed && stops.atOnce()) || (period > 0 && !tariff.terms().plainCover())) {
      return Stopping.AT_ONCE;
    }
    double paidUp = allowed ? stops.paidUp().apply(behaviour.paidUpRate()) : 0;
    Double renewal = behaviour.renewalRate();
    double notRenewed = renewal == null ? 0 : stops.notRenewed().apply(1 - renewal);
    return new Stopping(paidUp + notRenewed - paidUp * notRenewed, false, period);
  }

  private int boundaryPeriod(Tariff tariff) {
    if (stops.horizon() == Horizon.ALL || tariff.terms().premiumType() == PremiumType.SINGLE) {
      return 0;
    }
    SolvencyTerms terms = tariff.assumptions().solvency();
    return switch (stops.horizon() == Horizon.PAID
        ? SolvencyTerms.Boundary.PAID_PREMIUMS
        : terms.boundary()) {
      case TERM -> 0;
      case PAID_PREMIUMS -> 1;
      case REVIEW -> 12 * terms.reviewYears();
    };
  }

  /** Today's yearly premium of one policy. */
  public double premiumOf(Policy policy) {
    return premium == Premium.NET ? policy.net() : policy.gross();
  }

  /** What one policy's payments of a leg are multiplied by. */
  double scale(Leg leg, Policy policy) {
    return switch (leg) {
      case PREMIUM -> premiumOf(policy);
      case EXPENSE -> expenseFactor;
      case DEATH, SURRENDER, SURVIVAL -> 1;
    };
  }

  private Experience withGrossPremiums() {
    return new Experience(decrements, stops, Premium.GROSS, expenseFactor, extraInflation);
  }

  private Experience with(Decrements other) {
    return new Experience(other, stops, premium, expenseFactor, extraInflation);
  }
}
