package org.riserva.engine.solvency;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.scr.LineOfBusiness;

/**
 * All that is recoverable from one reinsurer.
 *
 * @param treaties the names of its treaties
 * @param probability of its default within a year
 * @param riskMitigation how much larger the gross life charge would be without its treaties (Art.
 *     196), with any amount that the bundle gives
 */
public record Reinsurer(
    String name,
    List<String> treaties,
    double probability,
    double riskMitigation,
    double collateral,
    List<Recoverable> lines) {
  public Reinsurer {
    treaties = List.copyOf(treaties);
    lines = List.copyOf(lines);
  }

  /**
   * Its recoverables for one line of business.
   *
   * @param computed from its treaties, before the adjustment
   * @param adjustment for the expected loss on those by default (Art. 42); zero or negative
   * @param given in the bundle, and taken to be adjusted already
   */
  public record Recoverable(LineOfBusiness line, double computed, double adjustment, double given) {
    public double beforeDefault() {
      return computed + given;
    }

    public double total() {
      return computed + adjustment + given;
    }
  }

  public double sum(ToDoubleFunction<Recoverable> figure) {
    return lines.stream().mapToDouble(figure).reduce(0, Double::sum);
  }
}
