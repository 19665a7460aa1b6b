package org.riserva.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.LogLinearCurve;

/**
 * What was derived from market data rather than given as a setting.
 *
 * @param publishedCurve which of EIOPA's curves discounts, or null if none does
 * @param swapCurve the curve bootstrapped from the swaps; empty without quotes
 * @param riskNeutral null without quotes, or where the parameters are given or are not those of CIR
 * @param realWorld null without a history of rates
 * @param swaptions null without quotes of any
 */
public record Calibration(
    @Nullable PublishedCurve publishedCurve,
    List<Node> swapCurve,
    @Nullable CirFit riskNeutral,
    @Nullable RealWorldFit realWorld,
    @Nullable SwaptionFit swaptions) {

  /** A quoted maturity in years, its discount factor and its spot rate compounded annually. */
  public record Node(double maturity, double discount, double rate) {}

  public Calibration {
    swapCurve = List.copyOf(swapCurve);
  }

  public static List<Node> nodes(LogLinearCurve curve) {
    return Arrays.stream(curve.maturities())
        .mapToObj(years -> new Node(years, curve.discount(years), curve.spotRate(years)))
        .toList();
  }

  /** The findings of every fit. */
  public List<String> findings() {
    List<String> findings = new ArrayList<>();
    if (riskNeutral != null) {
      findings.addAll(riskNeutral.findings());
    }
    if (swaptions != null) {
      findings.addAll(swaptions.findings());
    }
    if (realWorld != null) {
      findings.addAll(realWorld.findings());
    }
    return findings;
  }
}
