package org.riserva.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.run.Headline;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.service.run.RunView;

/** An entity's headline figures over its valuation dates. */
final class Trend {
  private Trend() {}

  /**
   * Draws the runs, oldest first. A single run has no trend, and a figure never computed no line.
   */
  static List<Chart> charts(List<RunView> runs) {
    if (runs.size() < 2) {
      return List.of();
    }
    // Amounts in different currencies do not belong on one axis.
    String currency = runs.get(runs.size() - 1).currency();
    List<RunView> comparable =
        runs.stream().filter(run -> run.currency().equals(currency)).toList();
    return Stream.of(
            chart(
                    Chart.Kind.LINE,
                    "Solvency ratio",
                    runs,
                    series("Solvency ratio", runs, Headline::solvencyRatio))
                .in(Cell.Kind.PERCENT, 1),
            chart(
                Chart.Kind.BAR,
                "Own funds and requirements",
                comparable,
                series("Own funds", comparable, Headline::ownFunds),
                series("SCR", comparable, Headline::scr),
                series("MCR", comparable, Headline::mcr),
                series("Solvency I margin", comparable, Headline::solvency1Margin)))
        .filter(chart -> !chart.series().isEmpty())
        .toList();
  }

  private static Chart chart(
      Chart.Kind kind, String title, List<RunView> runs, Chart.Series... series) {
    List<Chart.Point> points =
        runs.stream()
            .map(RunView::valuationDate)
            .map(date -> new Chart.Point(date.toString(), (double) date.toEpochDay(), false))
            .toList();
    List<Chart.Series> computed =
        Stream.of(series).filter(one -> one.values().stream().anyMatch(Objects::nonNull)).toList();
    return new Chart(kind, title, "Valuation date", Cell.Kind.AMOUNT, 2, points, computed);
  }

  private static Chart.Series series(
      String name, List<RunView> runs, Function<Headline, @Nullable Double> figure) {
    List<@Nullable Double> values = new ArrayList<>();
    for (RunView run : runs) {
      values.add(run.headline() == null ? null : figure.apply(run.headline()));
    }
    return new Chart.Series(name, values);
  }
}
