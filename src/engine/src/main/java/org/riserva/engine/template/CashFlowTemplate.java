package org.riserva.engine.template;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.LineYear;
import org.riserva.engine.solvency.Provisions;

/** S.13.01, with a table for each line of business. */
final class CashFlowTemplate {
  private static final String CODE = "S.13.01";
  private static final int SINGLE_YEARS = 30;
  private static final int ROWS = SINGLE_YEARS + 3;

  /** The number of each line's first column. The others follow at fixed distances. */
  private record Block(LineOfBusiness line, String title, int first) {}

  private static final List<Block> BLOCKS =
      List.of(
          new Block(LineOfBusiness.WITH_PROFIT, "with profit", 11),
          new Block(LineOfBusiness.UNIT_LINKED, "linked", 51),
          new Block(LineOfBusiness.OTHER, "other life", 91),
          new Block(LineOfBusiness.HEALTH, "health", 211));

  private CashFlowTemplate() {}

  /** Recoverables that are given as a value have no payments, so their columns stay empty. */
  static List<Template> of(Provisions provisions) {
    List<Template> tables = new ArrayList<>();
    List<LineYear> all = new ArrayList<>();
    boolean complete = true;
    for (Block block : BLOCKS) {
      for (Provisions.Line line : provisions.lines()) {
        if (line.value().line() == block.line() && !line.years().isEmpty()) {
          boolean projected =
              provisions.reinsurers().stream()
                  .flatMap(reinsurer -> reinsurer.lines().stream())
                  .noneMatch(part -> part.line() == block.line() && part.given() != 0);
          tables.add(table(block, line.years(), projected));
          all.addAll(line.years());
          complete &= projected;
        }
      }
    }
    if (complete
        && provisions.reinsurers().stream()
            .anyMatch(reinsurer -> !reinsurer.treaties().isEmpty())) {
      Template.Builder total =
          Template.builder(CODE, "Future payments, from reinsurers", "C0290 All lines");
      IntStream.range(0, ROWS)
          .forEach(row -> total.row(heading(row), sum(all, row, LineYear::recoverables)));
      tables.add(total.build());
    }
    return tables;
  }

  private static Template table(Block block, List<LineYear> years, boolean projected) {
    int first = block.first();
    Template.Builder table =
        Template.builder(
            CODE,
            "Future payments, " + block.title(),
            code('C', first) + " Guaranteed benefits",
            code('C', first + 4) + " Discretionary benefits",
            code('C', first + 9) + " Expenses",
            code('C', first + 19) + " Premiums",
            code('C', first + 34) + " Recoverable");
    for (int row = 0; row < ROWS; row++) {
      table.row(
          heading(row),
          sum(years, row, LineYear::guaranteed),
          sum(years, row, LineYear::discretionary),
          sum(years, row, LineYear::expenses),
          sum(years, row, LineYear::premiums),
          projected ? Double.valueOf(sum(years, row, LineYear::recoverables)) : null);
    }
    return table.build();
  }

  private static String heading(int row) {
    List<String> late = List.of("Years 31 to 40", "Years 41 to 50", "Years 51 and after");
    return code('R', 10 * (row + 1))
        + " "
        + (row < SINGLE_YEARS ? "Year " + (row + 1) : late.get(row - SINGLE_YEARS));
  }

  private static String code(char letter, int number) {
    return letter + Integer.toString(10_000 + number).substring(1);
  }

  private static double sum(List<LineYear> years, int row, ToDoubleFunction<LineYear> figure) {
    return years.stream()
        .filter(year -> rowOf(year.year()) == row)
        .mapToDouble(figure)
        .reduce(0, Double::sum);
  }

  private static int rowOf(int year) {
    return year <= SINGLE_YEARS
        ? year - 1
        : Math.min(ROWS - 1, SINGLE_YEARS + (year - SINGLE_YEARS - 1) / 10);
  }
}
