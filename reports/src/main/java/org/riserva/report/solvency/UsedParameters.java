package org.riserva.report.solvency;

import java.util.List;
import org.riserva.engine.regulation.Parameter;
import org.riserva.engine.solvency.StandardFormula;

/** The numbers that a run used. Prose quotes them from here, since a bundle may override any. */
record UsedParameters(StandardFormula result) {
  List<Parameter.Value> values(String name) {
    return result.parameters().stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow()
        .values();
  }

  /** The number at a key, which is empty for a single number. */
  double value(String name, String key) {
    return values(name).stream().filter(v -> v.key().equals(key)).findFirst().orElseThrow().value();
  }

  String percent(String name, String key) {
    return Labels.percent(value(name, key));
  }
}
