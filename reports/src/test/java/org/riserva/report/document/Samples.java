package org.riserva.report.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A report that uses every kind of block, with awkward text and figures in billions. */
public final class Samples {
  public static final String ENTITY = "Società Łódź € <b>&\"";
  public static final String HASH =
      "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08";
  public static final String PROSE =
      "The reserve V = B + put takes β and ρ from the tariff, and √x from the rate model. "
          .repeat(6)
          .strip();

  private Samples() {}

  public static Document report() {
    return new Document(
        "Valuation report",
        ENTITY,
        "2025-12-31",
        "EUR",
        Scale.MILLIONS,
        "What-if run",
        List.of(
            summary(),
            tariffs(),
            Section.notComputed("market", "Market risk", "the bundle lists no assets"),
            wide()));
  }

  private static Section summary() {
    return Section.builder("summary", "Summary")
        .paragraph(PROSE)
        .warning("One check failed.")
        .bullet("A name in another script: 中")
        .add(
            Table.builder("Key figures", "Figure", "Now", "Before", "Check")
                .sheet("S.02.01")
                .group("Reserves")
                .add(Row.of("=1+1", Cell.amount(12_345_678_901.23), Cell.amount(null)).indented(1))
                .subtotal("Ratio", Cell.percent(1.855, 1), Cell.EMPTY, Cell.check(false, "Failed"))
                .build())
        .add(
            Chart.waterfall(
                "Steps",
                List.of(
                    Chart.Step.change("Market risk", 4e9),
                    Chart.Step.change("Diversification between modules", -1e9),
                    Chart.Step.total("Total", 3e9))))
        .code("sha256sum --check manifest.txt\nriserva verify evidence.zip")
        .build();
  }

  private static Section tariffs() {
    Table.Builder table = Table.builder("By tariff", "Tariff", "Reserve of the first order");
    List<String> names = IntStream.rangeClosed(1, 90).mapToObj(i -> "TARIFF-" + i).toList();
    names.forEach(name -> table.add(Row.tariff(name, Cell.amount(1e9))));
    double[] values = IntStream.range(0, 90).mapToDouble(i -> (i - 9) * 1e8).toArray();
    List<Chart.Series> series = List.of(Chart.Series.of("Reserve", values));
    return Section.builder("reserves", "Reserves")
        .heading("Tariffs")
        .add(table.total("Total", Cell.amount(9e10)).build())
        .add(Chart.bars("Bars", "Tariff", names, series))
        .add(Chart.lines("Lines", "Year", IntStream.range(0, 90).boxed().toList(), series))
        .build();
  }

  private static Section wide() {
    List<String> columns = new ArrayList<>(List.of("Label"));
    IntStream.range(1, Table.MAX_COLUMNS).forEach(i -> columns.add("Column " + i));
    Row row = Row.of("W".repeat(90), Collections.nCopies(11, Cell.number(-987_654_321_098.76, 2)));
    return Section.builder("audit", "Audit")
        .add(Table.builder("Wide", columns).add(row).build())
        .add(Table.builder("Hashes", "File", "SHA-256").row(PROSE, Cell.code(HASH)).build())
        .note("Small print.")
        .build();
  }
}
