package org.riserva.bundle.tariff;

import java.util.List;
import java.util.Optional;
import org.riserva.bundle.published.MortalityLibrary;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SecondOrder;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffAssumptions;
import org.riserva.engine.contract.TariffRules;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.market.Fund;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.MortalityTable;

/** The terms and assumptions that groups of policies share. */
public final class TariffTable {
  private static final Column<String> TARIFF =
      Column.text("tariff", "The tariff's name.").required();
  private static final Column<Product> PRODUCT =
      Column.choice("product", "What the contract pays. ", Product.class).required();
  private static final Column<PremiumType> PREMIUM =
      Column.choice(
              "premium",
              "An indexed premium is readjusted with the sum insured; a constant one stays level.",
              PremiumType.class)
          .required();
  private static final Column<String> FUND =
      Column.text(
          "fund",
          "A fund's name. Needed if the tariff is participating or linked. A fund at book value also backs other tariffs that name it.");
  private static final Column<String> FIRST_ORDER_TABLE =
      Column.text("first_order_table", "The prudent mortality table of the traditional reserve.")
          .required();
  private static final Column<String> SECOND_ORDER_TABLE =
      Column.text("second_order_table", "The realistic mortality table.").required();
  private static final Column<Double> SECOND_ORDER_SCALE =
      Column.rate("second_order_scale", "Multiplies the realistic death rates. Empty means 1.")
          .between(0, 10);
  private static final Column<AgeBasis> AGE_BASIS =
      Column.choice(
              "age_basis",
              "How the age at issue is counted. Empty means last_birthday.",
              AgeBasis.class)
          .alias("last", AgeBasis.LAST_BIRTHDAY)
          .alias("alb", AgeBasis.LAST_BIRTHDAY)
          .alias("nearest", AgeBasis.NEAREST_BIRTHDAY)
          .alias("anb", AgeBasis.NEAREST_BIRTHDAY);
  private static final Column<Double> RISK_LOADING =
      Column.number(
              "risk_loading",
              "Wang's lambda on second-order survival. Positive lengthens lives, which is prudent"
                  + " for annuities; negative, for death cover. Empty means none.")
          .between(-2, 2);
  private static final Column<Double> MALE_SHARE =
      Column.rate(
              "male_share",
              "The weight of the male rates, in both tables, for a life whose sex is unisex.")
          .between(0, 1);

  public static final Table TABLE =
      Table.of(
              "tariffs",
              "The terms and assumptions that a group of policies shares.",
              TARIFF,
              PRODUCT,
              PREMIUM,
              InterestColumns.TECHNICAL_RATE,
              InterestColumns.PARTICIPATION,
              InterestColumns.MINIMUM_RATE,
              InterestColumns.RETAINED_RATE,
              FUND,
              FIRST_ORDER_TABLE,
              SECOND_ORDER_TABLE,
              SECOND_ORDER_SCALE,
              AGE_BASIS,
              SurrenderTable.SURRENDER_RATE,
              SurrenderTable.SURRENDER_DISCOUNT,
              LinkColumns.MANAGEMENT_FEE,
              CommissionTable.ANNUAL_EXPENSE)
          .with(TermColumns.ALL)
          .with(InterestColumns.FURTHER)
          .with(SurrenderTable.FURTHER)
          .with(CommissionTable.FURTHER)
          .with(LinkColumns.FURTHER)
          .with(List.of(RISK_LOADING, MALE_SHARE))
          .with(SolvencyColumns.ALL);

  private final Codes<Tariff> tariffs = new Codes<>();
  private final FundTable funds;
  private final MortalityLibrary library;
  private final Scales scales;
  private final SolvencyColumns solvency = new SolvencyColumns();
  private final YearlyValues<FactorTable.Factor> factors;
  private final SurrenderTable surrenders;
  private final CommissionTable commissions;

  private TariffTable(Tables tables, FundTable funds, MortalityLibrary library, Scales scales) {
    this.funds = funds;
    this.library = library;
    this.scales = scales;
    this.factors = FactorTable.read(tables);
    this.surrenders = new SurrenderTable(tables);
    this.commissions = new CommissionTable(tables);
  }

  /**
   * Reads the tariffs, with their supplied factors. A faulty one is declared but has no value.
   *
   * @param capital whether the bundle has what a basic SCR needs
   */
  public static Codes<Tariff> read(
      Tables tables, FundTable funds, MortalityLibrary library, Scales scales, boolean capital) {
    TariffTable table = new TariffTable(tables, funds, library, scales);
    if (tables.readEvery(TABLE, table::add) && !table.tariffs.names().isEmpty()) {
      table.factors.refuseOtherThan(table.tariffs.names());
      table.surrenders.refuseOtherThan(table.tariffs.names());
      table.commissions.refuseOtherThan(table.tariffs.names());
    } else {
      table.tariffs.markIncomplete();
    }
    if (capital) {
      table.solvency.warnOfOverhead(tables.problems());
    }
    return table.tariffs;
  }

  private void add(Row row) {
    tariffs.declare(row, TARIFF);
    if (row.has(PRODUCT) && !row.get(PRODUCT).linked()) {
      row.require(InterestColumns.TECHNICAL_RATE, "only a linked tariff can do without");
    }
    Optional<Fund> fund = row.lookup(FUND, funds.funds(), "fund");
    AgeBasis ageBasis = row.get(AGE_BASIS, AgeBasis.LAST_BIRTHDAY);
    Optional<MortalityTable> first = library.lookup(row, FIRST_ORDER_TABLE, ageBasis);
    Optional<MortalityTable> second = library.lookup(row, SECOND_ORDER_TABLE, ageBasis);
    if (!row.isSound() || first.isEmpty() || second.isEmpty()) {
      return;
    }
    String name = row.get(TARIFF);
    Terms terms =
        new Terms(
            row.get(PRODUCT),
            TermColumns.premiums(row, row.get(PREMIUM)),
            InterestColumns.read(row),
            TermColumns.benefits(row),
            surrenders.terms(row, name, row.get(PRODUCT)),
            LinkColumns.read(row),
            TermColumns.timing(row),
            fund.map(Fund::name).orElse(null),
            first.get(),
            ageBasis);
    Tariff tariff = new Tariff(name, terms, assumptions(row, terms, second.get()));
    boolean backed = funds.isAtBookValue(terms.fund());
    for (Flaw flaw : TariffRules.flaws(tariff)) {
      row.refuse(flaw.column(), flaw.reason());
    }
    if (backed) {
      TariffRules.flawsAtBookValue(tariff)
          .forEach(flaw -> row.refuse(flaw.column(), flaw.reason()));
    }
    if (row.isSound()) {
      InterestColumns.warnOfOddTerms(
          row, terms, backed || tariff.dynamic() ? List.of() : List.of(FUND));
      SurrenderTable.warnOfOddTerms(row, terms);
      tariffs.put(tariff.name(), tariff);
    }
  }

  private TariffAssumptions assumptions(Row row, Terms terms, MortalityTable secondOrder) {
    String name = row.get(TARIFF);
    return new TariffAssumptions(
        new SecondOrder(
            secondOrder,
            row.get(SECOND_ORDER_SCALE, 1.0) * scales.mortality(),
            row.get(RISK_LOADING, 0.0)),
        row.find(MALE_SHARE).orElse(null),
        surrenders.behaviour(row, name, funds.benchmarkTerm(terms.fund()), scales.surrender()),
        commissions.expenses(row, name, scales.expense()),
        FactorTable.supplied(factors.of(name)),
        solvency.read(row, name));
  }
}
