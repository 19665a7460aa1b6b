package org.riserva.bundle.calibration;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.published.EiopaWorkbook;
import org.riserva.bundle.published.EiopaWorkbook.Spot;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Prose;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.extrapolation.RiskFreeTerms;

/**
 * The curves that a bundle takes from EIOPA's workbook.
 *
 * @param chosen the basic curve, or that with the volatility adjustment where it is asked for
 */
record EiopaCurves(Spot basic, Spot chosen, Place place) {
  static final Column<Boolean> ADJUSTMENT =
      Column.flag(
          "volatility_adjustment",
          "Whether to take EIOPA's curve with the volatility adjustment. Default no.");
  static final Column<String> COUNTRY =
      Column.text(
          "curve_country",
          "A country of EIOPA's workbook, by name or code, whose volatility adjustment differs from"
              + " its currency's. Default: the currency's own column.");

  /** The bundle's; empty if it has no such workbook, or if that is faulty. */
  static Optional<EiopaCurves> find(Tables tables, LocalDate date, String currency) {
    List<BundleFile> files =
        tables.files().stream()
            .filter(f -> tables.problems().attempt(() -> EiopaWorkbook.recognises(f)).orElse(false))
            .toList();
    files.forEach(tables::claim);
    List<EiopaWorkbook> all =
        files.stream()
            .flatMap(file -> tables.problems().attempt(() -> new EiopaWorkbook(file)).stream())
            .toList();
    Row settings = tables.settings();
    if (all.isEmpty()) {
      String cause = "needs EIOPA's workbook of term structures in the bundle";
      if (settings.get(ADJUSTMENT, false)) {
        settings.refuse(ADJUSTMENT, cause);
      }
      if (settings.has(COUNTRY)) {
        settings.refuse(COUNTRY, cause);
      }
      return Optional.empty();
    }
    Optional<EiopaWorkbook> picked = tables.problems().attempt(() -> pick(all, date));
    picked.ifPresent(current -> reportUnused(tables, current, all));
    return picked.flatMap(book -> tables.problems().attempt(() -> of(book, settings, currency)));
  }

  private static void reportUnused(Tables tables, EiopaWorkbook current, List<EiopaWorkbook> all) {
    for (EiopaWorkbook other : all) {
      if (!other.equals(current)) {
        tables.problems().note(other.place(), "is of " + other.date() + " and was not used");
      }
    }
    for (Grid sheet : current.addedSheets()) {
      if (!tables.skips(sheet) && !tables.isAmongTables(sheet) && !Prose.is(sheet.name(), sheet)) {
        tables
            .problems()
            .warn(Place.of(sheet.label()), "is not one of EIOPA's sheets and was not read");
      }
    }
  }

  RiskFreeTerms.Published published() {
    Double adjustment = chosen.terms().volatilityAdjustment();
    return new RiskFreeTerms.Published(
        basic.curve(),
        adjustment == null ? null : chosen.curve(),
        Objects.requireNonNullElse(adjustment, 0.0));
  }

  /** A folder may keep earlier months' workbooks beside the current one. */
  private static EiopaWorkbook pick(List<EiopaWorkbook> all, LocalDate date) {
    List<EiopaWorkbook> current =
        all.size() == 1 ? all : all.stream().filter(book -> book.date().equals(date)).toList();
    if (current.size() != 1) {
      throw new BadInput(
          all.get(1).place(),
          "is one of several EIOPA workbooks, and not exactly one is of " + date + "; keep one");
    }
    return current.get(0);
  }

  private static EiopaCurves of(EiopaWorkbook workbook, Row settings, String currency) {
    String country = settings.get(COUNTRY, "");
    Spot basic = workbook.spot(currency, country, false);
    Spot chosen = settings.get(ADJUSTMENT, false) ? workbook.spot(currency, country, true) : basic;
    return new EiopaCurves(basic, chosen, workbook.place());
  }
}
