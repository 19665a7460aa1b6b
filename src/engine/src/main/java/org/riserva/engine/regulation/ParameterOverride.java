package org.riserva.engine.regulation;

import java.util.Optional;

/**
 * A bundle's own number in place of one of a rule set's.
 *
 * @param key the place in the parameter's table; empty for a single number
 */
public record ParameterOverride(
    Regime regime, String parameter, String key, double value, String reason) {

  /** Why the rule set cannot take this override, if it cannot. */
  public Optional<String> objection() {
    return ParameterTable.find(regime, parameter)
        .map(entry -> entry.objectionTo(key, value))
        .orElseGet(
            () ->
                Optional.of(
                    "the " + regime.label() + " rules have no parameter '" + parameter + "'"));
  }
}
