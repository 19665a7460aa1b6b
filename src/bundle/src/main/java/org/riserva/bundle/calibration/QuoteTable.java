package org.riserva.bundle.calibration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.engine.calibration.CapFloor;
import org.riserva.engine.calibration.OptionQuote;
import org.riserva.engine.calibration.OptionQuote.Measure;
import org.riserva.engine.calibration.Quotes;
import org.riserva.engine.calibration.Swap;
import org.riserva.engine.calibration.Swaption;
import org.riserva.engine.calibration.SwaptionQuote;

/** Market quotes in the bundle's own layout. */
final class QuoteTable {
  private enum Instrument {
    DEPOSIT,
    SWAP,
    CAP,
    FLOOR,
    SWAPTION,
    RECEIVER_SWAPTION
  }

  /** The fit's time grows with the periods that it prices. A whole surface has about 10,000. */
  private static final int MOST_PERIODS = 20_000;

  private static final int MOST_SWAPS = 500;

  private static final Column<Instrument> INSTRUMENT =
      Column.choice(
              "instrument",
              "A deposit pays once, within a year. A swaption is a payer's.",
              Instrument.class)
          .required();
  private static final Column<Double> MATURITY =
      Column.number("maturity", "In years. A swaption has an expiry and a tenor instead.")
          .required()
          .between(0.001, 100);
  private static final Column<Double> RATE =
      Column.rate("rate", "A swap's par rate, or a deposit's simple rate.").between(-0.1, 0.5);
  private static final Column<Double> STRIKE =
      Column.rate("strike", "Of a cap or floor, or of a swaption that is not at the money.")
          .between(-0.1, 0.5);
  private static final Column<Double> PRICE =
      Column.rate("price", "Of an option, for a notional of 1.").between(0, 2);
  private static final Column<Double> NORMAL =
      Column.rate("normal_volatility", "Instead of the price: 0.006 is 60 basis points a year.")
          .between(0, 0.1);
  private static final Column<Double> LOGNORMAL =
      Column.rate("lognormal_volatility", "Instead of the price: Black's volatility.")
          .between(0, 5);
  private static final Column<Double> SHIFT =
      Column.rate("shift", "For a shifted lognormal volatility. Default 0.").between(0, 0.1);
  private static final Column<Integer> FREQUENCY =
      Column.whole(
              "frequency",
              "Payments a year. Default 1 for a swap or swaption, 2 for a cap or floor.")
          .between(1, 12);

  private static final Column<Double> EXPIRY =
      Column.number("expiry", "Of a swaption, in years. It must be a whole number of months.")
          .insteadOf(MATURITY)
          .between(0.05, 100);
  private static final Column<Double> TENOR =
      Column.number("tenor", "The years of a swaption's swap.").between(0.05, 100);

  static final Table TABLE =
      Table.of(
          "quotes",
          "Optional. Market quotes of the valuation date, to which the curve and the rate model"
              + " are fitted where the bundle does not give them.",
          INSTRUMENT,
          MATURITY,
          RATE,
          STRIKE,
          PRICE,
          NORMAL,
          LOGNORMAL,
          SHIFT,
          FREQUENCY,
          EXPIRY,
          TENOR);

  private final List<Swap> swaps = new ArrayList<>();
  private final List<OptionQuote> options = new ArrayList<>();
  private final List<SwaptionQuote> swaptions = new ArrayList<>();
  private final Set<Object> seen = new HashSet<>();
  private double periods;

  private QuoteTable() {}

  /** Reads the rows that {@code rows} hands to its argument; it tells whether all were sound. */
  static Optional<Quotes> read(Predicate<Consumer<Row>> rows) {
    QuoteTable table = new QuoteTable();
    return rows.test(table::add)
        ? Optional.of(new Quotes(table.swaps, table.options, table.swaptions))
        : Optional.empty();
  }

  private void add(Row row) {
    Instrument instrument = row.get(INSTRUMENT);
    boolean swaption =
        instrument == Instrument.SWAPTION || instrument == Instrument.RECEIVER_SWAPTION;
    if (swaption && row.has(MATURITY)) {
      row.refuse(MATURITY, "does not apply to a swaption, which has an expiry and a tenor");
    }
    if (!swaption) {
      Stream.of(EXPIRY, TENOR)
          .filter(row::has)
          .forEach(column -> row.refuse(column, "applies only to a swaption"));
    }
    if (!row.isSound()) {
      return;
    }
    periods += Math.ceil(row.get(swaption ? TENOR : MATURITY, 0.0) * row.get(FREQUENCY, 2));
    if (periods > MOST_PERIODS || swaps.size() >= MOST_SWAPS) {
      throw new BadInput(
          row.place(),
          "is past the limit of %s swaps, or of %s periods in all quotes"
              .formatted(MOST_SWAPS, MOST_PERIODS));
    }
    switch (instrument) {
      case DEPOSIT, SWAP -> addSwap(row);
      case CAP -> addOption(row, CapFloor.Kind.CAP);
      case FLOOR -> addOption(row, CapFloor.Kind.FLOOR);
      case SWAPTION -> addSwaption(row, Swaption.Side.PAYER);
      case RECEIVER_SWAPTION -> addSwaption(row, Swaption.Side.RECEIVER);
    }
  }

  private void addSwap(Row row) {
    Stream.of(STRIKE, PRICE, NORMAL, LOGNORMAL, SHIFT)
        .filter(row::has)
        .forEach(column -> row.refuse(column, "applies only to a cap or floor"));
    boolean deposit = row.get(INSTRUMENT) == Instrument.DEPOSIT;
    double maturity = row.get(MATURITY);
    if (deposit && (maturity > 1 || row.get(FREQUENCY, 1) != 1)) {
      row.refuse("a deposit pays once, within a year; enter this as a swap");
    }
    if (!seen.add(maturity)) {
      row.refuse(MATURITY, "already has a swap or deposit");
    }
    row.require(RATE, "a swap or deposit is quoted by its rate")
        .ifPresent(rate -> swaps.add(new Swap(maturity, rate, row.get(FREQUENCY, 1))));
  }

  /** The one column that quotes an option. */
  private static Column<Double> quoted(Row row) {
    List<Column<Double>> given = Stream.of(PRICE, NORMAL, LOGNORMAL).filter(row::has).toList();
    if (given.size() != 1) {
      row.refuse("needs exactly one of price, normal_volatility and lognormal_volatility");
    }
    if (row.has(RATE)) {
      row.refuse(RATE, "applies only to a swap or deposit; a cap or floor has a strike");
    }
    if (row.has(SHIFT) && !row.has(LOGNORMAL)) {
      row.refuse(SHIFT, "applies only to a lognormal volatility");
    }
    return given.isEmpty() ? PRICE : given.get(0);
  }

  private static Measure measure(Row row) {
    return row.has(PRICE)
        ? Measure.PRICE
        : row.has(NORMAL) ? Measure.NORMAL_VOLATILITY : Measure.LOGNORMAL_VOLATILITY;
  }

  private void addSwaption(Row row, Swaption.Side side) {
    Column<Double> value = quoted(row);
    if (row.require(TENOR, "a swaption has one").isEmpty() || !row.isSound()) {
      return;
    }
    try {
      var quote =
          new SwaptionQuote(
              side,
              row.get(EXPIRY),
              row.get(TENOR),
              row.get(FREQUENCY, 1),
              row.find(STRIKE).orElse(null),
              measure(row),
              row.get(value),
              row.get(SHIFT, 0.0));
      swaptions.add(quote);
      if (!seen.add(
          List.of(side, quote.expiry(), quote.tenor(), quote.frequency(), row.find(STRIKE)))) {
        row.refuse("repeats a swaption that is quoted above");
      }
    } catch (IllegalArgumentException e) {
      row.refuse(Objects.requireNonNull(e.getMessage()));
    }
  }

  private void addOption(Row row, CapFloor.Kind kind) {
    Column<Double> value = quoted(row);
    if (row.require(STRIKE, "a cap or floor has one").isEmpty() || !row.isSound()) {
      return;
    }
    try {
      var contract = new CapFloor(kind, row.get(MATURITY), row.get(STRIKE), row.get(FREQUENCY, 2));
      options.add(new OptionQuote(contract, measure(row), row.get(value), row.get(SHIFT, 0.0)));
      if (!seen.add(contract)) {
        row.refuse("repeats a cap or floor that is quoted above");
      }
    } catch (IllegalArgumentException e) {
      row.refuse(Objects.requireNonNull(e.getMessage()));
    }
  }
}
