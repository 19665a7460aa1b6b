package org.riserva.report.calibration;

import static org.riserva.report.calibration.CalibrationSection.basisPoints;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.calibration.GaussianKind;
import org.riserva.engine.calibration.Swaption;
import org.riserva.engine.calibration.SwaptionFit;
import org.riserva.engine.simulation.RepricedSwaption;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The quoted swaptions against the model's formula, and against the close's own paths. */
public final class SwaptionTables {
  private static final String UNITS =
      "Prices are in basis points of the notional. Volatilities are the normal ones that the prices"
          + " imply, in basis points a year. A swaption is a payer's unless it is marked.";

  private SwaptionTables() {}

  /** Adds the model's parameters and its price of each swaption. */
  static void fit(Section.Builder section, SwaptionFit fit, GaussianKind model) {
    Table.Builder parameters =
        Table.builder(
            fit.fitted() ? "Fitted parameters" : "Given parameters", "Figure", "Value", "Remark");
    for (SwaptionFit.Parameter parameter : fit.parameters()) {
      parameters.row(
          parameter.setting(),
          Cell.number(parameter.value(), 6),
          Cell.text(parameter.atBound() ? "at a bound" : ""));
    }
    parameters
        .row("Error in swaption prices", Cell.percent(fit.error(), 4))
        .row("Fit", Cell.EMPTY, Cell.check(!fit.poor(), fit.poor() ? "poor" : "within limits"));
    Table.Builder table =
        Table.builder(
            "Swaptions against the model",
            "Expiry × tenor, years",
            "Strike",
            "Market price",
            "Model price",
            "Market volatility",
            "Model volatility");
    for (SwaptionFit.Row row : fit.rows()) {
      table.row(
          name(row.contract()),
          Cell.percent(row.contract().strike(), 3),
          basisPoints(row.marketPrice()),
          basisPoints(row.modelPrice()),
          volatility(row, row.marketPrice()),
          volatility(row, row.modelPrice()));
    }
    section
        .heading("Risk-neutral parameters")
        .paragraph(
            model.title()
                + (fit.fitted()
                    ? " is fitted by least squares to the relative errors in the prices of the swaptions below."
                    : " has the parameters that the settings give, and prices the quoted swaptions as below.")
                + (fit.fitted() && model == GaussianKind.G2
                    ? " Swaptions do not identify its five parameters, so judge the fit by its error."
                    : ""))
        .add(parameters.build())
        .add(table.build())
        .note(UNITS);
  }

  /**
   * Adds the price of each swaption on the paths.
   *
   * @param quoted how many are quoted, of which given scenarios may not reach some
   */
  public static void repriced(Section.Builder section, List<RepricedSwaption> all, int quoted) {
    boolean tested = all.stream().anyMatch(swaption -> swaption.passed() != null);
    List<String> columns =
        new ArrayList<>(
            List.of(
                "Expiry × tenor, years",
                "Market price",
                "Simulated price",
                "Standard error",
                "Market volatility",
                "Simulated volatility"));
    if (tested) {
      columns.addAll(List.of("Model price", "Outcome"));
    }
    Table.Builder table = Table.builder("Swaptions on the paths", columns.toArray(String[]::new));
    double squares = 0;
    for (RepricedSwaption swaption : all) {
      table.row(name(swaption.quote().contract()), cells(swaption));
      double error = swaption.simulatedPrice() / swaption.quote().marketPrice() - 1;
      squares += error * error / all.size();
    }
    section.heading("Swaptions");
    if (!all.isEmpty()) {
      section
          .paragraph(
              "The paths of this close price the quoted swaptions "
                  + Figures.percent(Math.sqrt(squares), 2)
                  + " from the market (root mean square)."
                  + (tested
                      ? " The outcome says whether they give back the model's own price, within the 99.9% confidence interval widened by 0.2% for the monthly steps."
                      : ""))
          .add(table.build())
          .note(UNITS);
    }
    if (all.size() < quoted) {
      section.note(
          "Swaptions that expire after the scenarios end, and are left out: "
              + (quoted - all.size())
              + ".");
    }
  }

  private static Cell[] cells(RepricedSwaption swaption) {
    SwaptionFit.Row row = swaption.quote();
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                basisPoints(row.marketPrice()),
                basisPoints(swaption.simulatedPrice()),
                basisPoints(swaption.standardError()),
                volatility(row, row.marketPrice()),
                volatility(row, swaption.simulatedPrice())));
    Boolean passed = swaption.passed();
    if (passed != null) {
      cells.add(basisPoints(row.modelPrice()));
      cells.add(Cell.check(passed, passed ? "Within" : "Outside"));
    }
    return cells.toArray(Cell[]::new);
  }

  private static String name(Swaption swaption) {
    return CalibrationSection.years(swaption.expiry())
        + " × "
        + CalibrationSection.years(swaption.tenor())
        + (swaption.side() == Swaption.Side.RECEIVER ? ", receiver" : "");
  }

  private static Cell volatility(SwaptionFit.Row row, @Nullable Double price) {
    return basisPoints(price == null ? null : row.contract().normalVolatility(price));
  }
}
