package org.riserva.bundle.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.calibration.GaussianKind;
import org.riserva.engine.market.HullWhite;

/** The choice of rate model, and the parameters of Hull-White and G2++. */
final class GaussianSettings {
  private static final String CIR = "cir";

  static final Column<String> MODEL =
      Column.choice(
          "rate_model",
          "Of the short rate. Each is shifted to fit the curve. Default cir.",
          CIR,
          "hull_white",
          "g2");

  static final List<Column<Double>> PARAMETERS =
      List.of(
          speed(
              "hull_white_speed",
              "Hull-White's a. Give it and the volatility, or neither and quotes of swaptions."),
          volatility("hull_white_volatility", "Hull-White's σ: 0.008 is 80 basis points a year."),
          speed(
              "g2_speed_x",
              "G2++'s a. Give all five of its parameters, or none and quotes of swaptions."),
          volatility("g2_volatility_x", "G2++'s σ."),
          speed("g2_speed_y", "G2++'s b."),
          volatility("g2_volatility_y", "G2++'s η."),
          Column.number("g2_correlation", "G2++'s ρ, between its two factors.").between(-1, 1));

  private GaussianSettings() {}

  private static Column<Double> speed(String name, String description) {
    return Column.number(name, description).between(HullWhite.LEAST_SPEED, 12);
  }

  private static Column<Double> volatility(String name, String description) {
    return Column.rate(name, description).between(0, 0.3);
  }

  /** The chosen model; empty for CIR. */
  static Optional<GaussianKind> kind(Row settings) {
    return settings
        .find(MODEL)
        .filter(code -> !code.equals(CIR))
        .map(code -> GaussianKind.valueOf(code.toUpperCase(Locale.ROOT)));
  }

  /** A model's settings, in the order of its values. */
  static List<Column<Double>> of(GaussianKind kind) {
    return PARAMETERS.stream().filter(column -> kind.settings().contains(column.name())).toList();
  }
}
