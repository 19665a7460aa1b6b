package org.riserva.engine.calibration;

import java.util.Comparator;
import java.util.List;

/** One day's market quotes, put in a fixed order so that a fit does not depend on the file's. */
public record Quotes(List<Swap> swaps, List<OptionQuote> options, List<SwaptionQuote> swaptions) {

  /** Quotes without swaptions. */
  public Quotes(List<Swap> swaps, List<OptionQuote> options) {
    this(swaps, options, List.of());
  }

  public Quotes {
    swaptions = swaptions.stream().sorted(SwaptionQuote.ORDER).toList();
    swaps = swaps.stream().sorted(Comparator.comparingDouble(Swap::maturity)).toList();
    Comparator<CapFloor> byContract =
        Comparator.comparingDouble(CapFloor::maturity)
            .thenComparingDouble(CapFloor::strike)
            .thenComparing(CapFloor::kind)
            .thenComparingInt(CapFloor::frequency);
    options =
        options.stream()
            .sorted(
                Comparator.comparing(OptionQuote::contract, byContract)
                    .thenComparing(OptionQuote::measure)
                    .thenComparingDouble(OptionQuote::value))
            .toList();
  }
}
