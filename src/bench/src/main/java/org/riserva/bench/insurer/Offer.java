package org.riserva.bench.insurer;

import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.PeriodTable;

/** One tariff of the plain business. Later generations of a family promise less. */
record Offer(Family family, int generation) {
  static final String HEADER =
      "tariff,product,premium,technical_rate,participation,minimum_rate,retained_rate,fund,"
          + "first_order_table,second_order_table,second_order_scale,surrender_rate,"
          + "surrender_discount,management_fee,annual_expense,renewal_rate,index_link";

  String name() {
    return family.name() + "_" + (generation + 1);
  }

  double technicalRate() {
    return family.linked() ? 0 : 0.025 - 0.005 * generation - (family.forLife() ? 0.005 : 0);
  }

  PeriodTable firstOrder() {
    return family.annuity() ? ItalianTables.SI92 : ItalianTables.SI81;
  }

  String row() {
    boolean surrenderValue = family.surrenderRate > 0 && family != Family.TERM;
    return String.join(
        ",",
        name(),
        family.product,
        family.premium,
        Csv.rate(technicalRate()),
        family.participating() ? Csv.rate(0.8 + 0.025 * generation) : "",
        "",
        family == Family.END_SP ? "0.01" : "",
        family.fund,
        firstOrder().name(),
        "SI92",
        family.annuity() ? "0.85" : "0.7",
        family.surrenderRate > 0 ? Csv.rate(family.surrenderRate) : "",
        surrenderValue ? Csv.rate(family.linked() ? 0.01 : 0.025) : "",
        family == Family.UNIT ? Csv.rate(0.012 + 0.001 * generation) : "",
        family.single() ? "30" : "45",
        "",
        "");
  }
}
