package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.calibration.Rates;
import org.riserva.bundle.filing.AssetDescriptions;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.bundle.tariff.FundTable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.market.Fund;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.solvency.SolvencyInputs;

/** Reads the standard formula's inputs. All of them are optional. */
public final class SolvencyReader {
  private static final Column<Double> SYMMETRIC_ADJUSTMENT =
      Column.rate(
              "symmetric_adjustment",
              "EIOPA's adjustment to the equity shock, which each rule set then bounds. Needed"
                  + " with assets, if there is equity.")
          .between(-0.5, 0.5);
  private static final Column<Double> EARNED_PREMIUMS =
      Amounts.of(
          "earned_premiums",
          "Gross, of the last twelve months, without unit-linked business. Needed for the SCR.");
  private static final Column<Double> PREVIOUS_PREMIUMS =
      Amounts.of("earned_premiums_previous", "The same for the twelve months before.");
  private static final Column<Double> LINKED_EXPENSES =
      Amounts.of(
          "unit_linked_expenses",
          "Of the last twelve months. Needed for the SCR if there are linked policies.");
  private static final Column<Double> TAX_RATE =
      Column.rate("tax_rate", "The average rate on profit. Needed for the SCR.").between(0, 0.9);
  private static final Column<Double> FUTURE_PROFIT =
      Amounts.of(
          "future_taxable_profit",
          "What the insurer can show that it would earn after the loss. It supports a derived deferred tax asset first, and then the absorption of a loss. If empty, none.");
  private static final Column<Double> ADD_ON =
      Amounts.of("capital_add_on", "Set by the supervisor. If empty, none.");

  /** Its settings and tables. */
  public static final Subject SUBJECT =
      new Subject(
          "Solvency II",
          settings(),
          Stream.concat(
                  Stream.of(
                      AssetTable.TABLE,
                      CounterpartyTable.TABLE,
                      BalanceTable.TABLE,
                      ChargeTable.TABLE,
                      OverrideTable.TABLE,
                      HoldingTable.TABLE,
                      ShockedValueTable.TABLE,
                      ForeignCurves.TABLE,
                      LiquidRateTable.TABLE),
                  ProvisionsReader.TABLES.stream())
              .toList());

  private SolvencyReader() {}

  /** Whether the bundle has what the basic SCR needs. */
  public static boolean hasAssets(Tables tables) {
    return tables.has(AssetTable.TABLE);
  }

  /**
   * Reads what is there. The result is only sound if no fault was recorded.
   *
   * @param tariffs those that have policies
   * @param rates null if they could not be read
   * @param curveShift of a what-if, which those rates already have
   */
  public static SolvencyInputs read(
      Tables tables,
      LocalDate date,
      String currency,
      FundTable funds,
      Codes<Tariff> allTariffs,
      List<Tariff> tariffs,
      @Nullable Rates rates,
      double curveShift,
      AssetDescriptions descriptions) {
    Row settings = tables.settings();
    // After a fault in the tariffs or policies, a line of business may only seem to have no tariff.
    List<Tariff> reinsurable = tables.problems().count() == 0 ? tariffs : List.of();
    Issuers issuers = new Issuers();
    List<Asset> assets = null;
    AssetTable table = new AssetTable(date, currency, funds, issuers);
    boolean sound = false;
    if (tables.has(AssetTable.TABLE)) {
      sound = table.read(tables, descriptions);
      assets = table.assets();

    } else {
      Stream.of(HoldingTable.TABLE, ShockedValueTable.TABLE)
          .filter(tables::has)
          .forEach(
              other ->
                  tables
                      .problems()
                      .warn(
                          tables.place(other),
                          "was not read, since the bundle has no table assets"));
    }
    List<ParameterOverride> overrides =
        tables.has(OverrideTable.TABLE) ? OverrideTable.read(tables) : List.of();
    Map<String, Place> priced = table.pricedCurrencies();
    Accounts accounts = tables.has(BalanceTable.TABLE) ? BalanceTable.read(tables, priced) : null;
    RiskFreeTerms terms = RiskFreeTerms.AS_GIVEN;
    if (rates != null) {
      CurveReader curves = new CurveReader(tables, date, currency, rates, overrides);
      terms = curves.read(priced, curveShift);
      table.checkSwaps(tables.problems(), curves.curves(terms));
    }
    var provisions =
        new ProvisionsReader(
            tables,
            funds,
            allTariffs,
            reinsurable,
            issuers,
            currency,
            rates == null ? null : rates.curve(),
            curveShift);
    if (assets != null) {
      Stream<String> followed =
          Stream.concat(
              tariffs.stream()
                  .map(tariff -> tariff.terms().referenceFund())
                  .filter(Objects::nonNull),
              provisions.funds());
      requireAdjustment(
          tables,
          table,
          sound ? followed.flatMap(name -> funds.funds().find(name).stream()).toList() : List.of());
    }
    List<CounterpartyExposure> counterparties =
        tables.has(CounterpartyTable.TABLE)
            ? CounterpartyTable.read(tables, provisions, issuers)
            : null;

    SolvencyInputs.Supplied charges =
        tables.has(ChargeTable.TABLE) ? ChargeTable.read(tables) : SolvencyInputs.Supplied.NONE;
    return new SolvencyInputs(
        assets,
        counterparties,
        accounts,
        settings.find(SYMMETRIC_ADJUSTMENT).orElse(null),
        new SolvencyInputs.Business(
            settings.find(EARNED_PREMIUMS).orElse(null),
            settings.find(PREVIOUS_PREMIUMS).orElse(null),
            settings.find(LINKED_EXPENSES).orElse(null),
            settings.find(TAX_RATE).orElse(null),
            settings.get(FUTURE_PROFIT, 0.0),
            settings.get(ADD_ON, 0.0)),
        charges,
        overrides,
        terms,
        provisions.inputs(date, counterparties, accounts, charges));
  }

  /** Equity is shocked where it is listed, and in a fund that lists no assets at all. */
  private static void requireAdjustment(Tables tables, AssetTable table, List<Fund> followed) {
    Optional<Place> equity = table.firstEquity();
    if (equity.isPresent()) {
      if (tables.settings().isEmpty(SYMMETRIC_ADJUSTMENT)) {
        String file = tables.place(Tables.SETTINGS).file();
        tables
            .problems()
            .refuse(equity.get(), "equity needs symmetric_adjustment, which is missing in " + file);
      }
      return;
    }
    for (Fund fund : followed) {
      if (fund.equityShare() > 0
          && table.assets().stream()
              .noneMatch(asset -> fund.name().equals(asset.fund()) && asset.marketValue() > 0)) {
        tables
            .settings()
            .require(
                SYMMETRIC_ADJUSTMENT, "the fund " + Names.quote(fund.name()) + " holds equity");
      }
    }
  }

  private static List<Column<?>> settings() {
    List<Column<?>> all =
        new ArrayList<>(
            List.of(
                SYMMETRIC_ADJUSTMENT,
                EARNED_PREMIUMS,
                PREVIOUS_PREMIUMS,
                LINKED_EXPENSES,
                TAX_RATE,
                FUTURE_PROFIT,
                ADD_ON));
    all.addAll(CurveSettings.SETTINGS);
    all.add(ProvisionsReader.SURPLUS_FUNDS);
    all.addAll(AdjustmentSettings.SETTINGS);
    return all;
  }
}
