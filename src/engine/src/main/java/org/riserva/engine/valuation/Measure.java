package org.riserva.engine.valuation;

import org.riserva.engine.pricing.View;

/** A basis on which a {@link Plan} values every policy. */
public final class Measure {
  final int index;
  final Experience experience;
  final View view;

  Measure(int index, Experience experience, View view) {
    this.index = index;
    this.experience = experience;
    this.view = view;
  }

  public Basis basis() {
    return new Basis(experience, view.scenario(), view.rule());
  }
}
