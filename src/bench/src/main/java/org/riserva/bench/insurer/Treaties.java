package org.riserva.bench.insurer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The example's reinsurance: a surplus treaty on its death cover. */
final class Treaties {
  private Treaties() {}

  /** Writes the treaty, and adds the reinsurer to the counterparties. */
  static void write(Path folder) throws IOException {
    Csv.write(
        folder,
        "treaties",
        List.of(
            "treaty,counterparty,tariff,type,retention,terms,risk_premium",
            "Large risks,Reinsurer,TERM,surplus,150000,risk,0.6",
            "Large risks,Reinsurer,LOAN,surplus,150000,risk,0.6"));
    List<String> rows = new ArrayList<>(Files.readAllLines(folder.resolve("counterparties.csv")));
    rows.replaceAll(row -> row + (row.startsWith("counterparty,") ? ",credit_step" : ","));
    rows.add("Reinsurer,reinsurance,,1");
    Csv.write(folder, "counterparties", rows);
  }
}
