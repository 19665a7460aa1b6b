package org.riserva.engine.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.GaussianModel;

/**
 * The quoted swaptions, against Hull-White or G2++ where the close has either.
 *
 * @param model null where the close has another, which only the simulation then prices them on
 * @param fitted whether the parameters were fitted to these quotes, and not given
 * @param error the root mean square of the relative errors in prices; null without a model
 * @param poor whether that is above 10%
 * @param findings in plain words, every reason not to rely on the fit
 */
public record SwaptionFit(
    @Nullable GaussianKind model,
    boolean fitted,
    List<Parameter> parameters,
    @Nullable Double error,
    boolean poor,
    List<String> findings,
    List<Row> rows) {

  private static final double LIMIT = 0.1;

  /** A standard deviation of the short rate after a year that is some four times the usual one. */
  private static final double WILD = 0.03;

  /** A parameter by the name of its setting, and whether a fit stopped at a bound of it. */
  public record Parameter(String setting, double value, boolean atBound) {}

  /** A swaption's price in the market and, by formula, in the model if there is one. */
  public record Row(Swaption contract, double marketPrice, @Nullable Double modelPrice) {}

  public SwaptionFit {
    parameters = List.copyOf(parameters);
    findings = List.copyOf(findings);
    rows = List.copyOf(rows);
  }

  /**
   * Fits a model by least squares of the relative errors in prices.
   *
   * @throws IllegalArgumentException if the quotes are too few, or one has no sound price
   */
  public static SwaptionFit of(List<SwaptionQuote> quotes, Curve curve, GaussianKind kind) {
    List<Bounds> bounds = kind.bounds();
    if (quotes.size() < bounds.size()) {
      throw new IllegalArgumentException(
          "%s has %s parameters, and so needs at least as many swaptions; there are %s"
              .formatted(kind.title(), bounds.size(), quotes.size()));
    }
    List<Row> market = unmodelled(quotes, curve).rows();
    Descent.Outcome outcome =
        Descent.best(
            bounds, values -> errors(priced(market, kind.model(values, curve))), kind.starts());
    List<String> findings = new ArrayList<>();
    List<Parameter> parameters = new ArrayList<>();
    for (Bounds bound : bounds) {
      double value = outcome.values().get(parameters.size());
      parameters.add(new Parameter(bound.setting(), value, bound.finding(value).isPresent()));
      // Swaptions do not identify G2++: along a valley of equally good fits, a bound is no fault.
      bound.finding(value).filter(text -> kind != GaussianKind.G2).ifPresent(findings::add);
    }
    if (!outcome.converged()) {
      findings.add(Descent.UNFINISHED);
    }
    GaussianModel model = kind.model(outcome.values(), curve);
    wildness(model).ifPresent(findings::add);
    return assess(kind, true, parameters, priced(market, model), findings);
  }

  /**
   * A factor that reverts within months hardly moves a swap, so the fit can make it very volatile.
   */
  private static Optional<String> wildness(GaussianModel model) {
    double variance = 0;
    for (int factor = 0; factor < model.factors().size(); factor++) {
      for (int other = 0; other < model.factors().size(); other++) {
        variance += model.covariance(factor, other, 1);
      }
    }
    if (variance <= WILD * WILD) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The fitted short rate has a standard deviation of %.1f points after a year. Swaptions say little about that, but the deflator and the return on cash depend on it: check the parameters, and give them as settings if they should be milder.",
            100 * Math.sqrt(variance)));
  }

  /** Sets given parameters, in the order of the model's settings, against the quotes. */
  public static SwaptionFit stated(
      List<SwaptionQuote> quotes, Curve curve, GaussianKind kind, List<Double> values) {
    List<Parameter> parameters =
        IntStream.range(0, values.size())
            .mapToObj(i -> new Parameter(kind.settings().get(i), values.get(i), false))
            .toList();
    List<Row> rows = priced(unmodelled(quotes, curve).rows(), kind.model(values, curve));
    return assess(kind, false, parameters, rows, List.of());
  }

  /** The market's prices alone. */
  public static SwaptionFit unmodelled(List<SwaptionQuote> quotes, Curve curve) {
    List<Row> rows =
        quotes.stream().map(quote -> new Row(quote.on(curve), quote.price(curve), null)).toList();
    return new SwaptionFit(null, false, List.of(), null, false, List.of(), rows);
  }

  /** The parameters' values, in order. */
  public List<Double> values() {
    return parameters.stream().map(Parameter::value).toList();
  }

  private static List<Row> priced(List<Row> rows, GaussianModel model) {
    return rows.stream()
        .map(
            row ->
                new Row(
                    row.contract(),
                    row.marketPrice(),
                    GaussianSwaption.price(row.contract(), model)))
        .toList();
  }

  private static double[] errors(List<Row> rows) {
    return rows.stream()
        .mapToDouble(row -> requireNonNull(row.modelPrice()) / row.marketPrice() - 1)
        .toArray();
  }

  private static SwaptionFit assess(
      GaussianKind kind,
      boolean fitted,
      List<Parameter> parameters,
      List<Row> rows,
      List<String> cautions) {
    double squares = Arrays.stream(errors(rows)).map(error -> error * error).reduce(0, Double::sum);
    double error = Math.sqrt(squares / rows.size());
    List<String> findings = new ArrayList<>(cautions);
    if (error > LIMIT) {
      findings.add(
          0,
          String.format(
              Locale.ROOT,
              "The fit to the swaptions is poor: prices are off by %.1f%% (root mean square; the limit is 10%%).",
              100 * error));
    }
    return new SwaptionFit(kind, fitted, parameters, error, error > LIMIT, findings, rows);
  }
}
