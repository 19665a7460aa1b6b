package org.riserva.engine.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.calibration.CirFit.OptionRow;
import org.riserva.engine.calibration.CirFit.SwapRow;
import org.riserva.engine.calibration.OptionQuote.Measure;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;

/** Sets fitted parameters against the quotes, and says what is wrong with the fit. */
final class Assessment {
  private static final double SWAP_LIMIT = 0.001;
  private static final double OPTION_LIMIT = 0.1;

  private final Quotes quotes;
  private final Curve curve;
  private final RateModel kind;
  private final Descent.Outcome outcome;
  private final Cir cir;
  private final List<String> findings = new ArrayList<>();

  Assessment(Quotes quotes, Curve curve, RateModel kind, Descent.Outcome outcome) {
    this.quotes = quotes;
    this.curve = curve;
    this.kind = kind;
    this.outcome = outcome;
    cir = CirSearch.model(outcome.values());
  }

  CirFit fit() {
    List<SwapRow> swaps = quotes.swaps().stream().map(this::row).toList();
    List<OptionRow> options = quotes.options().stream().map(this::row).toList();
    double swapError = rootMeanSquare(swaps, row -> row.model() - row.market());
    Double optionError = optionError(options, OptionRow::modelPrice);
    Double shiftedError =
        optionError(options, row -> row.quote().contract().modelPrice(cir, curve));
    if (swapError > SWAP_LIMIT) {
      findings.add(
          String.format(
              Locale.ROOT,
              "The fit to the swaps is poor: par rates are off by %.1f basis points (root mean"
                  + " square; the limit is 10).",
              swapError * 1e4));
    }
    if (optionError != null && optionError > OPTION_LIMIT) {
      findings.add(
          String.format(
              Locale.ROOT,
              "The fit to the caps and floors is poor: prices are off by %.1f%% (root mean square;"
                  + " the limit is 10%%).",
              optionError * 100));
    }
    boolean poor = !findings.isEmpty();
    List<String> atBound = atBound();
    addCautions();
    return new CirFit(
        kind, cir, swapError, optionError, shiftedError, poor, atBound, findings, swaps, options);
  }

  private SwapRow row(Swap swap) {
    return new SwapRow(swap.maturity(), swap.rate(), swap.parRate(kind.curve(cir, curve)));
  }

  private OptionRow row(OptionQuote quote) {
    CapFloor contract = quote.contract();
    double market = quote.price(curve);
    // Parity can leave a worthless cap a rounding error below zero.
    double model = Math.max(0, contract.modelPrice(cir, kind.curve(cir, curve)));
    return new OptionRow(
        quote,
        market,
        model,
        contract.normalVolatility(curve, market),
        contract.normalVolatility(curve, model));
  }

  private static @Nullable Double optionError(
      List<OptionRow> options, ToDoubleFunction<OptionRow> modelPrice) {
    if (options.isEmpty()) {
      return null;
    }
    double size = rootMeanSquare(options, OptionRow::marketPrice);
    if (size == 0) {
      throw new IllegalArgumentException("every cap and floor is worth nothing at its quote");
    }
    return rootMeanSquare(options, row -> modelPrice.applyAsDouble(row) - row.marketPrice()) / size;
  }

  private List<String> atBound() {
    List<String> settings = new ArrayList<>();
    for (int i = 0; i < CirSearch.BOUNDS.size(); i++) {
      Bounds bounds = CirSearch.BOUNDS.get(i);
      Optional<String> finding = bounds.finding(outcome.values().get(i));
      if (finding.isPresent()) {
        settings.add(bounds.setting());
        findings.add(finding.get());
      }
    }
    return settings;
  }

  private void addCautions() {
    if (!outcome.converged()) {
      findings.add(Descent.UNFINISHED);
    }
    if (quotes.options().isEmpty()) {
      findings.add(
          "There are no caps or floors. Swaps alone say little about rate_volatility, on which the"
              + " value of guarantees depends.");
    }
    if (kind == RateModel.CIR && quotes.swaps().stream().anyMatch(swap -> swap.rate() < 0)) {
      findings.add(
          "Some swap rates are negative, which plain CIR cannot give. The model shifted_cir can.");
    }
    if (quotes.options().stream().anyMatch(this::outsideBlack)) {
      findings.add(
          "Some lognormal quotes cover periods with a negative forward rate, which Black's formula"
              + " cannot price. Those periods count at their intrinsic value.");
    }
    if (quotes.options().stream().anyMatch(this::belowIntrinsic)) {
      findings.add(
          "Some quoted prices are below the contract's intrinsic value on the swap curve.");
    }
  }

  private boolean outsideBlack(OptionQuote quote) {
    return quote.measure() == Measure.LOGNORMAL_VOLATILITY
        && quote.contract().lowestForward(curve) + quote.shift() <= 0;
  }

  private boolean belowIntrinsic(OptionQuote quote) {
    return quote.price(curve) < quote.contract().normalPrice(curve, 0) - 1e-4;
  }

  private static <T> double rootMeanSquare(List<T> rows, ToDoubleFunction<T> value) {
    double squares = 0;
    for (T row : rows) {
      squares += value.applyAsDouble(row) * value.applyAsDouble(row);
    }
    return Math.sqrt(squares / rows.size());
  }
}
