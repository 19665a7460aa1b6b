package org.riserva.engine.asset;

import java.util.Map;
import java.util.OptionalDouble;
import org.riserva.engine.regulation.Regime;

/** What something is worth after each shock, as calculated elsewhere. */
public record SuppliedValues(Map<Key, Double> values) implements Instrument {
  public SuppliedValues {
    values = Map.copyOf(values);
  }

  /** The market shocks for which a value can be given. */
  public enum Shock {
    INTEREST_UP,
    INTEREST_DOWN,
    EQUITY_TYPE1,
    EQUITY_TYPE2,
    INFRASTRUCTURE,
    INFRASTRUCTURE_CORPORATE,
    PROPERTY,
    SPREAD,
    CURRENCY_UP,
    CURRENCY_DOWN
  }

  /**
   * One scenario.
   *
   * @param currency whose rates or whose exchange rate move; for other shocks, the asset's own
   */
  public record Key(Shock shock, String currency, Regime rules) {}

  public OptionalDouble after(Shock shock, String currency, Regime rules) {
    Double value = values.get(new Key(shock, currency, rules));
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
