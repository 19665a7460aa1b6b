package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.riserva.bundle.filing.AssetDescriptions;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.bundle.tariff.FundTable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.InterestSwap;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Fund;

/** Reads the table {@code assets}, with the holdings and the shocked values that belong to it. */
final class AssetTable {
  private static final Column<String> ASSET =
      Column.text("asset", "A name that no other asset has.").required();
  private static final Column<String> FUND =
      Column.text("fund", "The fund that holds it. Empty for the shareholders' own.");
  private static final Column<Double> BOOK_VALUE =
      Column.amount(
          "book_value", "With accrued interest. Needed in a fund at book value, except for cash.");
  static final Column<Integer> CREDIT_STEP = Ratings.CREDIT_STEP;

  static final Table TABLE =
      Table.of(
              "assets",
              "The insurer's investments, derivatives and cash, for market risk and the balance sheet.",
              ASSET,
              FUND,
              AssetColumns.TYPE,
              AssetColumns.ISSUER,
              AssetColumns.CURRENCY,
              AssetColumns.MARKET_VALUE,
              InstrumentColumns.NOMINAL,
              InstrumentColumns.COUPON,
              InstrumentColumns.MATURITY,
              CREDIT_STEP,
              AssetColumns.DURATION,
              AssetColumns.TREATMENT,
              BOOK_VALUE)
          .with(AssetColumns.FURTHER)
          .with(AssetDescriptions.COLUMNS);

  /** What differences between curves can explain of a swap's value, over its notional. */
  private static final double SWAP_GAP = 0.03;

  private final LocalDate date;
  private final String currency;
  private final FundTable funds;
  private final Issuers issuers;
  private final Omissions omissions = new Omissions();
  private final AssetColumns columns;
  private final Codes<Place> ids = new Codes<>();
  private final List<Listed> lines = new ArrayList<>();

  AssetTable(LocalDate date, String currency, FundTable funds, Issuers issuers) {
    this.date = date;
    this.currency = currency;
    this.funds = funds;
    this.issuers = issuers;
    this.columns = new AssetColumns(date, currency, issuers, omissions);
  }

  /** Reads them all, and returns whether they are sound. */
  boolean read(Tables tables, AssetDescriptions descriptions) {
    long before = tables.problems().count();
    boolean sound =
        tables.read(
            TABLE,
            row -> {
              add(row);
              descriptions.add(
                  row, row.get(ASSET), row.get(AssetColumns.TYPE), row.get(Ratings.RATING, ""));
            });
    ShockedValueTable supplied = new ShockedValueTable(tables, currency, omissions);
    CollectiveFunds collective = new CollectiveFunds(tables, omissions);
    HoldingTable.read(tables, columns, supplied, collective);
    if (lines.stream().anyMatch(line -> line.asset().type() == AssetType.COLLECTIVE_FUND)) {
      TptFiles.read(tables, new TptPositions(date, issuers, columns, omissions), collective);
    }
    lines.replaceAll(line -> supplied.addTo(line, ""));
    // After a fault, a row may only seem to be missing.
    if (sound && tables.problems().count() == before) {
      supplied.finish();
      lines.replaceAll(collective::lookThrough);
      collective.finish();
    }
    omissions.report(tables.problems());
    return sound && tables.problems().count() == before;
  }

  List<Asset> assets() {
    return lines.stream().map(Listed::asset).toList();
  }

  /** The first row that takes the symmetric adjustment. */
  Optional<Place> firstEquity() {
    return first(asset -> asset.type().isEquity() && asset.treatment() == Treatment.ORDINARY);
  }

  /** The currencies on whose curves something is repriced, each with its first row. */
  Map<String, Place> pricedCurrencies() {
    Map<String, Place> found = new LinkedHashMap<>();
    for (Listed line : lines) {
      for (Asset asset : line.asset().lookedThrough()) {
        asset.currencies().stream()
            .filter(asset::hasPaymentsIn)
            .forEach(code -> found.putIfAbsent(code, line.place()));
      }
    }
    return found;
  }

  /**
   * A swap that is far from its terms' value usually has the wrong side, which turns its risk
   * round.
   */
  void checkSwaps(Problems problems, Map<String, Curve> curves) {
    Omissions far = new Omissions();
    for (Listed line : lines) {
      Curve curve = curves.get(line.asset().currency());
      if (curve != null && line.asset().instrument() instanceof InterestSwap swap) {
        double value = new PricedAsset(line.asset(), date, curve).riskFreeValue();
        if (Math.abs(value - line.asset().marketValue()) > SWAP_GAP * Math.abs(swap.notional())) {
          far.add(
              line.place(),
              line.asset().id(),
              "on the curve a swap's terms are worth much more or less than its market_value; check side, nominal and coupon");
        }
      }
    }
    far.report(problems);
  }

  private Optional<Place> first(Predicate<Asset> test) {
    return lines.stream()
        .filter(line -> line.asset().lookedThrough().stream().anyMatch(test))
        .map(Listed::place)
        .findFirst();
  }

  private static void checkAtBookValue(Row row, AssetType type) {
    if (type == AssetType.INTANGIBLE) {
      row.refuse(AssetColumns.TYPE, "cannot be held by a fund at book value");
    } else if (type != AssetType.CASH
        && row.require(BOOK_VALUE, "its fund is at book value").isPresent()
        && !type.isDerivative()) {
      double ratio = row.get(BOOK_VALUE) / row.get(AssetColumns.MARKET_VALUE);
      if (ratio < 0 || (type.isDebt() && !(ratio >= 0.001 && ratio <= 1000))) {
        row.refuse(
            BOOK_VALUE, "is out of all proportion to " + row.quote(AssetColumns.MARKET_VALUE));
      } else if (type.isDebt() && (ratio < 0.5 || ratio > 3)) {
        row.warn(
            BOOK_VALUE,
            "is far from "
                + row.quote(AssetColumns.MARKET_VALUE)
                + "; both are amounts for the whole holding");
      }
    }
  }

  private void add(Row row) {
    String id = row.get(ASSET);
    if (!ids.put(id, row.place())) {
      row.refuse(ASSET, "is repeated from " + ids.find(id).orElseThrow().seenFrom(row.place()));
    }
    Optional<Fund> fund = row.lookup(FUND, funds.funds(), "fund");
    if (fund.isPresent() && funds.isAtBookValue(fund.get().name())) {
      checkAtBookValue(row, row.get(AssetColumns.TYPE));
    }
    Double bookValue = row.find(BOOK_VALUE).orElse(null);
    columns
        .read(row, id, fund.map(Fund::name).orElse(null), false)
        .ifPresent(line -> lines.add(line.with(line.asset().withBookValue(bookValue))));
  }
}
