package org.riserva.engine.valuation;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.riserva.engine.contract.OwnRates;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.Sex;

/** Builds a policy for a test. It starts as 100,000 for 20 years on a man of 40, 65 months ago. */
public final class Cover {
  public static final LocalDate DATE = LocalDate.of(2026, 9, 30);

  public String id = "P";
  public Sex sex = Sex.MALE;
  public int age = 40;
  public int months = 65;
  public Integer term = 20;
  public Integer premiumTerm;
  public int deferment;
  public double sum = 100_000;
  public Double initialSum;
  public Double deathBenefit;
  public Double netPremium;
  public Double grossPremium;
  public Double floor;
  public Double average;
  public double count = 1;
  public Integer termMonths;
  public Integer premiumMonths;
  public int guaranteeYears;
  public Integer secondAge;
  public double reversion;
  public double extraMortality;
  public boolean paidUp;
  public Double surrenderValue;
  public Double premiumsPaid;
  public OwnRates rates = OwnRates.NONE;
  public Policy partOf;

  public static Policy policy(Tariff tariff, Consumer<Cover> changes) {
    Cover cover = new Cover();
    if (tariff.terms().premiumType() != PremiumType.SINGLE) {
      cover.netPremium = 4000.0;
      cover.initialSum = 96_000.0;
    }
    changes.accept(cover);
    return cover.build(tariff);
  }

  private Policy build(Tariff tariff) {
    LocalDate issue = DATE.minusMonths(months).withDayOfMonth(10);
    return new Policy(
        id,
        tariff,
        sex,
        issue.minusYears(age).minusDays(40),
        issue,
        term,
        premiumTerm,
        deferment,
        sum,
        initialSum,
        deathBenefit,
        netPremium,
        netPremium == null || grossPremium != null
            ? grossPremium
            : Double.valueOf(1.1 * netPremium),
        floor,
        count,
        new PolicyFeatures(
            null,
            average,
            termMonths,
            premiumMonths,
            guaranteeYears,
            secondAge == null
                ? null
                : new PolicyFeatures.SecondLife(
                    Sex.FEMALE, issue.minusYears(secondAge).minusDays(40), reversion),
            extraMortality,
            paidUp,
            surrenderValue,
            premiumsPaid,
            rates,
            partOf == null ? null : new PolicyFeatures.PartOf(partOf.id(), partOf.tariff())));
  }
}
