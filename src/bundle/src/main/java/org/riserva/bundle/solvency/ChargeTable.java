package org.riserva.bundle.solvency;

import java.util.HashMap;
import java.util.Map;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.solvency.SolvencyInputs.Supplied;

/** Reads the table {@code charges}. */
final class ChargeTable {
  private static final Column<String> RISK =
      Column.choice("risk", "One left out is none.", "health", "non_life", "disability", "revision")
          .required();
  private static final Column<Double> GROSS =
      Amounts.of("gross", "Before the loss absorption of provisions.").required();
  private static final Column<Double> NET =
      Amounts.of("net", "After it. If empty, the gross charge.");

  static final Table TABLE =
      Table.of("charges", "Capital charges that were calculated elsewhere.", RISK, GROSS, NET);

  private ChargeTable() {}

  static Supplied read(Tables tables) {
    Map<String, Charge> charges = new HashMap<>();
    tables.read(
        TABLE,
        row -> {
          Charge charge = new Charge(row.get(GROSS), row.get(NET, row.get(GROSS)));
          if (charges.put(row.get(RISK), charge) != null) {
            row.refuse(RISK, "is repeated");
          }
          if (charge.net() > charge.gross()) {
            row.warn(NET, "is above " + row.quote(GROSS));
          }
        });
    return new Supplied(
        charges.getOrDefault("health", Charge.NONE),
        charges.getOrDefault("non_life", Charge.NONE),
        charges.getOrDefault("disability", Charge.NONE),
        charges.getOrDefault("revision", Charge.NONE));
  }
}
