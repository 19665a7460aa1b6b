package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.Instrument;
import org.riserva.engine.asset.SuppliedValues;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.regulation.Regime;

/**
 * Turns the rows of a TPT file into holdings. The insurer cannot mend a manager's file, so a
 * position that cannot be valued gives a warning and is not refused.
 */
final class TptPositions {
  /** A file in which no coupon is above this, in per cent, has probably given them as fractions. */
  private static final double LOW_COUPON = 0.15;

  private final LocalDate date;
  private final Issuers issuers;
  private final AssetColumns columns;
  private final Omissions omissions;
  private final List<Position> positions = new ArrayList<>();
  private final Map<List<String>, List<TptLeg>> legs = new LinkedHashMap<>();
  private double highestCoupon;

  /** A holding, with the fund that has it and that fund's value. */
  record Position(String fund, double fundValue, Listed holding) {}

  TptPositions(LocalDate date, Issuers issuers, AssetColumns columns, Omissions omissions) {
    this.date = date;
    this.issuers = issuers;
    this.columns = columns;
    this.omissions = omissions;
  }

  void add(Row row) {
    String cic = row.get(TptFields.CIC).toUpperCase(Locale.ROOT);
    if (!cic.matches("[A-Z]{2}[0-9A-F][0-9A-Z]")) {
      row.refuse(TptFields.CIC, "is not a complementary identification code, such as FR11");
    }
    String currency = AssetColumns.currency(row, TptFields.CURRENCY, "");
    if (!row.isSound()) {
      return;
    }
    String fund = row.get(TptFields.PORTFOLIO);
    row.find(TptFields.VALUATION_DATE)
        .filter(stated -> !stated.equals(date))
        .ifPresent(
            stated ->
                omissions.add(
                    row.place(),
                    fund,
                    "the holdings are of " + stated + ", not of the valuation date"));
    Asset asset = asset(row, TptClass.of(row, cic), currency);
    Position position =
        new Position(
            fund, row.get(TptFields.NET_ASSET_VALUE), new Listed(asset, row.place(), null, null));
    if (row.has(TptFields.GROUPING) && (cic.endsWith("D1") || cic.endsWith("E2"))) {
      legs.computeIfAbsent(List.of(fund, row.get(TptFields.GROUPING)), key -> new ArrayList<>())
          .add(TptLeg.of(row, position));
    } else {
      positions.add(position);
    }
  }

  /** Hands on what one file has given. */
  void moveTo(CollectiveFunds funds) {
    for (List<TptLeg> group : legs.values()) {
      TptLeg.joined(group, date)
          .ifPresentOrElse(
              positions::add, () -> group.forEach(leg -> positions.add(leg.position())));
    }
    for (Position position : positions) {
      Listed held = position.holding();
      if (held.asset().instrument() instanceof SuppliedValues supplied
          && supplied.values().isEmpty()) {
        omissions.add(
            held.place(),
            held.asset().id(),
            "a derivative or short position cannot be revalued from the file, which lacks its losses (fields 97 to 105b); it keeps its value under the shocks, which may understate them");
      }
      if (highestCoupon > 0 && highestCoupon < LOW_COUPON) {
        omissions.add(
            held.place(),
            position.fund(),
            "every coupon (field 33) is below 0.15; they are read as per cent, as the template defines them");
      }
      funds.add(position.fund(), position.fundValue(), held);
    }
    positions.clear();
    legs.clear();
    highestCoupon = 0;
  }

  private Asset asset(Row row, TptClass kind, String currency) {
    double value = row.get(TptFields.VALUE);
    AssetType type = kind.type();
    SuppliedValues supplied = supplied(row, currency);
    if (type == AssetType.CASH || (value < 0 && row.get(TptFields.CIC).matches("..[07]."))) {
      return asset(row, AssetType.CASH, Treatment.ORDINARY, currency, null);
    }
    if (type == AssetType.DERIVATIVE || value <= 0) {
      return value == 0 && type != AssetType.DERIVATIVE
          ? asset(row, AssetType.CASH, Treatment.ORDINARY, currency, null)
          : asset(row, AssetType.DERIVATIVE, Treatment.ORDINARY, currency, supplied);
    }
    Instrument terms = type.isDebt() ? bond(row) : null;
    if (type == AssetType.STRUCTURED_NOTE && row.has(TptFields.SPREAD_LOSS)) {
      terms = supplied;
    }
    if (terms == null && (type.isDebt() || type == AssetType.STRUCTURED_NOTE)) {
      omissions.add(
          row.place(),
          row.get(TptFields.INSTRUMENT),
          "debt has neither maturity nor duration, or a structured note lacks its losses (fields 97 to 102), so it is charged as type 2 equity");
      return asset(row, AssetType.EQUITY_TYPE2, Treatment.ORDINARY, currency, null);
    }
    Asset asset = asset(row, type, kind.treatment(), currency, terms);
    columns.warnOfOmissions(asset, row.place(), row.has(TptFields.CREDIT_STEP));
    return asset;
  }

  /** Positions with no issuer are taken to have the same (EIOPA's guideline 5 on look-through). */
  private Asset asset(
      Row row, AssetType type, Treatment treatment, String currency, @Nullable Instrument terms) {
    Column<String> name =
        Stream.of(TptFields.GROUP, TptFields.ISSUER)
            .filter(row::has)
            .findFirst()
            .orElse(TptFields.PORTFOLIO);
    return new Asset(
        row.get(TptFields.INSTRUMENT),
        null,
        type,
        treatment,
        type == AssetType.COLLECTIVE_FUND ? null : issuers.spelling(row, name),
        currency,
        row.get(TptFields.VALUE),
        terms,
        row.find(TptFields.CREDIT_STEP)
            .filter(step -> step <= Asset.WORST_CREDIT_STEP)
            .orElse(null),
        null,
        null,
        row.find(TptFields.COUNTRY)
            .map(code -> code.toUpperCase(Locale.ROOT))
            .filter(code -> code.length() == 2)
            .orElse(null),
        Asset.Backing.NONE);
  }

  /**
   * Only the shape of the payments matters, since a spread fits them to the value. So a missing
   * nominal is taken as that value, and a missing maturity as one payment at the duration.
   */
  private @Nullable Bond bond(Row row) {
    double value = row.get(TptFields.VALUE);
    if (!row.has(TptFields.MATURITY)) {
      return row.find(TptFields.DURATION)
          .map(
              years ->
                  new Bond(
                      value,
                      0,
                      inRange(
                          date.plusDays(Math.round(365.25 * Math.max(0, Math.min(years, 200)))))))
          .orElse(null);
    }
    double nominal =
        TptFields.nominal(row)
            .filter(stated -> value / stated >= 0.001 && value / stated <= 10)
            .orElse(value);
    if (!row.has(TptFields.COUPON)) {
      omissions.add(
          row.place(),
          row.get(TptFields.INSTRUMENT),
          "debt has no coupon rate (field 33), so it is taken to have none, which lengthens its duration");
    }
    boolean floating = TptFields.says(row, TptFields.RATE_TYPE, "floating");
    double coupon = Math.max(0, row.get(TptFields.COUPON, 0.0));
    highestCoupon = Math.max(highestCoupon, coupon);
    LocalDate maturity = inRange(row.get(TptFields.MATURITY));
    double strike = row.get(TptFields.STRIKE, 100.0) / 100;
    Bond.Call call =
        row.find(TptFields.OPTION_DATE)
            .filter(
                day ->
                    TptFields.says(row, TptFields.OPTION, "cal")
                        && day.isAfter(date)
                        && day.isBefore(maturity))
            .map(day -> new Bond.Call(day, strike >= 0.1 && strike <= 2 ? strike : 1))
            .orElse(null);
    return new Bond(
        nominal,
        coupon / 100,
        maturity,
        TptFields.frequency(row),
        floating ? Double.valueOf(row.get(TptFields.MARGIN, 0.0) / 100) : null,
        null,
        call,
        Bond.Repayment.BULLET);
  }

  /** A file of an earlier date may list a bond that has since matured. */
  private LocalDate inRange(LocalDate maturity) {
    LocalDate latest = date.plusYears(InstrumentColumns.LONGEST_YEARS);
    if (!maturity.isAfter(date)) {
      return date.plusDays(1);
    }
    return maturity.isAfter(latest) ? latest : maturity;
  }

  private static SuppliedValues supplied(Row row, String currency) {
    Map<SuppliedValues.Key, Double> values = new HashMap<>();
    TptFields.LOSSES.forEach(
        (shock, field) -> {
          for (Regime rules : Regime.values()) {
            row.find(field)
                .ifPresent(
                    share ->
                        values.put(
                            new SuppliedValues.Key(shock, currency, rules),
                            row.get(TptFields.VALUE) - share * row.get(TptFields.NET_ASSET_VALUE)));
          }
        });
    return new SuppliedValues(values);
  }
}
