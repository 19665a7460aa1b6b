package org.riserva.engine.calibration;

import java.util.List;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.G2;
import org.riserva.engine.market.GaussianModel;
import org.riserva.engine.market.HullWhite;

/** The models that are fitted to swaptions, with the bounds and the starts of their searches. */
public enum GaussianKind {
  HULL_WHITE,
  G2;

  private static final double FASTEST = 6;
  private static final double LEAST_VOLATILITY = 1e-4;
  private static final double MOST_VOLATILITY = 0.3;

  /** The model's name in a sentence. */
  public String title() {
    return this == G2 ? "G2++" : "Hull-White";
  }

  /** The names of its parameters' settings. */
  public List<String> settings() {
    return bounds().stream().map(Bounds::setting).toList();
  }

  /** The model of some values, in the order of the {@link #settings}, for a close on a curve. */
  public GaussianModel model(List<Double> values, Curve curve) {
    return this == HULL_WHITE
        ? HullWhite.on(curve, values.get(0), values.get(1))
        : new G2(values.get(0), values.get(1), values.get(2), values.get(3), values.get(4));
  }

  List<Bounds> bounds() {
    if (this == HULL_WHITE) {
      return List.of(speed("hull_white_speed"), volatility("hull_white_volatility"));
    }
    return List.of(
        speed("g2_speed_x"),
        volatility("g2_volatility_x"),
        speed("g2_speed_y"),
        volatility("g2_volatility_y"),
        new Bounds("g2_correlation", -1, 1));
  }

  List<List<Double>> starts() {
    if (this == HULL_WHITE) {
      return List.of(List.of(0.03, 0.008), List.of(0.3, 0.015));
    }
    return List.of(
        List.of(0.5, 0.01, 0.03, 0.009, -0.7),
        List.of(0.1, 0.01, 0.01, 0.01, -0.7),
        List.of(1.0, 0.005, 0.02, 0.006, 0.3));
  }

  private static Bounds speed(String setting) {
    return new Bounds(setting, HullWhite.LEAST_SPEED, FASTEST);
  }

  private static Bounds volatility(String setting) {
    return new Bounds(setting, LEAST_VOLATILITY, MOST_VOLATILITY);
  }
}
