package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.CurrencyForward;
import org.riserva.engine.asset.Instrument;
import org.riserva.engine.asset.InterestSwap;
import org.riserva.engine.asset.SuppliedValues;

/** Reads the terms of a bond, a swap or a forward from a row of assets or of holdings. */
final class InstrumentColumns {
  private enum CouponType {
    FIXED,
    FLOATING,
    INFLATION_LINKED
  }

  private enum Side {
    RECEIVER,
    PAYER,
    BUY,
    SELL
  }

  static final int LONGEST_YEARS = 150;

  static final Column<Double> NOMINAL =
      Column.amount(
              "nominal",
              "In the bundle's currency: what debt still owes, before any indexation; a swap's notional; the amount of its own currency that a forward exchanges.")
          .atLeast(0);
  static final Column<Double> COUPON =
      Column.rate(
              "coupon",
              "The yearly rate on the nominal. Empty for none. Of a floater, the rate now running; of a swap, the fixed rate.")
          .between(-0.05, 0.3);
  static final Column<LocalDate> MATURITY =
      Column.date("maturity_date", "Of debt, a swap or a forward.");

  private static final Column<Integer> FREQUENCY =
      Column.whole("coupon_frequency", "Coupons a year: 1, 2, 3, 4, 6 or 12. If empty, 1.")
          .between(1, 12);
  private static final Column<CouponType> COUPON_TYPE =
      Column.choice("coupon_type", "Of debt. If empty, fixed.", CouponType.class);
  private static final Column<Double> MARGIN =
      Column.rate(
              "floating_margin",
              "Over the reference rate, on a floater or a swap's floating leg. Empty for none.")
          .between(-0.05, 0.3);
  private static final Column<Double> INDEX_RATIO =
      Column.number(
              "index_ratio", "Of an inflation-linked bond: the index today over that at issue.")
          .between(0.5, 100);
  private static final Column<Double> INFLATION =
      Column.rate(
              "inflation", "Of an inflation-linked bond: the expected yearly rise of its index.")
          .between(-0.05, 0.3);
  private static final Column<LocalDate> CALL_DATE =
      Column.date("call_date", "The next date on which the issuer may repay early.");
  private static final Column<Double> CALL_PRICE =
      Column.rate("call_price", "What it then pays, over the nominal. If empty, 100%.")
          .between(0.1, 2);
  private static final Column<Bond.Repayment> REPAYMENT =
      Column.choice(
          "repayment",
          "Of debt: at maturity, in equal parts, or in level payments with the interest. If empty, bullet; a mortgage needs it.",
          Bond.Repayment.class);
  private static final Column<Side> SIDE =
      Column.choice(
          "side",
          "Whether the insurer receives or pays a swap's fixed rate, or buys or sells a forward's currency.",
          Side.class);
  private static final Column<Double> FLOATING_RATE =
      Column.rate(
              "floating_rate", "The rate now running on a swap's floating leg, with its margin.")
          .between(-0.05, 0.3);
  private static final Column<Integer> FLOATING_FREQUENCY =
      Column.whole(
              "floating_frequency", "That leg's payments a year. If empty, the coupon_frequency.")
          .between(1, 12);
  private static final Column<LocalDate> START =
      Column.date("start_date", "Of a swap that starts later.");
  private static final Column<String> OTHER_CURRENCY =
      Column.text(
          "other_currency", "What a forward's currency is exchanged for. If empty, the bundle's.");

  /** Those that the first release lacked. */
  static final List<Column<?>> FURTHER =
      List.of(
          FREQUENCY,
          COUPON_TYPE,
          MARGIN,
          INDEX_RATIO,
          INFLATION,
          CALL_DATE,
          CALL_PRICE,
          REPAYMENT,
          SIDE,
          FLOATING_RATE,
          FLOATING_FREQUENCY,
          START,
          OTHER_CURRENCY);

  private final Row row;
  private final LocalDate date;

  /** The columns that this instrument has a use for. */
  private final Set<Column<?>> used = new HashSet<>();

  private InstrumentColumns(Row row, LocalDate date) {
    this.row = row;
    this.date = date;
  }

  /** Null if the type has no terms here, or if they are faulty. Supplied values are added later. */
  static @Nullable Instrument read(
      Row row, AssetType type, String own, String reporting, LocalDate date) {
    InstrumentColumns columns = new InstrumentColumns(row, date);
    Instrument terms =
        switch (type) {
          case INTEREST_SWAP -> columns.swap();
          case CURRENCY_FORWARD -> columns.forward(own, reporting);
          case DERIVATIVE, STRUCTURED_NOTE -> new SuppliedValues(Map.of());
          default -> type.isDebt() ? columns.bond(type) : null;
        };
    if (row.isSound()) {
      FURTHER.stream()
          .filter(column -> row.has(column) && !columns.used.contains(column))
          .forEach(
              column ->
                  row.refuse(
                      column,
                      "does not apply to this type"
                          + (type.isDebt() ? ", or this coupon_type" : "")));
    }
    return terms;
  }

  private @Nullable Bond bond(AssetType type) {
    String why = "debt is repriced from its cash flows";
    row.require(NOMINAL, why);
    LocalDate maturity = maturity(why, "bond");
    CouponType kind = get(COUPON_TYPE, CouponType.FIXED);
    Double margin = null;
    Bond.Indexation index = null;
    if (kind == CouponType.FLOATING) {
      row.require(COUPON, "a floater's running coupon is already fixed");
      margin = get(MARGIN, 0.0);
    } else if (row.get(COUPON, 0.0) < 0) {
      row.refuse(COUPON, "is negative, which only a floating rate or a swap's can be");
    }
    if (kind == CouponType.INFLATION_LINKED) {
      row.require(INDEX_RATIO, "the payments follow an index");
      row.require(INFLATION, "the payments follow an index");
      index = new Bond.Indexation(get(INDEX_RATIO, 1.0), get(INFLATION, 0.0));
    }
    if (type == AssetType.MORTGAGE) {
      row.require(REPAYMENT, "it decides a mortgage's interest risk");
    }
    int frequency = frequency(FREQUENCY, 1);
    if (maturity == null || !row.has(NOMINAL)) {
      return null;
    }
    return new Bond(
        row.get(NOMINAL),
        row.get(COUPON, 0.0),
        maturity,
        frequency,
        margin,
        index,
        call(maturity),
        get(REPAYMENT, Bond.Repayment.BULLET));
  }

  private Bond.@Nullable Call call(LocalDate maturity) {
    if (row.has(CALL_PRICE)) {
      row.require(CALL_DATE, "it has a call_price");
    }
    if (!row.has(CALL_DATE)) {
      return null;
    }
    LocalDate day = get(CALL_DATE, maturity);
    if (!day.isAfter(date) || day.isAfter(maturity)) {
      row.refuse(
          CALL_DATE,
          "must be after the valuation date and no later than the maturity; give the next one");
    }
    return new Bond.Call(day, get(CALL_PRICE, 1.0));
  }

  private @Nullable InterestSwap swap() {
    String why = "a swap is repriced from its payments";
    double notional = signedNominal(why, Side.RECEIVER, Side.PAYER);
    LocalDate maturity = maturity(why, "swap");
    row.require(COUPON, why);
    LocalDate start = get(START, date);
    if (!start.isAfter(date)) {
      row.require(FLOATING_RATE, "the running period's rate is already fixed");
    } else if (maturity != null && !start.isBefore(maturity)) {
      row.refuse(START, "is not before " + row.quote(MATURITY));
    }
    int frequency = frequency(FREQUENCY, 1);
    var floating =
        new InterestSwap.Floating(
            frequency(FLOATING_FREQUENCY, frequency), get(FLOATING_RATE, 0.0), get(MARGIN, 0.0));
    return maturity == null
        ? null
        : new InterestSwap(
            notional,
            row.get(COUPON, 0.0),
            frequency,
            floating,
            row.has(START) ? start : null,
            maturity);
  }

  private @Nullable CurrencyForward forward(String own, String reporting) {
    String why = "a forward is repriced from its two payments";
    double amount = signedNominal(why, Side.BUY, Side.SELL);
    LocalDate maturity = maturity(why, "forward");
    used.add(OTHER_CURRENCY);
    String other = AssetColumns.currency(row, OTHER_CURRENCY, reporting);
    if (other.equals(own)) {
      row.refuse("a forward needs two currencies, but currency and other_currency are both " + own);
    }
    return maturity == null ? null : new CurrencyForward(amount, other, maturity);
  }

  private double signedNominal(String why, Side positive, Side negative) {
    row.require(NOMINAL, why);
    row.require(SIDE, why);
    Side side = get(SIDE, positive);
    if (side != positive && side != negative) {
      row.refuse(
          SIDE,
          ("must be " + positive + " or " + negative + " for this type").toLowerCase(Locale.ROOT));
    }
    return (side == positive ? 1 : -1) * row.get(NOMINAL, 0.0);
  }

  private @Nullable LocalDate maturity(String why, String what) {
    LocalDate maturity = row.require(MATURITY, why).orElse(null);
    if (maturity != null && !maturity.isAfter(date)) {
      row.refuse(MATURITY, "is not after the valuation date: the " + what + " has matured");
    } else if (maturity != null && maturity.isAfter(date.plusYears(LONGEST_YEARS))) {
      row.refuse(MATURITY, "is more than " + LONGEST_YEARS + " years ahead");
    }
    return maturity;
  }

  private int frequency(Column<Integer> column, int otherwise) {
    int frequency = get(column, otherwise);
    if (12 % frequency != 0 && row.has(column)) {
      row.refuse(column, "must be 1, 2, 3, 4, 6 or 12");
    }
    return frequency;
  }

  private <T> T get(Column<T> column, T otherwise) {
    used.add(column);
    return row.get(column, otherwise);
  }
}
