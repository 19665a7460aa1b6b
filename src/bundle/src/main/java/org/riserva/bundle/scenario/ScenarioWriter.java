package org.riserva.bundle.scenario;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Limits;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Market;
import org.riserva.engine.simulation.GivenScenarios;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioLayout;
import org.riserva.engine.simulation.ScenarioLayout.Index;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.valuation.Book;

/**
 * Writes a book's paths, on its curve, as a table of scenarios with a row for each scenario and
 * date. Values have the fifteen digits that a table is read to.
 */
public final class ScenarioWriter {
  private static final int DIGITS = Cells.SHOWN_DIGITS.getPrecision();
  private static final double LEAST_DIGITS = 1e14;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

  private final Market market;
  private final ScenarioSource source;
  private final ScenarioLayout layout;

  /**
   * Prepares to write.
   *
   * @param monthly whether every month is written, and not only whole years
   * @throws IllegalArgumentException if the book has no such paths, or a table could not hold them
   */
  public ScenarioWriter(Book book, int years, boolean monthly) {
    market = book.market();
    Simulation simulation = book.simulation();
    if (simulation.given() == null && market.rates() == null) {
      throw new IllegalArgumentException("has no rate model, so there are no scenarios to write");
    }
    if (years < 1 || years > MonthlyDiscounts.MAX_YEARS || !simulation.reaches(years)) {
      throw new IllegalArgumentException("has no scenarios of " + years + " years");
    }
    source = ScenarioSource.of(market, simulation);
    layout =
        new ScenarioLayout(
            simulation.paths(),
            monthly ? 1 : 12,
            12 * years,
            Arrays.stream(Index.values()).filter(this::has).toList(),
            Arrays.stream(source.terms()).boxed().toList());
    if (layout.scenarios() > ScenarioSpool.MOST_SCENARIOS
        || (long) layout.scenarios() * layout.dates() >= Limits.ROWS.most()) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "has more paths than a table can hold, which is %,d scenarios and %s",
              ScenarioSpool.MOST_SCENARIOS,
              Limits.ROWS.describe()));
    }
  }

  private boolean has(Index index) {
    GivenScenarios given = source.simulation().given();
    if (index == Index.CONSUMER_PRICES && market.prices() == null) {
      return false;
    }
    if (given != null) {
      return given.layout().has(index);
    }
    return switch (index) {
      case EQUITY -> market.equity() != null;
      case PROPERTY -> market.property() != null;
      case CONSUMER_PRICES -> true;
    };
  }

  /** Writes one block of paths at a time. */
  public void write(Appendable out) throws IOException {
    StringBuilder text = new StringBuilder("scenario,");
    text.append(layout.step() == 12 ? "year" : "month").append(",deflator");
    layout.indices().forEach(index -> text.append(',').append(index.code()));
    layout.terms().forEach(term -> text.append(',').append(new Variable(Variable.Kind.ZERO, term)));
    text.append('\n');
    Simulation simulation = source.simulation();
    for (int block = 0; block < simulation.blocks(); block++) {
      double[][][] values = new double[layout.dates()][][];
      try (ScenarioSource.Draw draw = source.draw(block, layout.months())) {
        Paths paths = draw.startingAt(market.central().rateStart());
        Arrays.setAll(values, date -> values(paths, date * layout.step()));
      }
      for (int path = 0; path < simulation.size(block); path++) {
        for (int date = 0; date < values.length; date++) {
          text.append(simulation.first(block) + path + 1).append(',').append(date);
          for (double[] series : values[date]) {
            append(series[path], text.append(','));
          }
          text.append('\n');
        }
        out.append(text);
        text.setLength(0);
      }
    }
    source.release();
  }

  /** By series and path, with the curve put back in. */
  private double[][] values(Paths paths, int month) {
    double years = month / 12.0;
    double discount = market.curve().discount(years);
    double[][] values = new double[layout.width()][];
    values[ScenarioLayout.DEFLATOR] = times(discount, paths.deflator(month));
    for (Index index : layout.indices()) {
      values[layout.series(index)] =
          switch (index) {
            case EQUITY -> times(1 / discount, paths.equity(month));
            case PROPERTY -> times(1 / discount, paths.property(month));
            case CONSUMER_PRICES -> {
              ConsumerPrices prices = requireNonNull(market.prices());
              double forward = prices.realCurve().discount(years) / discount;
              yield times(forward, paths.of(prices).growth(month));
            }
          };
    }
    for (int term = 0; term < layout.terms().size(); term++) {
      double forward = market.curve().discount(years + layout.terms().get(term)) / discount;
      values[layout.bond(term)] =
          Arrays.stream(paths.logBond(month, term))
              .map(log -> forward * StrictMath.exp(log))
              .toArray();
    }
    return values;
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  /** A positive value. A general formatter would take longer than drawing and reading it. */
  private static void append(double value, StringBuilder text) {
    int decimals = 4;
    while (decimals < POWERS.length && value * POWERS[decimals] < LEAST_DIGITS) {
      decimals++;
    }
    if (decimals == 4 || decimals == POWERS.length) {
      text.append(new BigDecimal(value, Cells.SHOWN_DIGITS));
      return;
    }
    if (decimals >= DIGITS) {
      text.append("0".repeat(decimals - DIGITS + 1));
    }
    text.append(Math.min(Math.round(value * POWERS[decimals]), 10 * (long) LEAST_DIGITS - 1));
    text.insert(text.length() - decimals, '.');
  }
}
