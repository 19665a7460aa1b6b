package org.riserva.bundle.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.contract.FeatureColumns;
import org.riserva.bundle.published.MortalityLibrary;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffMortality;
import org.riserva.engine.contract.TariffRules;
import org.riserva.engine.market.Fund;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.MortalityTable;

/** The terms and assumptions that groups of policies share. */
public final class TariffTable {
  private static final Column<String> TARIFF =
      Column.text("tariff", "The tariff's name.").required();
  private static final Column<Product> PRODUCT =
      Column.choice(
              "product", "What the contract pays. An annuity is paid in arrears.", Product.class)
          .required();
  private static final Column<PremiumType> PREMIUM =
      Column.choice(
              "premium",
              "An indexed premium is readjusted with the sum insured; a constant one stays level.",
              PremiumType.class)
          .required();
  private static final Column<Double> TECHNICAL_RATE =
      Column.rate(
              "technical_rate",
              "The rate of the traditional reserve. Needed unless the tariff is linked.")
          .between(-0.05, 0.2);
  private static final Column<Double> PARTICIPATION =
      Column.rate(
              "participation",
              "The policyholder's share of the fund's return. Empty means that benefits are never"
                  + " readjusted.")
          .between(0, 1.5);
  private static final Column<Double> MINIMUM_RATE =
      Column.rate(
              "minimum_rate",
              "The least rate credited each year, or the yearly growth of a linked policy's"
                  + " guaranteed amount. Empty means the technical rate, and -100% no minimum.")
          .between(-1, 0.2);
  private static final Column<Double> RETAINED_RATE =
      Column.rate(
              "retained_rate",
              "The least yearly return that the insurer keeps. Empty means no such rule.")
          .between(0, 0.1);
  private static final Column<String> FUND =
      Column.text("fund", "A fund's name. Needed if the tariff is participating or linked.");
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
  private static final Column<Double> SURRENDER_RATE =
      Column.rate(
              "surrender_rate", "The share of policies surrendered each year. Empty means none.")
          .between(0, 1);
  private static final Column<Double> SURRENDER_DISCOUNT =
      Column.rate(
              "surrender_discount",
              "What is kept back on surrender: yearly to maturity for an endowment or pure"
                  + " endowment, and once for other products. Empty means nothing.")
          .between(0, 0.9);
  private static final Column<Double> MANAGEMENT_FEE =
      Column.rate(
              "management_fee",
              "The yearly share of a unit-linked fund that the insurer takes. Empty means none.")
          .between(0, 0.2);
  private static final Column<Double> ANNUAL_EXPENSE =
      Column.amount(
              "annual_expense",
              "The yearly cost of one policy, in today's money. Empty means none.")
          .between(0, 1e9);

  public static final Table TABLE =
      Table.of(
              "tariffs",
              "The terms and assumptions that a group of policies shares.",
              TARIFF,
              PRODUCT,
              PREMIUM,
              TECHNICAL_RATE,
              PARTICIPATION,
              MINIMUM_RATE,
              RETAINED_RATE,
              FUND,
              FIRST_ORDER_TABLE,
              SECOND_ORDER_TABLE,
              SECOND_ORDER_SCALE,
              AGE_BASIS,
              SURRENDER_RATE,
              SURRENDER_DISCOUNT,
              MANAGEMENT_FEE,
              ANNUAL_EXPENSE)
          .with(FeatureColumns.OF_TARIFFS);

  /** Above this a yearly surrender rate is more likely a percentage without its sign. */
  private static final double USUAL_SURRENDER_RATE = 0.4;

  private static final double USUAL_MINIMUM_RATE = -0.1;

  private final Codes<Tariff> tariffs = new Codes<>();
  private final Codes<Fund> funds;
  private final MortalityLibrary library;
  private final Scales scales;
  private final YearlyValues<FactorTable.Factor> factors;
  private final YearlyValues<Double> surrenders;

  private TariffTable(Tables tables, Codes<Fund> funds, MortalityLibrary library, Scales scales) {
    this.funds = funds;
    this.library = library;
    this.scales = scales;
    this.factors = FactorTable.read(tables);
    this.surrenders = SurrenderTable.read(tables);
  }

  /** Reads the tariffs, with their supplied factors. A faulty one is declared but has no value. */
  public static Codes<Tariff> read(
      Tables tables, Codes<Fund> funds, MortalityLibrary library, Scales scales) {
    TariffTable table = new TariffTable(tables, funds, library, scales);
    if (tables.readEvery(TABLE, table::add) && !table.tariffs.names().isEmpty()) {
      table.factors.refuseOtherThan(table.tariffs.names());
      table.surrenders.refuseOtherThan(table.tariffs.names());
    } else {
      table.tariffs.markIncomplete();
    }
    return table.tariffs;
  }

  private void add(Row row) {
    tariffs.declare(row, TARIFF);
    if (row.has(PRODUCT) && !row.get(PRODUCT).linked()) {
      row.require(TECHNICAL_RATE, "only a linked tariff can do without");
    }
    Optional<Fund> fund = row.lookup(FUND, funds, "fund");
    AgeBasis ageBasis = row.get(AGE_BASIS, AgeBasis.LAST_BIRTHDAY);
    Optional<MortalityTable> first = library.lookup(row, FIRST_ORDER_TABLE, ageBasis);
    Optional<MortalityTable> second = library.lookup(row, SECOND_ORDER_TABLE, ageBasis);
    if (!row.isSound() || first.isEmpty() || second.isEmpty()) {
      return;
    }
    TariffMortality mortality =
        new TariffMortality(
            first.get(),
            second.get(),
            row.get(SECOND_ORDER_SCALE, 1.0) * scales.mortality(),
            ageBasis);
    Tariff tariff = tariff(row, fund.orElse(null), mortality);
    for (Flaw flaw : TariffRules.flaws(tariff)) {
      row.refuse(flaw.column(), flaw.reason());
    }
    if (row.isSound()) {
      warnOfOddTerms(row, tariff);
      tariffs.put(tariff.name(), tariff);
    }
  }

  private Tariff tariff(Row row, @Nullable Fund fund, TariffMortality mortality) {
    double technicalRate = row.get(TECHNICAL_RATE, 0.0);
    return new Tariff(
        row.get(TARIFF),
        row.get(PRODUCT),
        row.get(PREMIUM),
        technicalRate,
        row.has(PARTICIPATION)
            ? new Participation(row.get(PARTICIPATION), row.find(RETAINED_RATE).orElse(null))
            : null,
        row.get(MINIMUM_RATE, technicalRate),
        fund,
        mortality,
        surrender(row),
        row.get(MANAGEMENT_FEE, 0.0),
        row.get(ANNUAL_EXPENSE, 0.0) * scales.expense(),
        FactorTable.supplied(factors.of(row.get(TARIFF))),
        FeatureColumns.ofTariff(row));
  }

  private Surrender surrender(Row row) {
    List<Double> rates = new ArrayList<>(surrenders.of(row.get(TARIFF)));
    row.find(SURRENDER_RATE).ifPresent(rates::add);
    rates.replaceAll(rate -> Math.min(1, rate * scales.surrender()));
    return new Surrender(rates, row.get(SURRENDER_DISCOUNT, 0.0));
  }

  private static void warnOfOddTerms(Row row, Tariff tariff) {
    if (tariff.participation() == null && !tariff.product().linked()) {
      for (Column<?> unused : List.of(FUND, MINIMUM_RATE, RETAINED_RATE)) {
        if (row.has(unused)) {
          row.warn(unused, "does not readjust any benefit, since the tariff has no participation");
        }
      }
    }
    if (tariff.minimumRate() < USUAL_MINIMUM_RATE && tariff.minimumRate() > -1) {
      row.warn(MINIMUM_RATE, "is unusually low; if it is a percentage, add the % sign");
    }
    if (row.get(SURRENDER_RATE, 0.0) > USUAL_SURRENDER_RATE) {
      row.warn(SURRENDER_RATE, "is unusually high; if it is a percentage, add the % sign");
    }
  }
}
