package org.riserva.bench.insurer;

import java.time.LocalDate;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.Sex;

/**
 * What was agreed when a policy of the realistic business was sold, and how it ends.
 *
 * @param years the term; for whole life and deferred annuities, the years of premiums
 * @param amount the first sum insured or yearly annuity, or a linked plan's premium
 * @param guaranteed whether an annuity has a guarantee period, or a linked policy a floor
 * @param yearsPaid after how many years the premiums stopped; 0 if they did not
 * @param exit when it is surrendered
 */
record Sale(
    int number,
    Plan plan,
    Person first,
    @Nullable Person second,
    LocalDate issue,
    int years,
    double amount,
    boolean guaranteed,
    int yearsPaid,
    LocalDate exit) {
  static final double REVERSION = 0.6;
  private static final int GUARANTEE_YEARS = 10;

  record Person(Sex sex, LocalDate birth) {
    String cells() {
      return (sex == Sex.MALE ? "M," : "F,") + birth;
    }
  }

  /** Draws a policy that was in force at some time in the year before the date. */
  static Sale draw(int number, Plan plan, LocalDate last, Random random) {
    Plan.Buyers buyers = plan.buyers;
    int years = random.nextInt(buyers.shortest(), buyers.longest() + 1);
    int days = random.nextInt(365 * (plan.forLife() ? 22 : years + 1));
    LocalDate issue = last.minusDays(days);
    int age = random.nextInt(buyers.youngest(), buyers.oldest() + 1);
    LocalDate birth = issue.minusYears(age).minusDays(1L + random.nextInt(360));
    boolean male = random.nextBoolean();
    boolean couple =
        (plan == Plan.LOAN || (plan.annuity() && plan.single())) && random.nextInt(4) == 0;
    LocalDate partner = birth.plusDays(random.nextInt(-1500, 1500));
    double amount = buyers.typical() * StrictMath.exp(0.6 * random.nextGaussian());
    boolean mayGuarantee = plan.annuity() || plan == Plan.UNITS;
    // Those who stopped paying did so before the year of history.
    int stop = random.nextInt(3, 9);
    boolean stopped =
        plan.number("paid_up_rate") > 0 && stop < days / 366 - 1 && random.nextInt(6) == 0;
    boolean inPayment = plan.annuity() && days / 365 >= years;
    boolean leaves = random.nextDouble() < plan.number("surrender_rate") && !inPayment;
    return new Sale(
        number,
        plan,
        new Person(male ? Sex.MALE : Sex.FEMALE, birth),
        couple ? new Person(male ? Sex.FEMALE : Sex.MALE, partner) : null,
        issue,
        years,
        120 * Math.ceil(amount / 120),
        plan == Plan.INDEX || (mayGuarantee && random.nextInt(3) == 0),
        stopped ? stop : 0,
        leaves ? last.minusDays(random.nextInt(365)) : LocalDate.MAX);
  }

  /** The units of a multi-branch policy, which take two fifths of its premium. */
  Sale unitsPart() {
    return new Sale(
        number, Plan.MULTI_UNITS, first, second, issue, years, amount * 2 / 3, false, 0, exit);
  }

  /** Premiums for loan cover end early, so that they never run behind the risk. */
  int premiumYears() {
    if (plan.single()) {
      return 0;
    }
    return plan == Plan.LOAN ? 2 * years / 3 : years;
  }

  int deferment() {
    return plan.annuity() ? years : 0;
  }

  int guaranteeYears() {
    return plan.annuity() && guaranteed ? GUARANTEE_YEARS : 0;
  }

  /** The benefit of the policy year after so many, over the first year's, apart from any bonus. */
  double shape(int past) {
    if (plan == Plan.LOAN) {
      double v = 1 / (1 + plan.number("loan_rate"));
      return (1 - StrictMath.pow(v, years - past)) / (1 - StrictMath.pow(v, years));
    }
    return StrictMath.pow(1 + plan.number("escalation"), past);
  }

  int months(LocalDate date) {
    return 12 * (date.getYear() - issue.getYear()) + date.getMonthValue() - issue.getMonthValue();
  }
}
