package org.riserva.engine.simulation;

import java.util.function.IntFunction;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The terms at which scenarios price bonds. Between them ln P is linear in the term, from P = 1 at
 * a term of zero, and beyond the last it keeps its last slope.
 */
public final class BondTerms {
  private final double[] terms;

  /** Takes them in years, rising. */
  public BondTerms(double[] terms) {
    this.terms = terms.clone();
  }

  public int count() {
    return terms.length;
  }

  /** The place of the term that ends the line on which a bond lies. */
  public int segment(double years) {
    int segment = 0;
    while (segment + 1 < terms.length && terms[segment] < years) {
      segment++;
    }
    return segment;
  }

  /** The weight in ln P of a segment's own term. The term before it has the rest. */
  public double share(int segment, double years) {
    double from = segment == 0 ? 0 : terms[segment - 1];
    return (years - from) / (terms[segment] - from);
  }

  /** Gives ln P of a bond on each path, in a new array, from those of the terms. */
  public double[] logBond(double years, IntFunction<double[]> ofTerm) {
    int segment = segment(years);
    double share = share(segment, years);
    double[] own = ofTerm.apply(segment);
    double[] logs = new double[own.length];
    if (segment == 0) {
      Vectors.combine(share, own, 0, own, 0, logs);
    } else {
      Vectors.combine(share, own, 1 - share, ofTerm.apply(segment - 1), 0, logs);
    }
    return logs;
  }
}
