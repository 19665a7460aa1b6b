package org.riserva.bundle.analysis;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.profit.NewPolicy;

/** Reads the policies whose profit is tested. They are in no reserve. */
final class NewPolicyTable {
  /** Each has a tariff's worth of totals and a table in the report. */
  private static final int MOST_ROWS = 100;

  private static final double CENT = 0.01;
  private static final double LARGEST_AMOUNT = 1e13;

  private static final Column<String> POLICY =
      Column.text("policy", "A name for the test.").required();
  private static final Column<String> TARIFF =
      Column.text("tariff", "The tariff that it is issued under.").required();
  private static final Column<Sex> SEX =
      Column.choice("sex", "M or F.", Sex.class)
          .alias("m", Sex.MALE)
          .alias("f", Sex.FEMALE)
          .required();
  private static final Column<Integer> AGE = years("age", "Whole years at issue.", 0).required();
  private static final Column<Integer> TERM = years("term", "Empty means for life.", 1);
  private static final Column<Integer> PREMIUM_TERM =
      years("premium_term", "Empty means the term.", 1);
  private static final Column<Integer> DEFERMENT =
      years("deferment", "Of an annuity. Empty means none.", 0);
  private static final Column<Double> SUM_INSURED =
      amount("sum_insured", "At issue; otherwise as in `policies`.")
          .between(CENT, LARGEST_AMOUNT)
          .required();
  private static final Column<Double> DEATH_BENEFIT = amount("death_benefit", "As in `policies`.");
  private static final Column<Double> GUARANTEED_AMOUNT =
      amount("guaranteed_amount", "As in `policies`.");
  private static final Column<Double> NET_PREMIUM =
      amount(
              "net_premium",
              "Yearly, or the single premium. Empty means the one that pays for the benefits on the first-order basis.")
          .between(CENT, LARGEST_AMOUNT);
  private static final Column<Double> GROSS_PREMIUM =
      amount("gross_premium", "The same with loadings. Empty means the net premium.");
  private static final Column<Double> INITIAL_EXPENSE =
      amount("initial_expense", "Paid at issue. Empty means none.");

  static final Table TABLE =
      Table.of(
          "new_policies",
          "Optional. Policies to be issued on the valuation date, for a profit test.",
          POLICY,
          TARIFF,
          SEX,
          AGE,
          TERM,
          PREMIUM_TERM,
          DEFERMENT,
          SUM_INSURED,
          DEATH_BENEFIT,
          GUARANTEED_AMOUNT,
          NET_PREMIUM,
          GROSS_PREMIUM,
          INITIAL_EXPENSE);

  private NewPolicyTable() {}

  static List<NewPolicy> read(Tables tables, Codes<Tariff> tariffs, @Nullable LocalDate date) {
    Codes<NewPolicy> policies = new Codes<>();
    if (tables.has(TABLE)) {
      tables.read(
          TABLE,
          row ->
              row.lookup(TARIFF, tariffs, "tariff")
                  .ifPresent(tariff -> add(row, policy(row, tariff), date, policies)));
    }
    return policies.values();
  }

  private static void add(
      Row row, NewPolicy policy, @Nullable LocalDate date, Codes<NewPolicy> policies) {
    if (!policies.put(policy.id(), policy)) {
      row.refuse(POLICY, "is the name of an earlier row");
    }
    if (policies.values().size() > MOST_ROWS) {
      throw new BadInput(
          row.place(), "at most " + MOST_ROWS + " new policies can be tested in one run");
    }
    if (date != null) {
      for (Flaw flaw : policy.flaws(date)) {
        row.refuse(flaw.column().equals("birth_date") ? AGE.name() : flaw.column(), flaw.reason());
      }
    }
  }

  private static NewPolicy policy(Row row, Tariff tariff) {
    return new NewPolicy(
        row.get(POLICY),
        tariff,
        row.get(SEX),
        row.get(AGE),
        row.find(TERM).orElse(null),
        row.find(PREMIUM_TERM).orElse(null),
        row.get(DEFERMENT, 0),
        row.get(SUM_INSURED),
        row.find(DEATH_BENEFIT).orElse(null),
        row.find(GUARANTEED_AMOUNT).orElse(null),
        row.find(NET_PREMIUM).orElse(null),
        row.find(GROSS_PREMIUM).orElse(null),
        row.get(INITIAL_EXPENSE, 0.0));
  }

  private static Column<Integer> years(String name, String description, int least) {
    return Column.whole(name, description).between(least, 130);
  }

  private static Column<Double> amount(String name, String description) {
    return Column.amount(name, description).between(0, LARGEST_AMOUNT);
  }
}
