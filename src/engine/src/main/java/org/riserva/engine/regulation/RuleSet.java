package org.riserva.engine.regulation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parameters of the standard formula under one regime, with a bundle's overrides.
 *
 * <p>A rule set can also lie part of the way from 2016 to 2027, having adopted only some of the
 * changes. That is how the bridge isolates each of them.
 */
public final class RuleSet {
  private final Set<Change> adopted;
  private final List<ParameterOverride> overrides;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();

  private RuleSet(Set<Change> adopted, List<ParameterOverride> overrides) {
    this.adopted = adopted;
    this.overrides = List.copyOf(overrides);
    for (ParameterTable.Entry entry : ParameterTable.entries()) {
      if (entry.regime() == regimeOf(entry.change())) {
        parameters.put(entry.parameter().name(), overridden(entry));
      }
    }
  }

  public static RuleSet of(Regime regime) {
    return of(regime, List.of());
  }

  /** The rules of a regime. Overrides of the other regime wait until a change is adopted. */
  public static RuleSet of(Regime regime, List<ParameterOverride> overrides) {
    for (ParameterOverride override : overrides) {
      override
          .objection()
          .ifPresent(
              objection -> {
                throw new IllegalArgumentException(objection);
              });
    }
    return new RuleSet(
        regime == Regime.RULES_2027 ? EnumSet.allOf(Change.class) : EnumSet.noneOf(Change.class),
        overrides);
  }

  /** These rules with one more change of the review. */
  public RuleSet adopting(Change change) {
    Set<Change> more = EnumSet.of(change);
    more.addAll(adopted);
    return new RuleSet(more, overrides);
  }

  /** The regime that these rules follow on one subject. */
  public Regime regimeOf(Change change) {
    return adopted.contains(change) ? Regime.RULES_2027 : Regime.RULES_2016;
  }

  public List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  public boolean has(String name) {
    return parameters.containsKey(name);
  }

  public Parameter parameter(String name) {
    Parameter parameter = parameters.get(name);
    if (parameter == null) {
      throw new IllegalArgumentException("No parameter " + name);
    }
    return parameter;
  }

  public double value(String name) {
    return value(name, "");
  }

  /** The number at a key, or else that at the key {@code any}. */
  public double value(String name, String key) {
    Double any = null;
    for (Parameter.Value value : parameter(name).values()) {
      if (value.key().equals(key)) {
        return value.value();
      }
      if (value.key().equals("any")) {
        any = value.value();
      }
    }
    if (any == null) {
      throw new IllegalArgumentException("No key " + key + " in " + name);
    }
    return any;
  }

  /** Reads a table with rising numeric keys: a straight line between them, and flat outside. */
  public double interpolated(String name, double at) {
    List<Parameter.Value> values = parameter(name).values();
    Parameter.Value below = values.get(0);
    for (Parameter.Value above : values) {
      int to = Integer.parseInt(above.key());
      if (at < to) {
        int from = Integer.parseInt(below.key());
        return from == to
            ? above.value()
            : below.value() + (above.value() - below.value()) * (at - from) / (to - from);
      }
      below = above;
    }
    return below.value();
  }

  private Parameter overridden(ParameterTable.Entry entry) {
    Parameter standard = entry.parameter();
    List<Parameter.Value> values = new ArrayList<>(standard.values());
    for (ParameterOverride override : overrides) {
      if (override.regime() != entry.regime() || !override.parameter().equals(standard.name())) {
        continue;
      }
      String key = override.key();
      int place = values.stream().map(Parameter.Value::key).toList().indexOf(key);
      if (place < 0) {
        values.add(new Parameter.Value(key, override.value(), null, override.reason()));
      } else {
        Double replaced = values.get(place).standard();
        values.set(place, new Parameter.Value(key, override.value(), replaced, override.reason()));
      }
    }
    return new Parameter(
        standard.name(), standard.meaning(), standard.article(), standard.mark(), values);
  }
}
