package org.riserva.engine.calibration;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;

/**
 * Risk-neutral CIR parameters fitted to quotes, and each quote against the model.
 *
 * @param swapError the root mean square of the errors in par rates
 * @param optionError the root mean square of the errors in cap and floor prices, as a share of that
 *     of the market prices; null without caps and floors
 * @param shiftedOptionError the same with the model shifted onto the swap curve, which is how a
 *     close simulates it
 * @param poor whether either error is above its limit, 10 basis points and 10%
 * @param atBound the settings whose parameters stopped at a bound of the search
 * @param findings in plain words, every reason not to rely on the fit
 */
public record CirFit(
    RateModel model,
    Cir parameters,
    double swapError,
    @Nullable Double optionError,
    @Nullable Double shiftedOptionError,
    boolean poor,
    List<String> atBound,
    List<String> findings,
    List<SwapRow> swaps,
    List<OptionRow> options) {

  /** A swap's par rate in the market and in the model. */
  public record SwapRow(double maturity, double market, double model) {}

  /**
   * A cap or floor in the market and in the model. The volatilities are the normal ones that the
   * prices imply on the swap curve, or null for a price without time value.
   */
  public record OptionRow(
      OptionQuote quote,
      double marketPrice,
      double modelPrice,
      @Nullable Double marketVolatility,
      @Nullable Double modelVolatility) {}

  public CirFit {
    atBound = List.copyOf(atBound);
    findings = List.copyOf(findings);
    swaps = List.copyOf(swaps);
    options = List.copyOf(options);
  }

  /**
   * Fits the four parameters.
   *
   * @throws IllegalArgumentException if the quotes are too few or contradict each other
   */
  public static CirFit of(Quotes quotes, RateModel model) {
    Curve curve = Bootstrap.curve(quotes.swaps());
    CirSearch search = new CirSearch(quotes, curve, model);
    if (search.quotes() < CirSearch.BOUNDS.size()) {
      throw new IllegalArgumentException(
          "four parameters need at least four "
              + (model == RateModel.CIR ? "quotes" : "caps or floors under shifted_cir")
              + ", and there are "
              + search.quotes());
    }
    return new Assessment(quotes, curve, model, search.run()).fit();
  }
}
