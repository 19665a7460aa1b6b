package org.riserva.bundle.solvency;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.published.EiopaWorkbook;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.calibration.PublishedCurve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.extrapolation.RiskFreeTerms.Extrapolation;
import org.riserva.engine.extrapolation.RiskFreeTerms.Foreign;
import org.riserva.engine.extrapolation.RiskFreeTerms.Published;
import org.riserva.engine.regulation.Regime;

/**
 * Finds the curves of other currencies: in the table {@code foreign_curves}, or else in EIOPA's
 * workbook.
 */
final class ForeignCurves {
  private static final Column<String> CURRENCY =
      Column.text("currency", "Its code of three letters.").required();
  private static final Column<Double> MATURITY =
      Column.number("maturity", "In years.").required().between(0.001, 200);
  private static final Column<Double> RATE =
      Column.rate("rate", "The spot rate, compounded annually.").required().between(-0.1, 1);
  private static final Column<Double> ULTIMATE =
      Column.rate(
              "ultimate_forward_rate",
              "In any of the currency's rows, to have each rule set extrapolate its curve.")
          .between(0, 0.15);
  private static final Column<Integer> LAST_LIQUID_POINT =
      Column.whole("last_liquid_point", "In years. Needed in the same row.").between(2, 60);
  private static final Column<Integer> CONVERGENCE =
      Column.whole(
              "convergence_period",
              "In years, in the same row. If empty, the rules' for the currency.")
          .between(1, 150);

  static final Table TABLE =
      Table.of(
          "foreign_curves",
          "The basic risk-free curves of other currencies, where the bundle has no workbook of EIOPA's or that lacks them.",
          CURRENCY,
          MATURITY,
          RATE,
          ULTIMATE,
          LAST_LIQUID_POINT,
          CONVERGENCE);

  private final Tables tables;
  private final String reporting;
  private final boolean phaseIn;
  private final Map<String, NavigableMap<Double, Double>> points = new TreeMap<>();
  private final Map<String, Extrapolation> extended = new HashMap<>();

  ForeignCurves(Tables tables, String reporting, boolean phaseIn) {
    this.tables = tables;
    this.reporting = reporting;
    this.phaseIn = phaseIn;
    if (tables.has(TABLE)) {
      tables.read(TABLE, this::add);
    }
  }

  /**
   * The curves that are needed. One that is nowhere gives a warning.
   *
   * @param needed each currency, with a row that is repriced in it
   * @param published the date of the workbook in use, if there is one
   */
  Map<String, Foreign> find(Map<String, Place> needed, @Nullable LocalDate published) {
    boolean wanted =
        needed.keySet().stream()
            .anyMatch(code -> !code.equals(reporting) && !points.containsKey(code));
    Optional<EiopaWorkbook> workbook =
        wanted && published != null ? workbook(published) : Optional.empty();
    Map<String, Foreign> found = new TreeMap<>();
    needed.forEach(
        (code, place) -> {
          if (points.containsKey(code)) {
            found.put(code, tabled(code));
          } else if (workbook.isPresent() && !code.equals(reporting) && workbook.get().has(code)) {
            tables
                .problems()
                .attempt(() -> published(workbook.get(), code))
                .ifPresent(curve -> found.put(code, curve));
          } else if (!code.equals(reporting)) {
            tables
                .problems()
                .warn(
                    place,
                    "%s has no curve, in foreign_curves or in EIOPA's workbook, so its interest risk is measured on that of %s, which may understate it"
                        .formatted(code, reporting));
          }
        });
    return found;
  }

  private Optional<EiopaWorkbook> workbook(LocalDate date) {
    return tables.files().stream()
        .filter(
            file -> tables.problems().attempt(() -> EiopaWorkbook.recognises(file)).orElse(false))
        .flatMap(file -> tables.problems().attempt(() -> new EiopaWorkbook(file)).stream())
        .filter(book -> book.date().equals(date))
        .findFirst();
  }

  private Foreign published(EiopaWorkbook workbook, String code) {
    EiopaWorkbook.Spot spot = workbook.spot(code, "", false);
    PublishedCurve stated = spot.terms();
    return new Foreign(
        spot.curve(),
        new RiskFreeTerms(
            new Published(spot.curve(), null, 0, Regime.inForceOn(stated.date())),
            new Extrapolation(
                stated.ultimateForwardRate(),
                stated.lastLiquidPoint(),
                phaseIn,
                0,
                0,
                stated.convergence())));
  }

  private Foreign tabled(String code) {
    NavigableMap<Double, Double> rates = requireNonNull(points.get(code));
    Extrapolation asked = extended.get(code);
    if (asked != null && rates.lastKey() < asked.lastLiquidPoint()) {
      tables
          .problems()
          .refuse(
              tables.place(TABLE),
              "the curve of " + code + " does not reach its last_liquid_point");
    }
    return new Foreign(
        LogLinearCurve.ofSpotRates(
            rates.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            rates.values().stream().mapToDouble(Double::doubleValue).toArray()),
        new RiskFreeTerms(null, asked));
  }

  private void add(Row row) {
    String code = AssetColumns.currency(row, CURRENCY, "");
    if (code.equals(reporting)) {
      row.refuse(CURRENCY, "is the bundle's own, whose curve is the table curve");
    } else if (points
            .computeIfAbsent(code, unused -> new TreeMap<>())
            .put(row.get(MATURITY), row.get(RATE))
        != null) {
      row.refuse(MATURITY, "is repeated for " + code);
    }
    if (row.has(ULTIMATE) || row.has(LAST_LIQUID_POINT) || row.has(CONVERGENCE)) {
      row.require(ULTIMATE, "the row asks for extrapolation");
      row.require(LAST_LIQUID_POINT, "the row asks for extrapolation");
      if (row.isSound()) {
        var asked =
            new Extrapolation(
                row.get(ULTIMATE),
                row.get(LAST_LIQUID_POINT),
                phaseIn,
                0,
                0,
                row.find(CONVERGENCE).orElse(null));
        if (!extended.computeIfAbsent(code, unused -> asked).equals(asked)) {
          row.refuse("extrapolates " + code + " otherwise than an earlier row");
        }
      }
    }
  }
}
