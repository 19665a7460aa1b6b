package org.riserva.bench.insurer;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Contracts as insurers write them: monthly, with commission, charges and paid-up policies. */
final class RealisticBusiness implements Business {
  private static final List<String> COLUMNS =
      List.of(
          ("product,premium,technical_rate,participation,retained_rate,fund,first_order_table,"
                  + "second_order_table,second_order_scale,frequency,claim_timing,cover,loan_rate,"
                  + "death_cover,annuity_payment,escalation,surrender_basis,surrender_rate,"
                  + "surrender_discount,paid_up_rate,renewal_rate,management_fee,allocation_rate,"
                  + "policy_fee,index_link,annual_expense,premium_expense,reserve_expense,"
                  + "claim_expense,overhead_share")
              .split(",", -1));

  /**
   * Gaps and rates for the savings plans, between the two lines of the corridor that ACPR gave in
   * 2013.
   */
  private static final List<String> CORRIDOR =
      List.of("-0.05,0.3", "-0.01,0", "0.01,0", "0.03,-0.05");

  /** Each plan as often as its share. */
  private final List<Plan> plans =
      Arrays.stream(Plan.values())
          .flatMap(plan -> Collections.nCopies(plan.buyers.share(), plan).stream())
          .toList();

  @Override
  public String header() {
    return SaleRow.HEADER;
  }

  @Override
  public List<Sold> draw(int number, LocalDate last, Random random) {
    Sale sale = Sale.draw(number, plans.get(random.nextInt(plans.size())), last, random);
    return sale.plan() == Plan.MULTI_PROFIT
        ? List.of(new SaleRow(sale), new SaleRow(sale.unitsPart()))
        : List.of(new SaleRow(sale));
  }

  @Override
  public boolean atBookValue() {
    return true;
  }

  @Override
  public double capital() {
    return 0.085;
  }

  @Override
  public void writeTariffs(Path folder) throws IOException {
    List<String> tariffs = new ArrayList<>(List.of("tariff," + String.join(",", COLUMNS)));
    List<String> commissions = new ArrayList<>(List.of("tariff,year,on_premium,on_reserve"));
    List<String> surrenders = new ArrayList<>(List.of("tariff,year,charge"));
    for (Plan plan : Plan.values()) {
      tariffs.add(plan + "," + COLUMNS.stream().map(plan::cell).collect(Collectors.joining(",")));
      Plan.Selling selling = plan.selling;
      for (int year = 1; year <= selling.onPremium.size(); year++) {
        String rates = Csv.rate(selling.commission(year)) + "," + Csv.rate(selling.onReserve);
        commissions.add(plan + "," + year + "," + rates);
      }
      for (int year = 1; year <= selling.charges.size(); year++) {
        surrenders.add(plan + "," + year + "," + Csv.rate(selling.charges.get(year - 1)));
      }
    }
    Csv.write(folder, "tariffs", tariffs);
    Csv.write(folder, "commissions", commissions);
    Csv.write(folder, "surrenders", surrenders);
    List<String> dynamic = new ArrayList<>(List.of("tariff,gap,rate"));
    for (Plan plan : List.of(Plan.END_SINGLE, Plan.RECURRING, Plan.PURE)) {
      CORRIDOR.forEach(point -> dynamic.add(plan + "," + point));
    }
    Csv.write(folder, "dynamic_surrenders", dynamic);
  }
}
