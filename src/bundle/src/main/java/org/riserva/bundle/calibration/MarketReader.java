package org.riserva.bundle.calibration;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.bundle.calibration.QuoteReader.Found;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.calibration.CirFit;
import org.riserva.engine.calibration.GaussianKind;
import org.riserva.engine.calibration.RateModel;
import org.riserva.engine.calibration.RealWorldFit;
import org.riserva.engine.calibration.SwaptionFit;
import org.riserva.engine.calibration.SwaptionQuote;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.InterestModel;

/**
 * Settles a bundle's curve and rate model. What the bundle gives outright wins over what could be
 * fitted: a curve table or EIOPA's workbook over the swaps, and the settings over the fit.
 */
public final class MarketReader {
  private static final Column<Double> SPEED =
      Column.number(
              "rate_speed",
              "CIR's risk-neutral speed of reversion a, per year. Give all four of speed, mean,"
                  + " volatility and start, or none and a table of quotes.")
          .between(0.0001, 20);
  private static final Column<Double> MEAN =
      Column.rate("rate_mean", "CIR's risk-neutral long-run mean b.").between(0, 0.5);
  private static final Column<Double> VOLATILITY =
      Column.rate("rate_volatility", "CIR's volatility ν.").between(0, 1);
  private static final Column<Double> START =
      Column.rate("rate_start", "The CIR rate today. A negative curve is met by the shift.")
          .between(0, 0.5);
  private static final Column<Double> REAL_WORLD_MEAN =
      Column.rate(
              "rate_mean_real_world",
              "The real-world long-run mean of the CIR or Hull-White rate, for the interest capital. Default: the estimate from"
                  + " rate_history.")
          .between(0.00001, 0.5);
  private static final Column<Boolean> OTHER_DATE =
      Column.flag(
          "allow_other_curve_date",
          "Whether to accept an EIOPA workbook or ORE market file that is not of the valuation"
              + " date. Default no.");
  private static final List<Column<Double>> PARAMETERS = List.of(SPEED, MEAN, VOLATILITY, START);

  public static final Subject SUBJECT =
      new Subject(
          "Interest rates",
          Stream.<Column<?>>concat(
                  Stream.of(
                      GaussianSettings.MODEL,
                      SPEED,
                      MEAN,
                      VOLATILITY,
                      START,
                      REAL_WORLD_MEAN,
                      EiopaCurves.ADJUSTMENT,
                      EiopaCurves.COUNTRY,
                      OTHER_DATE,
                      QuoteReader.MODEL,
                      QuoteReader.VOLATILITIES),
                  GaussianSettings.PARAMETERS.stream())
              .toList(),
          List.of(CurveTable.TABLE, QuoteTable.TABLE, RateHistory.TABLE));

  private final Tables tables;
  private final Problems problems;
  private final Row settings;
  private final LocalDate date;
  private final String currency;

  private MarketReader(Tables tables, LocalDate date, String currency) {
    this.tables = tables;
    this.problems = tables.problems();
    this.settings = tables.settings();
    this.date = date;
    this.currency = currency;
  }

  /**
   * Reads, and fits where the bundle has quotes or a history.
   *
   * @param simulated whether a tariff depends on a fund, so that a rate model is needed
   * @return empty if a fault was found, which is then among the bundle's problems
   */
  public static Optional<Rates> read(
      Tables tables, LocalDate date, String currency, boolean simulated) {
    return new MarketReader(tables, date, currency).rates(simulated);
  }

  private Optional<Rates> rates(boolean simulated) {
    long before = problems.count();
    Optional<EiopaCurves> eiopa = EiopaCurves.find(tables, date, currency);
    Optional<Curve> given = givenCurve(eiopa);
    Optional<Found> quotes = QuoteReader.find(tables);
    quotes.ifPresent(this::checkOrigin);
    Optional<RealWorldFit> history = RateHistory.find(tables, date);
    if (problems.count() > before) {
      return Optional.empty();
    }
    Optional<LogLinearCurve> swapCurve =
        quotes.filter(Found::givesCurve).flatMap(found -> problems.attempt(found::curve));
    Optional<GaussianKind> kind = GaussianSettings.kind(settings);
    warnOfOtherModels(kind);
    Optional<CirFit> fit =
        quotes
            .filter(q -> kind.isEmpty() && swapCurve.isPresent() && (simulated || !q.curveOnly()))
            .flatMap(this::fit);
    Optional<Curve> curve = given.or(() -> swapCurve);
    Optional<SwaptionFit> swaptions =
        quotes.flatMap(
            found -> swaptions(found, swapCurve.map(Curve.class::cast).or(() -> given), kind));
    if (problems.count() > before) {
      return Optional.empty();
    }
    Optional<Cir> cir =
        kind.isPresent()
            ? Optional.empty()
            : fit.map(CirFit::parameters).or(() -> stated(simulated, curve.isPresent()));
    Optional<InterestModel> model =
        kind.flatMap(chosen -> gaussian(chosen, swaptions, curve, simulated)).or(() -> cir);
    Optional<Double> realWorldMean = realWorldMean(history);
    if (problems.count() > before || (model.isEmpty() && (simulated || curve.isEmpty()))) {
      return Optional.empty();
    }
    var calibration =
        new Calibration(
            eiopa.map(curves -> curves.chosen().terms()).orElse(null),
            swapCurve.map(Calibration::nodes).orElse(List.of()),
            fit.orElse(null),
            history.orElse(null),
            swaptions.orElse(null));
    boolean derived = eiopa.isPresent() || quotes.isPresent() || history.isPresent();
    return Optional.of(
        new Rates(
            curve.or(() -> cir).orElseThrow(),
            model.orElse(null),
            realWorldMean.orElse(null),
            eiopa.map(EiopaCurves::published).orElse(null),
            derived ? calibration : null));
  }

  private Optional<Curve> givenCurve(Optional<EiopaCurves> eiopa) {
    boolean tabled = tables.has(CurveTable.TABLE);
    if (eiopa.isEmpty()) {
      return tabled ? CurveTable.read(tables) : Optional.empty();
    }
    EiopaCurves curves = eiopa.get();
    checkDate(curves.chosen().terms().date(), curves.place());
    if (tabled) {
      problems.refuse(
          tables.place(CurveTable.TABLE),
          "and " + curves.place() + " both give the curve; keep one");
    }
    return Optional.of(curves.chosen().curve());
  }

  private void checkOrigin(Found quotes) {
    LocalDate quoted = quotes.date();
    if (quoted != null) {
      checkDate(quoted, quotes.place());
      if (!currency.equals("EUR")) {
        problems.refuse(
            quotes.place(),
            "is read for the euro only, and the bundle is in " + currency + "; use a table quotes");
      }
    }
  }

  private void checkDate(LocalDate stated, Place place) {
    if (stated.equals(date)) {
      return;
    }
    String mismatch = "is of " + stated + ", not of the valuation date " + date;
    if (settings.get(OTHER_DATE, false)) {
      problems.warn(place, mismatch);
    } else {
      problems.refuse(place, mismatch + "; to use it anyway, set " + OTHER_DATE + " to yes");
    }
  }

  private Optional<CirFit> fit(Found quotes) {
    if (!PARAMETERS.stream().allMatch(settings::isEmpty)) {
      problems.warn(
          quotes.place(),
          "CIR was not fitted to these quotes, since the settings give its parameters");
      return Optional.empty();
    }
    Optional<CirFit> fit = problems.attempt(quotes::fit);
    fit.ifPresent(done -> done.findings().forEach(text -> problems.warn(quotes.place(), text)));
    return fit;
  }

  /** A parameter of another model may well be meant to count, as in a what-if run. */
  private void warnOfOtherModels(Optional<GaussianKind> kind) {
    List<Column<Double>> own = kind.map(GaussianSettings::of).orElse(PARAMETERS);
    List<Column<Double>> others =
        Stream.concat(PARAMETERS.stream(), GaussianSettings.PARAMETERS.stream())
            .filter(column -> settings.has(column) && !own.contains(column))
            .toList();
    if (!others.isEmpty()) {
      problems.warn(
          settings.place(others.get(0)),
          "the rate_model is %s, which does not use %s"
              .formatted(
                  settings.get(GaussianSettings.MODEL, "cir"),
                  others.stream().map(Column::name).collect(Collectors.joining(", "))));
    }
  }

  /** The quoted swaptions, on the swap curve if there is one. */
  private Optional<SwaptionFit> swaptions(
      Found found, Optional<Curve> curve, Optional<GaussianKind> kind) {
    List<SwaptionQuote> quotes = found.quotes().swaptions();
    Place place = found.place();
    if (kind.isPresent() && !found.quotes().options().isEmpty()) {
      problems.note(place, "its caps and floors are not used, since they serve only to fit CIR");
    }
    if (!quotes.isEmpty() && curve.isEmpty() && !found.givesCurve()) {
      problems.refuse(
          place, "its swaptions need a curve: give swaps too, a curve table or EIOPA's workbook");
    }
    if (quotes.isEmpty() || curve.isEmpty()) {
      return Optional.empty();
    }
    if (kind.isEmpty()) {
      problems.note(
          place,
          "its swaptions are only repriced; the rate_model hull_white or g2 is fitted to them");
      return problems.attempt(
          () -> BadInput.at(place, () -> SwaptionFit.unmodelled(quotes, curve.get())));
    }
    Optional<SwaptionFit> fit;
    if (GaussianSettings.of(kind.get()).stream().allMatch(settings::isEmpty)) {
      fit = problems.attempt(() -> found.fit(kind.get(), curve.get()));
    } else {
      problems.warn(
          place,
          kind.get().title()
              + " was not fitted to these quotes, since the settings give its parameters");
      fit =
          stated(kind.get(), true)
              .flatMap(
                  values ->
                      problems.attempt(
                          () ->
                              BadInput.at(
                                  place,
                                  () ->
                                      SwaptionFit.stated(
                                          quotes, curve.get(), kind.get(), values))));
    }
    fit.ifPresent(done -> done.findings().forEach(text -> problems.warn(place, text)));
    return fit;
  }

  private Optional<InterestModel> gaussian(
      GaussianKind kind, Optional<SwaptionFit> fit, Optional<Curve> curve, boolean simulated) {
    if (curve.isEmpty()) {
      settings.refuse(
          GaussianSettings.MODEL,
          "needs a curve to fit: give a curve table, EIOPA's workbook or quotes of swaps");
    }
    return fit.map(SwaptionFit::values)
        .or(() -> stated(kind, simulated))
        .flatMap(values -> curve.map(found -> kind.model(values, found)));
  }

  private Optional<List<Double>> stated(GaussianKind kind, boolean needed) {
    List<Column<Double>> columns = GaussianSettings.of(kind);
    if (needed || !columns.stream().allMatch(settings::isEmpty)) {
      String why =
          "give all the parameters of " + kind.title() + ", or none and quotes of swaptions";
      columns.forEach(column -> settings.require(column, why));
    }
    return columns.stream().allMatch(settings::has)
        ? Optional.of(columns.stream().map(settings::get).toList())
        : Optional.empty();
  }

  private Optional<Cir> stated(boolean simulated, boolean hasCurve) {
    if (simulated || !hasCurve) {
      String why =
          simulated
              ? "a tariff depends on a fund; give all four CIR parameters, or none and quotes"
              : "the bundle has no curve, EIOPA workbook or quotes to discount with";
      PARAMETERS.forEach(parameter -> settings.require(parameter, why));
    }
    if (!PARAMETERS.stream().allMatch(settings::has)) {
      return Optional.empty();
    }
    return Optional.of(
        new Cir(
            settings.get(SPEED),
            settings.get(MEAN),
            settings.get(VOLATILITY),
            settings.get(START)));
  }

  private Optional<Double> realWorldMean(Optional<RealWorldFit> history) {
    if (history.isPresent() && settings.has(REAL_WORLD_MEAN)) {
      problems.note(
          settings.place(REAL_WORLD_MEAN),
          settings.quote(REAL_WORLD_MEAN) + " is used, and not the estimate from rate_history");
    } else if (history.isPresent()) {
      if (GaussianSettings.kind(settings).isEmpty()
          && settings.get(QuoteReader.MODEL, RateModel.CIR) == RateModel.SHIFTED_CIR) {
        settings.require(
            REAL_WORLD_MEAN,
            "under shifted_cir the CIR rate is not the short rate, so rate_history cannot give its"
                + " mean");
      }
      history.get().findings().forEach(t -> problems.warn(tables.place(RateHistory.TABLE), t));
    }
    return settings.find(REAL_WORLD_MEAN).or(() -> history.map(RealWorldFit::mean));
  }
}
