package org.riserva.bundle.portfolio;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Limits;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Currencies;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.bundle.tariff.FundTable;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyRules;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.Terms;

/** Reads the policies in one pass. Each row is either spooled for valuation or refused. */
public final class PolicyTable {
  private static final double LARGEST_AMOUNT = 1e13;
  private static final int LONGEST_TERM = 130;

  private static final Column<String> POLICY =
      Column.text("policy", "The policy's number or name, which no other row may have.").required();
  static final Column<String> TARIFF = Column.text("tariff", "A tariff's name.").required();
  private static final Column<StatedSex> SEX =
      StatedSex.column(
              "sex",
              "Of the insured. M, F and U will do. A unisex life has the tariff's mix of both.")
          .required();
  private static final Column<Integer> TERM =
      Column.whole("term", "Years from issue. Empty means for life.").between(1, LONGEST_TERM);
  private static final Column<Integer> PREMIUM_TERM =
      Column.whole("premium_term", "Years of premiums from issue. Empty means the term.")
          .between(0, LONGEST_TERM);
  private static final Column<Integer> DEFERMENT =
      Column.whole(
              "deferment", "Years from issue in which an annuity pays nothing. Empty means none.")
          .between(0, LONGEST_TERM);
  private static final Column<Double> SUM_INSURED =
      amount(
              "sum_insured",
              "The running year's sum insured, an annuity's yearly amount (in its deferment, the first year's), or a unit-linked policy's fund value.")
          .required();
  static final Column<Double> INITIAL_SUM_INSURED =
      amount(
          "initial_sum_insured",
          "At issue. Needed by a participating policy with constant premiums.");
  private static final Column<Double> DEATH_BENEFIT =
      amount(
          "death_benefit",
          "Today's. It keeps its ratio to the sum insured, unless the tariff's death_cover is fixed. Empty means the sum insured or the units, or nothing for a pure endowment or annuity.");
  static final Column<Double> NET_PREMIUM =
      amount(
          "net_premium",
          "Today's, yearly. Needed while premiums are due, unless the policy is linked.");
  static final Column<Double> GROSS_PREMIUM =
      amount("gross_premium", "Today's, yearly, with loadings. Needed while premiums are due.");
  private static final Column<Double> GUARANTEED_AMOUNT =
      amount(
          "guaranteed_amount", "Today's floor under a linked policy's benefits. Empty means none.");
  private static final Column<Double> COUNT =
      Column.number("count", "How many equal policies the row stands for. Empty means 1.")
          .between(0, 1e8);
  private static final Column<String> CURRENCY =
      Column.text("currency", "If given, it must be the bundle's. Amounts are never converted.");

  public static final Table TABLE =
      new Table(
              "policies",
              "One row for each policy in force. Amounts are for one policy.",
              List.of(
                  POLICY,
                  TARIFF,
                  SEX,
                  PolicyDates.BIRTH_DATE,
                  PolicyDates.ISSUE_DATE,
                  TERM,
                  PREMIUM_TERM,
                  DEFERMENT,
                  SUM_INSURED,
                  INITIAL_SUM_INSURED,
                  DEATH_BENEFIT,
                  NET_PREMIUM,
                  GROSS_PREMIUM,
                  GUARANTEED_AMOUNT,
                  COUNT),
              Limits.ROWS)
          .with(FeatureColumns.ALL)
          .with(List.of(CURRENCY))
          .with(PolicyDates.OF_MODEL_POINTS);

  private final Codes<Tariff> tariffs;
  private final FundTable funds;
  private final @Nullable LocalDate date;
  private final @Nullable String currency;
  private final PolicySpool spool;
  private final ControlTotals totals = new ControlTotals();
  private final Set<String> inUse = new HashSet<>();
  private final PolicyParts parts = new PolicyParts();
  private final OddRows oddRows = new OddRows();
  private final Map<String, Standing> longest = new LinkedHashMap<>();
  private boolean addsUp = true;

  /**
   * Prepares to read. The caller closes the {@link #portfolio}.
   *
   * @param date the valuation date; null if it is faulty, and only the cells can be checked
   * @param currency the bundle's; null if it is faulty
   */
  public PolicyTable(
      Codes<Tariff> tariffs, FundTable funds, @Nullable LocalDate date, @Nullable String currency) {
    this.tariffs = tariffs;
    this.funds = funds;
    this.date = date;
    this.currency = currency;
    this.spool = new PolicySpool(tariffs.values());
  }

  private static Column<Double> amount(String name, String description) {
    return Column.amount(name, description).between(0, LARGEST_AMOUNT);
  }

  /** Reads and checks every row, and returns the control totals that the settings give. */
  public List<ControlTotal> read(Tables tables, int threads) {
    boolean complete = tables.readEvery(TABLE, threads, this::add);
    spool.flush();
    Place file = tables.place(TABLE);
    RepeatedNames.refuse(spool, file.file(), tables.problems());
    return complete && addsUp ? totals.reconcile(tables.settings()) : List.of();
  }

  /** The rows, which are fit to be valued only if no problem was found in the bundle. */
  public PolicySpool portfolio() {
    return spool;
  }

  /** The tariffs that have policies, in the order of their table. */
  public List<Tariff> tariffsInUse() {
    return tariffs.values().stream().filter(tariff -> inUse.contains(tariff.name())).toList();
  }

  /** Of each tariff, the sound policy with the most years left. */
  public List<Standing> longest() {
    return List.copyOf(longest.values());
  }

  public ControlTotals totals() {
    return totals;
  }

  private void add(Row row) {
    if (row.has(CURRENCY)
        && currency != null
        && !Currencies.standsFor(row.get(CURRENCY), currency)) {
      row.refuse(CURRENCY, "is not the bundle's currency, " + currency);
    }
    addsUp &= row.has(SUM_INSURED) && (row.has(COUNT) || row.isEmpty(COUNT));
    totals.add(row.get(COUNT, 1.0), row.get(SUM_INSURED, 0.0));
    Optional<Tariff> tariff = row.lookup(TARIFF, tariffs, "tariff");
    tariff.ifPresent(found -> inUse.add(found.name()));
    Policy policy = null;
    if (row.isSound() && date != null) {
      policy = policy(row, tariff.orElseThrow(), PolicyDates.of(row, date));
      if (row.isSound()) {
        check(policy, date, row);
      }
    }
    if (row.isEmpty(FeatureColumns.PART_OF)) {
      parts.lead(row.get(POLICY, ""), row.isSound() ? policy : null);
    }
    if (row.has(POLICY)) {
      spool.add(row.place(), row.get(POLICY), policy);
    }
  }

  private Policy policy(Row row, Tariff tariff, PolicyDates dates) {
    agree(row, TERM, FeatureColumns.TERM_MONTHS);
    agree(row, PREMIUM_TERM, FeatureColumns.PREMIUM_TERM_MONTHS);
    return new Policy(
        row.get(POLICY),
        tariff,
        row.get(SEX).sex(),
        dates.birth(),
        dates.issue(),
        row.find(TERM).orElse(null),
        row.find(PREMIUM_TERM).orElse(null),
        row.get(DEFERMENT, 0),
        row.get(SUM_INSURED),
        row.find(INITIAL_SUM_INSURED).orElse(null),
        row.find(DEATH_BENEFIT).orElse(null),
        row.find(NET_PREMIUM).orElse(null),
        row.find(GROSS_PREMIUM).orElse(null),
        row.find(GUARANTEED_AMOUNT).orElse(null),
        row.get(COUNT, 1.0),
        FeatureColumns.read(row, row.has(FeatureColumns.PART_OF) ? parts.wholeOf(row) : null));
  }

  private static void agree(Row row, Column<Integer> years, Column<Integer> months) {
    if (row.has(years) && row.has(months) && 12 * row.get(years) != row.get(months)) {
      row.refuse(months, "does not agree with " + row.quote(years) + "; keep one");
    }
  }

  private void check(Policy policy, LocalDate valuationDate, Row row) {
    for (Flaw flaw : PolicyRules.flaws(policy, valuationDate)) {
      row.refuse(flaw.column(), flaw.reason());
    }
    for (Flaw flaw : parts.flaws(policy)) {
      row.refuse(flaw.column(), flaw.reason());
    }
    Terms terms = policy.tariff().terms();
    String fund = terms.referenceFund();
    if (fund != null
        && (terms.participating() || terms.link().annualGuarantee())
        && policy.issueDate().getMonthValue() != valuationDate.getMonthValue()) {
      funds.requireRecentReturn(fund, policy.id());
    }
    if (row.isSound()) {
      Standing standing = Standing.of(policy, valuationDate);
      oddRows.check(row, standing);
      longest.merge(policy.tariff().name(), standing, (a, b) -> b.years() > a.years() ? b : a);
    }
  }
}
