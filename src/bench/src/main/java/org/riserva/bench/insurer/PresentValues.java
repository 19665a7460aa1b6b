package org.riserva.bench.insurer;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;

/**
 * A sale's first-order values at a month's end, before what is due on that day. Deaths are spread
 * evenly over each policy year, and paid at its end.
 *
 * @param benefits for 1 of the running year's sum insured
 * @param premiums of 1 a year, in instalments
 * @param loadings the commission and expenses on those premiums
 * @param refunds what death gives back of them
 * @param upkeep of 1 a year while the policy is in force
 */
record PresentValues(
    double benefits, double premiums, double loadings, double refunds, double upkeep) {

  static PresentValues of(Sale sale, int from) {
    Plan plan = sale.plan();
    Life first = new Life(sale, sale.first());
    Life second = new Life(sale, sale.second());
    int end = 12 * (plan.forLife() ? Math.max(first.years(), second.years()) : sale.years());
    int gap = plan.gap();
    int firstInstalment = 12 * sale.deferment() + (plan.is("annuity_payment", "advance") ? 0 : gap);
    int lastCertain = firstInstalment + 12 * sale.guaranteeYears() - gap;
    boolean onDeath = !plan.annuity() && !plan.is("product", "pure_endowment");
    double monthly = StrictMath.pow(1 + plan.number("technical_rate"), -1 / 12.0);
    double running = sale.shape(from / 12);
    double shape = 1;
    double v = 1;
    double vested = 1;
    double opening = 1;
    double benefits = 0;
    double premiums = 0;
    double loadings = 0;
    double refunds = 0;
    double upkeep = 0;
    for (int month = from; month <= end; month++) {
      double both = first.alive * second.alive;
      if (month % 12 == 0 && month > from) {
        benefits += onDeath ? v * (opening - both) * shape : 0;
        boolean refunded = plan.is("death_cover", "premiums") && month <= 12 * sale.deferment();
        refunds += refunded ? v * (opening - both) * month / 12 : 0;
        opening = both;
      }
      vested = month <= 12 * sale.deferment() ? first.alive : vested;
      if (plan.annuity() && month >= firstInstalment && month % gap == 0) {
        double survivor = sale.second() == null ? 0 : (1 - first.alive) * second.alive;
        double owed = month <= lastCertain ? vested : first.alive + Sale.REVERSION * survivor;
        benefits += v * owed * shape * gap / 12;
      }
      if (month % gap == 0 && month < 12 * sale.premiumYears()) {
        double share = plan.selling.commission(month / 12 + 1) + plan.number("premium_expense");
        premiums += v * both * gap / 12;
        loadings += v * both * gap / 12 * share;
      }
      if (month == end) {
        benefits += plan.cell("product").endsWith("endowment") ? v * both : 0;
      } else {
        shape = month % 12 == 0 ? sale.shape(month / 12) / running : shape;
        upkeep += v * both / 12;
        first.live(month);
        second.live(month);
        v *= monthly;
      }
    }
    return new PresentValues(benefits, premiums, loadings, refunds, upkeep);
  }

  /** One insured's chance of being alive. A life that the policy lacks never dies. */
  private static final class Life {
    private final @Nullable AgeRates rates;
    private final int age;
    private double alive = 1;

    Life(Sale sale, Sale.@Nullable Person person) {
      var table =
          sale.plan().is("first_order_table", "SI92") ? ItalianTables.SI92 : ItalianTables.SI81;
      rates = person == null ? null : table.rates(person.sex());
      age = person == null ? 0 : AgeBasis.LAST_BIRTHDAY.age(person.birth(), sale.issue());
    }

    int years() {
      return rates == null ? 0 : rates.lastAge() - age + 1;
    }

    /** Moves on from the end of this month to the end of the next. */
    void live(int month) {
      if (rates != null) {
        double q = month / 12 < years() ? rates.at(age + month / 12) : 1;
        alive *= 1 - q / (12 - q * (month % 12));
      }
    }
  }
}
