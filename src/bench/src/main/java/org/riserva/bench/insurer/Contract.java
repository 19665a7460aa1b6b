package org.riserva.bench.insurer;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.Sex;

/**
 * One policy of the plain business through time. Its net premium follows the equivalence principle
 * on its tariff's first-order basis.
 *
 * @param years the term; for whole life and deferred annuities, the years of premiums
 * @param exit when it is surrendered
 */
record Contract(
    int number,
    Offer offer,
    Sex sex,
    LocalDate birth,
    LocalDate issue,
    int years,
    double initialSum,
    boolean guaranteed,
    LocalDate exit)
    implements Business.Sold {
  static final String HEADER =
      "policy,tariff,sex,birth_date,issue_date,term,premium_term,deferment,sum_insured,"
          + "initial_sum_insured,net_premium,gross_premium,guaranteed_amount";

  /** What participating policies have been credited each year, and what units have earned. */
  private static final double CREDITED = 0.028;

  private static final double UNIT_RETURN = 0.03;
  private static final double LOADING = 1.12;

  /** Draws a policy that was in force at some time in the year before the date. */
  static Contract draw(int number, List<Offer> offers, LocalDate last, Random random) {
    Offer offer = offers.get(random.nextInt(offers.size()));
    Family family = offer.family();
    int years = family.shortest + random.nextInt(family.longest - family.shortest + 1);
    int span = family.forLife() ? 22 : years + 1;
    LocalDate issue = last.minusDays(random.nextInt(365 * span));
    int age = family.youngest + random.nextInt(family.oldest - family.youngest + 1);
    double typical = family.annuity() ? 2_400 : family == Family.TERM ? 120_000 : 45_000;
    double sum = 100 * Math.ceil(typical * StrictMath.exp(0.6 * random.nextGaussian()) / 100);
    boolean leaves = random.nextDouble() < family.surrenderRate;
    return new Contract(
        number,
        offer,
        random.nextBoolean() ? Sex.MALE : Sex.FEMALE,
        issue.minusYears(age).minusDays(1L + random.nextInt(360)),
        issue,
        years,
        sum,
        family == Family.UNIT && random.nextBoolean(),
        leaves ? last.minusDays(random.nextInt(365)) : LocalDate.MAX);
  }

  @Override
  public String fund() {
    return offer.family().fund;
  }

  @Override
  public boolean linked() {
    return offer.family().linked();
  }

  @Override
  public boolean inForce(LocalDate date) {
    return !issue.isAfter(date)
        && exit.isAfter(date)
        && (offer.family().forLife() || months(date) < 12 * years);
  }

  @Override
  public String row(LocalDate date) {
    Family family = offer.family();
    boolean limited = family.forLife() && !family.single();
    boolean paying = !family.single();
    double premium = premium(date);
    return String.join(
        ",",
        "P" + Integer.toString(100_000_000 + number).substring(1),
        offer.name(),
        sex == Sex.MALE ? "M" : "F",
        birth.toString(),
        issue.toString(),
        family.forLife() ? "" : Integer.toString(years),
        limited ? Integer.toString(years) : "",
        family == Family.DEF_ANN ? Integer.toString(years) : "",
        Csv.money(sumInsured(date)),
        family.premium.equals("constant") ? Csv.money(initialSum) : "",
        paying ? Csv.money(premium) : "",
        paying ? Csv.money(LOADING * premium) : "",
        guaranteed ? Csv.money(0.9 * initialSum) : "");
  }

  @Override
  public double reserve(LocalDate date) {
    if (offer.family().linked()) {
      return sumInsured(date);
    }
    int t = months(date) / 12;
    boolean committed = !offer.family().single() && t < years;
    return sumInsured(date) * singlePremium(t)
        - (committed ? premium(date) * (annuityDue(t) - 1) : 0);
  }

  @Override
  public double earned(LocalDate date) {
    int t = months(date) / 12;
    if (offer.family().single()) {
      return t == 0 ? initialSum * singlePremium(0) * 1.04 : 0;
    }
    return t < years ? LOADING * premium(date) : 0;
  }

  private double sumInsured(LocalDate date) {
    Family family = offer.family();
    if (family.linked()) {
      return initialSum * StrictMath.pow(1 + UNIT_RETURN, months(date) / 12.0);
    }
    int t = months(date) / 12;
    double sum = initialSum;
    for (int k = 1; k <= t; k++) {
      double unpaid = family.premium.equals("constant") ? Math.max(0, 1 - (double) k / years) : 0;
      sum += (sum - initialSum * unpaid) * readjustment();
    }
    return sum;
  }

  private double premium(LocalDate date) {
    Family family = offer.family();
    if (family.single()) {
      return 0;
    }
    double atIssue = initialSum * singlePremium(0) / annuityDue(0);
    int readjusted = family.premium.equals("indexed") ? months(date) / 12 : 0;
    return atIssue * StrictMath.pow(1 + readjustment(), readjusted);
  }

  private double readjustment() {
    return offer.family().participating() ? (1 + CREDITED) / (1 + offer.technicalRate()) - 1 : 0;
  }

  private double singlePremium(int from) {
    Family family = offer.family();
    int last = family.forLife() ? rates().lastAge() - entryAge() + 1 : years;
    double onDeath = family.annuity() || family == Family.PURE ? 0 : 1;
    double value = family.forLife() || family == Family.TERM ? 0 : 1;
    for (int k = last; k > from; k--) {
      double q = rates().at(entryAge() + k - 1);
      double pension = family.annuity() && k > years ? 1 : 0;
      value = (q * onDeath + (1 - q) * (pension + value)) / (1 + offer.technicalRate());
    }
    return value;
  }

  private double annuityDue(int from) {
    double value = 0;
    for (int k = years - 1; k >= from; k--) {
      value = 1 + (1 - rates().at(entryAge() + k)) * value / (1 + offer.technicalRate());
    }
    return value;
  }

  private AgeRates rates() {
    return offer.firstOrder().rates(sex);
  }

  private int entryAge() {
    return AgeBasis.LAST_BIRTHDAY.age(birth, issue);
  }

  private int months(LocalDate date) {
    return 12 * (date.getYear() - issue.getYear()) + date.getMonthValue() - issue.getMonthValue();
  }
}
