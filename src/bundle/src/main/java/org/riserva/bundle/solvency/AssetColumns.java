package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.Countries;
import org.riserva.engine.asset.Instrument;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.scr.Obligor;

/** Reads one asset from a row of the table {@code assets} or {@code holdings}. */
final class AssetColumns {
  static final Column<AssetType> TYPE =
      Column.choice(
              "type",
              "What it is. A mortgage is a retail loan on a home that meets Art. 191; any other is a loan. A participation is unlisted; give a listed one as equity.",
              AssetType.class)
          .required();
  static final Column<String> ISSUER =
      Column.text(
          "issuer",
          "The corporate group, the building, or a derivative's counterparty. If empty, a name of its own.");
  static final Column<String> CURRENCY =
      Column.text("currency", "Its own currency. If empty, the bundle's.");
  static final Column<Double> MARKET_VALUE =
      Column.amount(
              "market_value",
              "In the bundle's currency, with accrued interest. Only a derivative's may be negative, or a collective fund's cash.")
          .required();
  static final Column<Double> DURATION =
      Column.number(
              "modified_duration",
              "In years, for spread risk. Computed if empty, except for a structured note.")
          .between(0, 150);
  static final Column<Treatment> TREATMENT =
      Column.choice(
          "treatment",
          "What changes its charge. If empty, ordinary. A securitisation needs one of the last five.",
          Treatment.class);
  static final Column<String> COUNTRY =
      Column.text(
          "country",
          "The issuer's code of two letters, such as IT, or EU for the Union's institutions. It decides a government bond's charge.");
  static final Column<Double> SOLVENCY_RATIO =
      Column.rate("solvency_ratio", "Of an unrated insurer that covers its MCR, such as 150%.")
          .between(0, 20);
  static final Column<Boolean> BANK =
      Column.flag("regulated_bank", "Whether it is an unrated bank that meets its capital rules.");

  private static final Column<Double> COLLATERAL =
      Amounts.of(
          "collateral",
          "Its risk-adjusted value, for a derivative or an unrated bond or loan. Empty for none.");
  private static final Column<Double> PROPERTY_VALUE =
      Amounts.of("property_value", "Of the home that secures a mortgage, less any prior claims.");
  private static final Column<Double> RECOVERIES =
      Amounts.of(
          "recoveries",
          "What a defaulted loan is expected to bring in, discounted. Empty for nothing.");
  private static final Column<String> LOOK_THROUGH =
      Column.text(
          "look_through",
          "A collective fund's name in holdings, or its code in a TPT file. If empty, the row's own name.");
  private static final Column<Double> NET_ASSET_VALUE =
      Amounts.of(
          "net_asset_value",
          "What that fund's rows in holdings add up to, if they are the whole fund's. If empty, the market_value.");

  /** Those that the first release lacked. */
  static final List<Column<?>> FURTHER =
      Stream.concat(
              Stream.of(
                  COUNTRY,
                  Ratings.RATING,
                  SOLVENCY_RATIO,
                  BANK,
                  COLLATERAL,
                  PROPERTY_VALUE,
                  RECOVERIES,
                  LOOK_THROUGH,
                  NET_ASSET_VALUE),
              InstrumentColumns.FURTHER.stream())
          .toList();

  /** ISO's, with Kosovo, the Union and EIOPA's code for supranational issuers. */
  private static final Set<String> COUNTRIES =
      Stream.concat(Stream.of(Locale.getISOCountries()), Stream.of("XK", Countries.UNION, "XA"))
          .collect(Collectors.toUnmodifiableSet());

  private static final Pattern CURRENCY_CODE = Pattern.compile("[A-Z]{3}");

  private final LocalDate date;
  private final String currency;
  private final Issuers issuers;
  private final Omissions omissions;

  AssetColumns(LocalDate date, String currency, Issuers issuers, Omissions omissions) {
    this.date = date;
    this.currency = currency;
    this.issuers = issuers;
    this.omissions = omissions;
  }

  /** The code in a cell, which is refused unless it has three letters. */
  static String currency(Row row, Column<String> column, String otherwise) {
    String code = row.get(column, otherwise).toUpperCase(Locale.ROOT);
    if (!CURRENCY_CODE.matcher(code).matches()) {
      row.refuse(column, "is not a code of three letters, such as EUR");
    }
    return code;
  }

  /** The code in a cell, which is refused unless it is a country's. */
  static @Nullable String country(Row row, Column<String> column) {
    String code = row.find(column).map(text -> text.toUpperCase(Locale.ROOT)).orElse(null);
    if (code != null && !COUNTRIES.contains(code)) {
      row.refuse(column, "is not a country's code of two letters (ISO 3166), such as IT, GB or GR");
    }
    return code;
  }

  /**
   * Reads the row.
   *
   * @param holding whether it is one of a collective fund's
   * @return empty if it is faulty
   */
  Optional<Listed> read(Row row, String id, @Nullable String fund, boolean holding) {
    AssetType type = row.get(TYPE);
    Treatment treatment = treatment(row, type);
    String own = currency(row, CURRENCY, currency);
    String country = country(row, COUNTRY);
    double value = row.get(MARKET_VALUE);
    Instrument terms = InstrumentColumns.read(row, type, own, currency, date);
    if (value < 0 && !type.isDerivative() && !(holding && type == AssetType.CASH)) {
      row.refuse(MARKET_VALUE, "is negative; a debt belongs in the table balance");
    } else if (terms instanceof Bond bond
        && !(value / bond.nominal() >= 0.001 && value / bond.nominal() <= 10)) {
      row.refuse(
          MARKET_VALUE,
          "is out of all proportion to "
              + row.quote(InstrumentColumns.NOMINAL)
              + "; both are amounts for the whole holding, in the bundle's currency");
    }
    Integer step = Ratings.step(row, type == AssetType.SECURITISATION ? 2 : 1);
    Asset.Backing backing = backing(row, type, treatment);
    onlyFor(row, LOOK_THROUGH, type == AssetType.COLLECTIVE_FUND);
    onlyFor(row, NET_ASSET_VALUE, type == AssetType.COLLECTIVE_FUND);
    if (!row.isSound()) {
      return Optional.empty();
    }
    String issuer = row.has(ISSUER) ? issuers.spelling(row, ISSUER) : null;
    Asset asset =
        new Asset(
            id,
            fund,
            type,
            treatment,
            issuer,
            own,
            value,
            terms,
            step,
            row.find(DURATION).orElse(null),
            null,
            country,
            backing);
    checkYield(row, asset);
    checkCountry(row, asset);
    warnOfOmissions(asset, row.place(), Ratings.stated(row));
    return Optional.of(
        new Listed(
            asset,
            row.place(),
            row.find(LOOK_THROUGH).orElse(null),
            row.find(NET_ASSET_VALUE).orElse(null)));
  }

  /** Names what the asset lacks that could raise its charge. */
  void warnOfOmissions(Asset asset, Place place, boolean ratingStated) {
    AssetType type = asset.type();
    if (type == AssetType.GOVERNMENT_BOND
        && asset.country() == null
        && asset.treatment() == Treatment.ORDINARY) {
      omissions.add(
          place,
          asset.id(),
          "a government bond has no country, so it is taken to be in its issuer's own currency, and exempt if that is one of the EEA's; this may understate spread and concentration risk");
    }
    boolean bySpread =
        (type.isDebt() && type != AssetType.MORTGAGE) || type == AssetType.STRUCTURED_NOTE;
    boolean bySolvency =
        asset.treatment() == Treatment.REGULATED_BANK || asset.backing().solvencyRatio() != null;
    if (!ratingStated && (bySpread || bySolvency) && Obligor.of(asset) != Obligor.EXEMPT) {
      omissions.add(place, asset.id(), Ratings.UNSTATED);
    }
  }

  private static Treatment treatment(Row row, AssetType type) {
    Treatment treatment = row.get(TREATMENT, Treatment.ORDINARY);
    boolean bank = row.get(BANK, false) || treatment == Treatment.REGULATED_BANK;
    if (type == AssetType.PARTICIPATION && bank) {
      row.refuse(
          TYPE,
          "in a financial or credit institution may have to be deducted from own funds (Art. 68), which Riserva does not do; if no deduction is due, list it as equity");
    } else if (type == AssetType.SECURITISATION && treatment == Treatment.ORDINARY) {
      row.refuse(
          TREATMENT,
          "must say which kind of securitisation it is: sts_senior, sts_non_senior, non_sts_senior, non_sts_non_senior or resecuritisation");
    } else if (!treatment.suits(type)) {
      row.refuse(TREATMENT, "does not apply to " + row.quote(TYPE));
    } else if (bank && type.isClaimOnCompany() && treatment == Treatment.ORDINARY) {
      return Treatment.REGULATED_BANK;
    }
    return treatment;
  }

  private static Asset.Backing backing(Row row, AssetType type, Treatment treatment) {
    boolean mortgage = type == AssetType.MORTGAGE;
    if (mortgage) {
      row.require(PROPERTY_VALUE, "it decides a mortgage's loss on default");
    }
    onlyFor(row, PROPERTY_VALUE, mortgage);
    onlyFor(row, COLLATERAL, type.isClaimOnCompany() && type != AssetType.CASH);
    if (row.has(RECOVERIES) && treatment != Treatment.DEFAULTED) {
      row.refuse(RECOVERIES, "applies only with the treatment defaulted");
    }
    return new Asset.Backing(
        row.find(SOLVENCY_RATIO).orElse(null),
        row.get(mortgage ? PROPERTY_VALUE : COLLATERAL, 0.0),
        row.get(RECOVERIES, 0.0));
  }

  private static void onlyFor(Row row, Column<?> column, boolean applies) {
    if (row.has(column) && !applies) {
      row.refuse(column, "does not apply to " + row.quote(TYPE));
    }
  }

  /** The treatment prevails, since some states have another's currency as their own. */
  private static void checkCountry(Row row, Asset asset) {
    String country = asset.country();
    if (country != null
        && asset.treatment() == Treatment.NON_EEA
        && !Countries.isDomestic(country, asset.currency())) {
      row.warn(
          TREATMENT,
          "is applied, though "
              + asset.currency()
              + " is not known as the own currency of "
              + row.quote(COUNTRY));
    }
  }

  /** An odd yield usually means a lost coupon, or a nominal in another currency. */
  private void checkYield(Row row, Asset asset) {
    Bond bond = asset.bond();
    if (bond == null) {
      return;
    }
    try {
      double rate = StrictMath.expm1(new PricedAsset(asset, date, years -> 1).spread());
      double least = bond.margin() == null && bond.call() == null ? -0.02 : -0.1;
      if (asset.treatment() != Treatment.DEFAULTED
          && bond.maturity().isAfter(date.plusYears(1))
          && (rate < least || rate > 0.25)) {
        row.warn(
            MARKET_VALUE,
            "gives a yield of about " + Math.round(100 * rate) + "%; check nominal and coupon");
      }
    } catch (IllegalArgumentException e) {
      row.refuse(
          MARKET_VALUE,
          "cannot be reached at any yield; check nominal, coupon and floating_margin");
    }
  }
}
