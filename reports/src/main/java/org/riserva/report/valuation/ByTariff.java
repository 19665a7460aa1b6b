package org.riserva.report.valuation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.riserva.engine.run.Results;
import org.riserva.engine.run.TariffResults;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;

/** Tables with a row for each tariff. */
final class ByTariff {
  private ByTariff() {}

  /** The rows of one part of the results, and the portfolio's own as the total. */
  static <T> Table withTotal(
      Table.Builder table,
      Results results,
      Function<TariffResults, T> part,
      T total,
      Function<T, List<Cell>> cells) {
    return rows(table, results, part.andThen(cells))
        .add(Row.of("Total", cells.apply(total)).styled(Row.Style.TOTAL))
        .build();
  }

  static Table.Builder rows(
      Table.Builder table, Results results, Function<TariffResults, List<Cell>> cells) {
    for (TariffResults tariff : results.tariffs()) {
      table.add(Row.tariff(tariff.tariff(), cells.apply(tariff).toArray(Cell[]::new)));
    }
    return table;
  }

  static List<Cell> amounts(double... values) {
    return Arrays.stream(values).mapToObj(Cell::amount).toList();
  }
}
