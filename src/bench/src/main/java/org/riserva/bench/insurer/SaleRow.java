package org.riserva.bench.insurer;

import java.time.LocalDate;

/**
 * A sale's amounts through time. On the first-order basis its net premium pays for its benefits,
 * and its gross premium for commission and expenses as well.
 */
final class SaleRow implements Business.Sold {
  static final String HEADER =
      "policy,tariff,sex,birth_date,issue_date,term,premium_term,deferment,sum_insured,"
          + "initial_sum_insured,net_premium,gross_premium,guaranteed_amount,status,"
          + "guarantee_years,second_sex,second_birth_date,reversion,part_of";

  /** What the with-profit funds and the units have earned each year. */
  private static final double FUND_RETURN = 0.033;

  private static final double UNIT_RETURN = 0.03;

  private final Sale sale;
  private final Plan plan;
  private final double readjustment;

  // At issue: yearly, or the single premium.
  private final double net;
  private final double gross;

  SaleRow(Sale sale) {
    this.sale = sale;
    plan = sale.plan();
    double credited =
        Math.min(
            plan.number("participation") * FUND_RETURN, FUND_RETURN - plan.number("retained_rate"));
    readjustment = Math.max(0, (1 + credited) / (1 + plan.number("technical_rate")) - 1);
    if (plan.linked()) {
      net = sale.amount();
      gross = sale.amount();
      return;
    }
    PresentValues values = PresentValues.of(sale, 0);
    double benefits = sale.amount() * values.benefits();
    double upkeep = plan.number("annual_expense") * values.upkeep();
    if (plan.single()) {
      net = benefits;
      gross = (benefits + upkeep) / (1 - plan.selling.commission(1));
    } else if (plan == Plan.RECURRING) {
      net = benefits / sale.years();
      gross = (net * values.premiums() + upkeep) / (values.premiums() - values.loadings());
    } else {
      gross = (benefits + upkeep) / (values.premiums() - values.loadings() - values.refunds());
      net = (benefits + gross * values.refunds()) / values.premiums();
    }
  }

  @Override
  public boolean inForce(LocalDate date) {
    return !sale.issue().isAfter(date)
        && sale.exit().isAfter(date)
        && (plan.forLife() || sale.months(date) < 12 * sale.years());
  }

  @Override
  public String row(LocalDate date) {
    String policy = "P" + Integer.toString(100_000_000 + sale.number()).substring(1);
    boolean part = plan == Plan.MULTI_UNITS;
    boolean paying = !plan.single() && sale.yearsPaid() == 0;
    boolean level = plan.is("premium", "constant") && plan.number("participation") > 0;
    Sale.Person second = sale.second();
    return String.join(
        ",",
        part ? policy + "-U" : policy,
        plan.name(),
        sale.first().cells(),
        sale.issue().toString(),
        whole(plan.forLife() ? 0 : sale.years()),
        whole(plan.forLife() || plan == Plan.LOAN ? sale.premiumYears() : 0),
        whole(sale.deferment()),
        Csv.money(sumInsured(date)),
        paying && level ? Csv.money(sale.amount()) : "",
        paying && !plan.linked() ? Csv.money(net * indexation(date)) : "",
        paying ? Csv.money(gross * indexation(date)) : "",
        plan.linked() && sale.guaranteed() ? Csv.money(0.9 * sale.amount()) : "",
        sale.yearsPaid() > 0 ? "paid_up" : "",
        whole(sale.guaranteeYears()),
        second == null ? "," : second.cells(),
        second != null && plan.annuity() ? Csv.rate(Sale.REVERSION) : "",
        part ? policy : "");
  }

  @Override
  public String fund() {
    return plan.cell("fund");
  }

  @Override
  public boolean linked() {
    return plan.linked();
  }

  @Override
  public double reserve(LocalDate date) {
    if (plan.linked()) {
      return sumInsured(date);
    }
    int months = sale.months(date);
    PresentValues values = PresentValues.of(sale, months);
    double reserve = sumInsured(date) * values.benefits();
    if (plan.single() || plan == Plan.RECURRING || sale.yearsPaid() > 0) {
      return reserve;
    }
    boolean paidToday = months % plan.gap() == 0 && months < 12 * sale.premiumYears();
    double due = values.premiums() - (paidToday ? plan.gap() / 12.0 : 0);
    return reserve + gross * values.refunds() - net * indexation(date) * due;
  }

  @Override
  public double earned(LocalDate date) {
    boolean paid = sale.months(date) / 12 < Math.max(1, sale.premiumYears());
    return paid && sale.yearsPaid() == 0 ? gross * indexation(date) : 0;
  }

  private double indexation(LocalDate date) {
    int anniversaries = plan.is("premium", "indexed") ? sale.months(date) / 12 : 0;
    return StrictMath.pow(1 + readjustment, anniversaries);
  }

  private double sumInsured(LocalDate date) {
    if (plan.linked()) {
      return units(sale.months(date));
    }
    double sum = plan == Plan.RECURRING ? sale.amount() / sale.years() : sale.amount();
    for (int k = 1; k <= sale.months(date) / 12; k++) {
      boolean paying = k < sale.premiumYears() && (sale.yearsPaid() == 0 || k <= sale.yearsPaid());
      double unpaid = paying ? sale.amount() * (1 - (double) k / sale.premiumYears()) : 0;
      sum += (sum - (plan.is("premium", "constant") ? unpaid : 0)) * readjustment;
      sum -= k == sale.yearsPaid() ? unpaid : 0;
      sum += plan == Plan.RECURRING ? net / PresentValues.of(sale, 12 * k).benefits() : 0;
      sum = Math.rint(100 * sum * sale.shape(k) / sale.shape(k - 1)) / 100;
    }
    return sum;
  }

  private double units(int months) {
    if (plan.single()) {
      return sale.amount() * StrictMath.pow(1 + UNIT_RETURN, months / 12.0);
    }
    double growth = StrictMath.pow(1 + UNIT_RETURN, 1 / 12.0);
    double bought = plan.number("allocation_rate") * gross / 12;
    double units = bought;
    for (int month = 1; month <= months; month++) {
      units = (units - plan.number("policy_fee") / 12) * growth;
      units += sale.yearsPaid() == 0 || month < 12 * sale.yearsPaid() ? bought : 0;
    }
    return units;
  }

  private static String whole(int number) {
    return number == 0 ? "" : Integer.toString(number);
  }
}
