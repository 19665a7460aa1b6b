package org.riserva.bundle.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.DynamicSurrenders;

/** The lines by which some tariffs' surrenders answer the market. */
public final class DynamicSurrenderTable {
  /** A number and not a rate, since it tells one row from another where the table has parts. */
  private static final Column<Double> GAP =
      Column.number(
              "gap",
              "The rate that the tariff credits, less its fund's benchmark yield. For a linked tariff, the units over the floor, less 1.")
          .between(-1, 1)
          .required();

  private static final Column<Double> RATE =
      Column.rate(
              "rate",
              "The extra yearly surrender rate at that gap. A negative one lowers the ordinary rate.")
          .between(-1, 1)
          .required();

  public static final Table TABLE =
      Table.of(
          "dynamic_surrenders",
          "Optional. The points of a line for each tariff whose surrenders answer the market. The line is flat beyond its ends.",
          YearlyValues.TARIFF,
          GAP,
          RATE);

  private final Problems problems;
  private final Codes<Line> lines = new Codes<>();

  private record Line(String tariff, Place place, NavigableMap<Double, Double> rates) {}

  DynamicSurrenderTable(Tables tables) {
    problems = tables.problems();
    if (tables.has(TABLE)) {
      tables.read(TABLE, this::add);
    }
  }

  boolean has(String tariff) {
    return lines.find(tariff).isPresent();
  }

  /** A tariff's line, with its rates times a scale; absent if it has none. */
  @Nullable DynamicSurrenders of(String tariff, int benchmarkTerm, double scale) {
    List<DynamicSurrenders.Point> points = new ArrayList<>();
    lines
        .find(tariff)
        .ifPresent(
            line ->
                line.rates()
                    .forEach(
                        (gap, rate) ->
                            points.add(
                                new DynamicSurrenders.Point(gap, Math.min(1, scale * rate)))));
    return points.isEmpty() ? null : new DynamicSurrenders(points, benchmarkTerm);
  }

  void refuseOtherThan(List<String> tariffs) {
    lines
        .values()
        .forEach(
            line -> YearlyValues.refuseUnknown(line.tariff(), line.place(), tariffs, problems));
  }

  private void add(Row row) {
    String tariff = row.get(YearlyValues.TARIFF);
    lines.put(tariff, new Line(tariff, row.place(), new TreeMap<>()));
    // Adding zero turns −0 into 0, which a map would tell apart.
    if (lines.find(tariff).orElseThrow().rates().putIfAbsent(row.get(GAP) + 0.0, row.get(RATE))
        != null) {
      row.refuse(GAP, "is repeated for tariff " + Names.quote(tariff));
    }
  }
}
