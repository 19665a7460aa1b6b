package org.riserva.bundle.solvency;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.SuppliedValues;
import org.riserva.engine.asset.SuppliedValues.Shock;
import org.riserva.engine.regulation.Regime;

/** Reads the table {@code shocked_values}. */
final class ShockedValueTable {
  private static final Column<String> ASSET =
      Column.text("asset", "A derivative or a structured note.").required();
  private static final Column<String> FUND =
      Column.text("collective_fund", "If it is a row of holdings, the fund that has it.");
  private static final Column<Shock> SHOCK =
      Column.choice("shock", "The scenario.", Shock.class).required();
  private static final Column<String> CURRENCY =
      Column.text("currency", "Whose rates or exchange rate move. If empty, the asset's own.");
  private static final Column<String> RULES =
      Column.choice("rules", "The rule set. If empty, both.", "2016", "2027");
  private static final Column<Double> VALUE =
      Column.amount("value", "The market value after the shock, in the bundle's currency.")
          .required();

  static final Table TABLE =
      Table.of(
          "shocked_values",
          "What other derivatives and structured notes are worth after each market shock, as calculated elsewhere.",
          ASSET,
          SHOCK,
          VALUE,
          CURRENCY,
          RULES,
          FUND);

  /** The shocks under which nothing is computed in place of a missing value. */
  private static final List<Shock> EXPECTED =
      List.of(
          Shock.INTEREST_UP,
          Shock.INTEREST_DOWN,
          Shock.EQUITY_TYPE1,
          Shock.EQUITY_TYPE2,
          Shock.PROPERTY);

  private static final Set<Shock> BY_CURRENCY =
      EnumSet.of(Shock.INTEREST_UP, Shock.INTEREST_DOWN, Shock.CURRENCY_UP, Shock.CURRENCY_DOWN);

  private final Problems problems;
  private final Omissions omissions;
  private final String reporting;
  private final Map<List<String>, List<Value>> byAsset = new LinkedHashMap<>();
  private final List<Problem> unsupplied = new ArrayList<>();

  private record Value(
      String asset, Shock shock, String currency, Regime rules, double value, Place place) {}

  ShockedValueTable(Tables tables, String reporting, Omissions omissions) {
    this.problems = tables.problems();
    this.omissions = omissions;
    this.reporting = reporting;
    if (tables.has(TABLE)) {
      tables.read(TABLE, this::add);
    }
  }

  /**
   * The asset with its values, if it takes any.
   *
   * @param fund the collective fund that holds it; empty for a row of assets
   */
  Listed addTo(Listed line, String fund) {
    Asset asset = line.asset();
    if (!(asset.instrument() instanceof SuppliedValues)) {
      return line;
    }
    Map<SuppliedValues.Key, Double> values = new HashMap<>();
    for (Value row : requireNonNullElse(byAsset.remove(key(fund, asset.id())), List.<Value>of())) {
      String currency = row.currency().isEmpty() ? asset.currency() : row.currency();
      if (values.put(new SuppliedValues.Key(row.shock(), currency, row.rules()), row.value())
          != null) {
        problems.refuse(row.place(), "repeats a shock of " + Names.quote(asset.id()));
      } else if (row.shock() == Shock.SPREAD && asset.type().isDerivative()) {
        problems.refuse(
            row.place(),
            "a credit derivative has scenarios of its own (Art. 179), which Riserva does not value");
      } else if ((row.shock() == Shock.CURRENCY_UP || row.shock() == Shock.CURRENCY_DOWN)
          && currency.equals(reporting)) {
        problems.refuse(row.place(), "a currency shock needs a currency other than the bundle's");
      }
    }
    SuppliedValues supplied = new SuppliedValues(values);
    check(line, supplied);
    return line.with(asset.withInstrument(supplied));
  }

  /** Refuses the assets that have no values, and the values that have no asset. */
  void finish() {
    unsupplied.forEach(problems::refuse);
    for (List<Value> rows : byAsset.values()) {
      problems.refuse(
          rows.get(0).place(),
          "asset "
              + Names.quote(rows.get(0).asset())
              + " is not a known derivative or structured_note");
    }
  }

  private void check(Listed line, SuppliedValues supplied) {
    Asset asset = line.asset();
    if (supplied.values().isEmpty()) {
      unsupplied.add(
          new Problem(
              line.place(),
              Names.quote(asset.id())
                  + " needs its value under each shock, in the table shocked_values"));
      return;
    }
    Set<Shock> missing = EnumSet.noneOf(Shock.class);
    for (Regime rules : Regime.values()) {
      EXPECTED.stream()
          .filter(shock -> supplied.after(shock, asset.currency(), rules).isEmpty())
          .forEach(missing::add);
      if (asset.type() == AssetType.STRUCTURED_NOTE
          && asset.modifiedDuration() == null
          && supplied.after(Shock.SPREAD, asset.currency(), rules).isEmpty()) {
        unsupplied.add(
            new Problem(
                line.place(),
                "a structured note needs a modified_duration, or its value under the shock spread"));
      }
    }
    // A value for one direction or one rule set shows that the others matter too.
    for (SuppliedValues.Key key : supplied.values().keySet()) {
      for (Regime rules : Regime.values()) {
        Stream.of(key.shock(), opposite(key.shock()))
            .filter(shock -> supplied.after(shock, key.currency(), rules).isEmpty())
            .forEach(missing::add);
      }
    }
    if (!missing.isEmpty()) {
      String shocks =
          missing.stream()
              .map(shock -> shock.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(", "));
      omissions.add(
          line.place(),
          asset.id(),
          "shocked_values lacks a value for "
              + shocks
              + " under one rule set or both, which may understate that charge; if the value does not move, give it all the same");
    }
  }

  private static Shock opposite(Shock shock) {
    return switch (shock) {
      case INTEREST_UP -> Shock.INTEREST_DOWN;
      case INTEREST_DOWN -> Shock.INTEREST_UP;
      case CURRENCY_UP -> Shock.CURRENCY_DOWN;
      case CURRENCY_DOWN -> Shock.CURRENCY_UP;
      default -> shock;
    };
  }

  private void add(Row row) {
    String currency = row.has(CURRENCY) ? AssetColumns.currency(row, CURRENCY, "") : "";
    for (Regime rules : Regime.values()) {
      if (row.isSound() && rules.label().equals(row.get(RULES, rules.label()))) {
        Shock shock = row.get(SHOCK);
        byAsset
            .computeIfAbsent(key(row.get(FUND, ""), row.get(ASSET)), unused -> new ArrayList<>())
            .add(
                new Value(
                    row.get(ASSET),
                    shock,
                    BY_CURRENCY.contains(shock) ? currency : "",
                    rules,
                    row.get(VALUE),
                    row.place()));
      }
    }
  }

  private static List<String> key(String fund, String asset) {
    return List.of(Names.code(fund), Names.code(asset));
  }
}
