package org.riserva.engine.asset;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.riserva.engine.regulation.Change;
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
    CURRENCY_DOWN;

    /** The change of 2027 that decides which rule set's value holds. */
    public Change change() {
      return switch (this) {
        case INTEREST_UP, INTEREST_DOWN -> Change.INTEREST_SHOCKS;
        case EQUITY_TYPE1, EQUITY_TYPE2, INFRASTRUCTURE, INFRASTRUCTURE_CORPORATE ->
            Change.SYMMETRIC_ADJUSTMENT;
        case PROPERTY, SPREAD, CURRENCY_UP, CURRENCY_DOWN -> Change.OTHER;
      };
    }
  }

  /**
   * One scenario.
   *
   * @param currency whose rates or whose exchange rate move; for other shocks, the asset's own
   */
  public record Key(Shock shock, String currency, Regime rules) {}

  @Override
  public SuppliedValues times(double factor) {
    Map<Key, Double> scaled = new HashMap<>(values);
    scaled.replaceAll((key, value) -> value * factor);
    return new SuppliedValues(scaled);
  }

  public OptionalDouble after(Shock shock, String currency, Regime rules) {
    Double value = values.get(new Key(shock, currency, rules));
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
