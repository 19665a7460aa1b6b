package org.riserva.bundle.solvency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.regulation.Parameter;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

/** Reads the table {@code parameters}. */
final class OverrideTable {
  private static final Column<String> PARAMETER =
      Column.text("parameter", "Its name in the report's list of rules.").required();
  private static final Column<String> KEY =
      Column.text("key", "The place in its table, such as a maturity. Empty for a single number.");
  private static final Column<String> RULES =
      Column.choice(
          "rules", "The rule set. If empty, each that has the parameter.", "2016", "2027");
  private static final Column<Double> VALUE =
      Column.number("value", "The number to use, as a decimal or with a % sign.").required();
  private static final Column<String> REASON =
      Column.note("reason", "Why. The report prints it beside the number.");

  static final Table TABLE =
      Table.of(
          "parameters",
          "Overrides of the standard formula's parameters.",
          PARAMETER,
          KEY,
          RULES,
          VALUE,
          REASON);

  private final List<ParameterOverride> overrides = new ArrayList<>();
  private final Set<List<String>> seen = new HashSet<>();

  private OverrideTable() {}

  static List<ParameterOverride> read(Tables tables) {
    OverrideTable table = new OverrideTable();
    tables.read(TABLE, table::add);
    return table.overrides;
  }

  private void add(Row row) {
    String name = row.get(PARAMETER).toLowerCase(Locale.ROOT);
    List<Regime> asked =
        Arrays.stream(Regime.values())
            .filter(regime -> regime.label().equals(row.get(RULES, regime.label())))
            .toList();
    List<Regime> regimes = asked.stream().filter(regime -> RuleSet.of(regime).has(name)).toList();
    if (regimes.isEmpty()) {
      List<String> known =
          asked.stream()
              .flatMap(regime -> RuleSet.of(regime).parameters().stream())
              .map(Parameter::name)
              .toList();
      row.refuse(PARAMETER, "is not a parameter of these rules" + Names.suggestion(name, known));
    }
    for (Regime regime : regimes) {
      String key =
          key(RuleSet.of(regime).parameter(name), Column.withoutZeroDecimals(row.get(KEY, "")));
      var override =
          new ParameterOverride(
              regime, name, key, row.get(VALUE), row.get(REASON, "No reason given"));
      override.objection().ifPresent(cause -> row.refuse(row.quote(VALUE) + ": " + cause));
      if (!seen.add(List.of(regime.label(), name, key))) {
        row.refuse(PARAMETER, "is overridden twice");
      }
      if (row.isSound()) {
        overrides.add(override);
      }
    }
  }

  /** The parameter's own spelling of a key. One that it lacks may be a currency's code. */
  private static String key(Parameter parameter, String written) {
    return parameter.values().stream()
        .map(Parameter.Value::key)
        .filter(written::equalsIgnoreCase)
        .findFirst()
        .orElse(written.toUpperCase(Locale.ROOT));
  }
}
