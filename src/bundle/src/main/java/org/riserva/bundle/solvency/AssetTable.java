package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.tariff.FundTable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Fund;

/** Reads the table {@code assets}. */
final class AssetTable {
  private static final Column<String> ASSET =
      Column.text("asset", "A name that no other asset has.").required();
  private static final Column<String> FUND =
      Column.text("fund", "The fund that holds it. Empty for the shareholders' own.");
  private static final Column<AssetType> TYPE =
      Column.choice("type", "What it is. List a collective fund by its holdings.", AssetType.class)
          .required();
  private static final Column<String> ISSUER =
      Column.text("issuer", "The corporate group, or the building. If empty, a name of its own.");
  private static final Column<String> CURRENCY =
      Column.text("currency", "Its own currency. If empty, the bundle's.");
  private static final Column<Double> MARKET_VALUE =
      Column.amount("market_value", "In the bundle's currency, with accrued interest.")
          .required()
          .atLeast(0);
  private static final Column<Double> NOMINAL =
      Column.amount("nominal", "Of a bond, loan or deposit, in the bundle's currency.").atLeast(0);
  private static final Column<Double> COUPON =
      Column.rate("coupon", "Paid yearly on the nominal. Empty for none.").between(0, 0.3);
  private static final Column<LocalDate> MATURITY =
      Column.date("maturity_date", "Of a bond, loan or deposit.");
  private static final Column<Double> DURATION =
      Column.number("modified_duration", "In years, for spread risk. Computed if empty.")
          .between(0, 150);
  private static final Column<Treatment> TREATMENT =
      Column.choice("treatment", "What changes its charge. If empty, ordinary.", Treatment.class);

  private static final Column<Double> BOOK_VALUE =
      Column.amount(
          "book_value", "With accrued interest. Needed in a fund at book value, except for cash.");
  private static final Column<String> COUNTRY =
      Column.text("country", "The issuer's code of two letters, such as IT.");
  static final Column<Integer> CREDIT_STEP =
      Column.whole("credit_step", "The credit quality step, 0 being the best. Empty if unrated.")
          .between(0, Asset.WORST_CREDIT_STEP);

  static final Table TABLE =
      Table.of(
          "assets",
          "The insurer's investments and cash, for market risk and the balance sheet.",
          ASSET,
          FUND,
          TYPE,
          ISSUER,
          CURRENCY,
          MARKET_VALUE,
          NOMINAL,
          COUPON,
          MATURITY,
          CREDIT_STEP,
          DURATION,
          TREATMENT,
          BOOK_VALUE,
          COUNTRY);

  private static final int LONGEST_YEARS = 150;

  private final LocalDate date;
  private final String currency;
  private final FundTable funds;
  private final Issuers issuers;
  private final Codes<Place> ids = new Codes<>();
  private final List<Asset> assets = new ArrayList<>();
  private @Nullable Place firstEquity;

  AssetTable(LocalDate date, String currency, FundTable funds, Issuers issuers) {
    this.date = date;
    this.currency = currency;
    this.funds = funds;
    this.issuers = issuers;
  }

  List<Asset> assets() {
    return assets;
  }

  /** The first row that takes the symmetric adjustment. */
  Optional<Place> firstEquity() {
    return Optional.ofNullable(firstEquity);
  }

  void add(Row row) {
    String id = row.get(ASSET);
    if (!ids.put(id, row.place())) {
      row.refuse(ASSET, "is repeated from " + ids.find(id).orElseThrow().seenFrom(row.place()));
    }
    AssetType type = row.get(TYPE);
    if (type.compareTo(AssetType.INTANGIBLE) > 0) {
      row.refuse(TYPE, "cannot be valued");
      return;
    }
    Treatment treatment = row.get(TREATMENT, Treatment.ORDINARY);
    if (!treatment.suits(type)) {
      row.refuse(TREATMENT, "does not apply to " + row.quote(TYPE));
    }
    String ownCurrency = row.get(CURRENCY, currency).toUpperCase(Locale.ROOT);
    if (!ownCurrency.matches("[A-Z]{3}")) {
      row.refuse(CURRENCY, "is not a code of three letters, such as EUR");
    }
    Optional<Fund> fund = row.lookup(FUND, funds.funds(), "fund");
    if (fund.isPresent() && funds.isAtBookValue(fund.get().name())) {
      checkAtBookValue(row, type);
    }
    Bond bond = type.isDebt() ? bond(row) : null;
    if (type.isEquity() && treatment == Treatment.ORDINARY && firstEquity == null) {
      firstEquity = row.place();
    }
    if (!row.isSound()) {
      return;
    }
    Asset asset =
        new Asset(
            id,
            fund.map(Fund::name).orElse(null),
            type,
            treatment,
            row.has(ISSUER) ? issuers.spelling(row, ISSUER) : null,
            ownCurrency,
            row.get(MARKET_VALUE),
            bond,
            row.find(CREDIT_STEP).orElse(null),
            row.find(DURATION).orElse(null),
            row.find(BOOK_VALUE).orElse(null),
            row.find(COUNTRY).map(code -> code.toUpperCase(Locale.ROOT)).orElse(null),
            Asset.Backing.NONE);
    assets.add(asset);
    if (bond != null && treatment != Treatment.DEFAULTED) {
      checkYield(row, asset, bond);
    }
  }

  private static void checkAtBookValue(Row row, AssetType type) {
    if (type == AssetType.INTANGIBLE) {
      row.refuse(TYPE, "cannot be held by a fund at book value");
    } else if (type != AssetType.CASH
        && row.require(BOOK_VALUE, "its fund is at book value").isPresent()
        && !type.isDerivative()) {
      double ratio = row.get(BOOK_VALUE) / row.get(MARKET_VALUE);
      if (ratio < 0 || (type.isDebt() && !(ratio >= 0.001 && ratio <= 1000))) {
        row.refuse(BOOK_VALUE, "is out of all proportion to " + row.quote(MARKET_VALUE));
      } else if (type.isDebt() && (ratio < 0.5 || ratio > 3)) {
        row.warn(
            BOOK_VALUE,
            "is far from " + row.quote(MARKET_VALUE) + "; both are amounts for the whole holding");
      }
    }
  }

  private @Nullable Bond bond(Row row) {
    String why = "debt is repriced from its cash flows";
    Optional<Double> nominal = row.require(NOMINAL, why);
    Optional<LocalDate> maturity = row.require(MATURITY, why);
    if (nominal.isEmpty() || maturity.isEmpty()) {
      return null;
    }
    if (!maturity.get().isAfter(date)) {
      row.refuse(MATURITY, "is not after the valuation date: the bond has matured");
    } else if (maturity.get().isAfter(date.plusYears(LONGEST_YEARS))) {
      row.refuse(MATURITY, "is more than " + LONGEST_YEARS + " years ahead");
    }
    double price = row.get(MARKET_VALUE) / nominal.get();
    if (!(price >= 0.001 && price <= 10)) {
      row.refuse(
          MARKET_VALUE,
          "is out of all proportion to "
              + row.quote(NOMINAL)
              + "; both are amounts for the whole holding, in the bundle's currency");
    }
    return new Bond(nominal.get(), row.get(COUPON, 0.0), maturity.get());
  }

  /** An odd yield usually means a lost coupon, or a nominal in another currency. */
  private void checkYield(Row row, Asset asset, Bond bond) {
    double rate = StrictMath.expm1(new PricedAsset(asset, date, Curve.flat(0)).spread());
    if (bond.maturity().isAfter(date.plusYears(1)) && (rate < -0.02 || rate > 0.25)) {
      row.warn(
          MARKET_VALUE,
          "gives a yield of about " + Math.round(100 * rate) + "%; check nominal and coupon");
    }
  }
}
