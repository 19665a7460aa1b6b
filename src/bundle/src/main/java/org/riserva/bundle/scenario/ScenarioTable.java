package org.riserva.bundle.scenario;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.hipparchus.util.FastMath;
import org.riserva.bundle.file.Limits;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;

/**
 * Takes the rows of the table of scenarios apart into single values, each of one scenario, month
 * and variable. So the variables may stand across or down, and so may the dates.
 */
final class ScenarioTable {
  private static final int MOST_VARIABLES = 250;
  private static final double LOWEST_RATE = -0.5;
  private static final double HIGHEST_RATE = 2;

  /** Half a unit in the sixth decimal. */
  private static final double ROUNDING = 5e-7;

  private static final Column<Integer> SCENARIO =
      Column.whole(
              "scenario", "Its number. Scenarios are equally likely, and rows may be in any order.")
          .required()
          .atLeast(0);
  private static final Column<Double> YEAR =
      Column.number(
              "year",
              "From the valuation date: 0, 1, 2 and so on, or in equal steps of 1, 2, 3, 4 or 6 months.")
          .between(0, ScenarioDates.LAST_YEAR);
  private static final Column<Integer> MONTH =
      Column.whole("month", "Instead of the year: whole months from the valuation date.")
          .between(0, 12 * ScenarioDates.LAST_YEAR);
  private static final Column<LocalDate> DATE =
      Column.date("date", "Instead of the year: a month's end.");
  private static final Column<String> VARIABLE =
      Column.text(
          "variable",
          "Where each variable has rows of its own: the name of one of the columns above, such as equity or zero_10.");
  private static final Column<Double> TERM =
      Column.number(
              "term", "With the variable zero or spot: its K. Other variables leave it empty or 0.")
          .between(0, ScenarioDates.LAST_YEAR);
  private static final Column<Double> VALUE =
      Column.number("value", "The variable's value at the row's date.");

  static final Table TABLE =
      new Table(
          "scenarios",
          "Optional. [Your own risk-neutral scenarios](scenarios.md), which replace the simulated ones.",
          List.of(
              SCENARIO,
              YEAR,
              MONTH,
              DATE,
              Column.number("deflator", "The path's discount factor, which starts at 1."),
              Column.number("cash", "Instead of the deflator: the total-return index of cash."),
              Column.number(
                  "equity", "A total-return index. Needed if a fund in use holds equity."),
              Column.number(
                  "property", "A total-return index. Needed if a fund in use holds property."),
              Column.number(
                  "consumer_prices", "An index. Needed if a tariff is linked to inflation."),
              Column.number(
                      "zero_K",
                      "The price of 1 paid K years later. Give any terms, and at least one: zero_1, zero_10 and so on.")
                  .family(heading -> bond(heading, Variable.Kind.ZERO)),
              Column.rate("spot_K", "Instead of zero_K: that bond's spot rate.")
                  .between(LOWEST_RATE, HIGHEST_RATE)
                  .family(heading -> bond(heading, Variable.Kind.SPOT)),
              VARIABLE,
              TERM,
              VALUE,
              Column.number(
                      "year_N",
                      "With dates across: the variable's value at year N. A heading may also be month_N, a date such as 2027-12-31, or a bare number.")
                  .family(ScenarioDates::heading)),
          Limits.ROWS);

  private final ScenarioDates dates;
  private final boolean continuous;
  private final ScenarioSpool spool;
  private final List<Variable> variables = new ArrayList<>();
  private final Set<Variable> headed = new LinkedHashSet<>();

  /** The number of each variable's name as written, or −1 if it is none of ours. */
  private final Map<String, Integer> numbers = new HashMap<>();

  // The columns of the file being read, and those of them that hold a variable or a date.
  private List<Column<?>> columns = List.of();
  private final List<Across> variablesAcross = new ArrayList<>();
  private final List<Across> datesAcross = new ArrayList<>();

  /** A column of values, and the month of a date. */
  private record Across(Column<?> column, int month) {}

  /** Takes whether spot rates are compounded continuously, and not annually. */
  ScenarioTable(ScenarioDates dates, boolean continuous, ScenarioSpool spool) {
    this.dates = dates;
    this.continuous = continuous;
    this.spool = spool;
  }

  private static Optional<String> bond(String heading, Variable.Kind kind) {
    return Variable.named(heading).filter(found -> found.kind() == kind).map(Variable::toString);
  }

  /** Those that the rows have given, by their numbers in the spool. */
  List<Variable> variables() {
    return variables;
  }

  /** The bonds that have a column, and no value in it. */
  List<Variable> emptyBonds() {
    return headed.stream()
        .filter(bond -> bond.kind().hasTerm() && !variables.contains(bond))
        .toList();
  }

  /** Spools the logarithms of a sound row's values, with cash as a deflator and rates as prices. */
  void add(Row row) {
    if (!row.columns().equals(columns)) {
      survey(row);
    }
    spool.begin(row.get(SCENARIO), row.place());
    int month = -1;
    boolean given = false;
    for (Across across : variablesAcross) {
      if (row.has(across.column())) {
        month = given ? month : month(row);
        given = true;
        put(row, across.column(), month, number(across.column().name(), row));
      }
    }
    if (row.has(VARIABLE)) {
      addVariable(row);
    } else if (!row.wasSkipped(VARIABLE)) {
      if (row.has(VALUE) || datesAcross.stream().anyMatch(across -> row.has(across.column()))) {
        row.refuse(VARIABLE, "is missing: it says what the row's values are");
      } else if (!given) {
        row.refuse("gives no value of any known variable");
      }
    }
  }

  private void addVariable(Row row) {
    String name = row.get(VARIABLE);
    boolean bond = row.get(TERM, 0.0) > 0;
    if (bond) {
      name += "_" + BigDecimal.valueOf(row.get(TERM)).stripTrailingZeros().toPlainString();
    } else if (!numbers.containsKey(name)
        && Variable.kind(name).filter(Variable.Kind::hasTerm).isPresent()) {
      row.refuse(VARIABLE, "needs a term above zero");
      return;
    }
    int variable = number(name, row);
    if (variable < 0) {
      return;
    }
    if (row.has(VALUE)) {
      put(row, VALUE, month(row), variable);
    }
    boolean given = row.has(VALUE);
    for (Across across : datesAcross) {
      if (row.has(across.column())) {
        given = true;
        put(row, across.column(), across.month(), variable);
      }
    }
    if (!given) {
      row.refuse(VARIABLE, "has no value");
    }
  }

  private void survey(Row row) {
    columns = row.columns();
    variablesAcross.clear();
    datesAcross.clear();
    for (Column<?> column : columns) {
      Optional<Variable> variable = Variable.named(column.name());
      if (variable.isPresent()) {
        headed.add(variable.get());
        variablesAcross.add(new Across(column, 0));
      } else if (ScenarioDates.heading(column.name()).isPresent()) {
        OptionalInt month = dates.ofHeading(column.name());
        if (month.isEmpty()) {
          throw new BadInput(
              Place.of(row.place().file()),
              "the heading %s is no whole month within %s years from the valuation date; if bare numbers are months, set scenario_headings to months"
                  .formatted(Names.quote(column.name()), ScenarioDates.LAST_YEAR));
        }
        datesAcross.add(new Across(column, month.getAsInt()));
      }
    }
  }

  private int number(String name, Row row) {
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    if (numbers.size() >= 40 * MOST_VARIABLES || variables.size() >= MOST_VARIABLES) {
      throw new BadInput(row.place(), "is past the limit of " + MOST_VARIABLES + " variables");
    }
    Variable variable = Variable.named(name).orElse(null);
    if (variable == null) {
      row.warn("the variable " + Names.quote(name) + " is unknown and was not read, here or below");
    } else if (!variables.contains(variable)) {
      variables.add(variable);
    }
    numbers.put(name, variables.indexOf(variable));
    return variables.indexOf(variable);
  }

  /** The row's date, or −1 once it is refused. Several ways to say it must agree. */
  private int month(Row row) {
    int month = row.get(MONTH, -1);
    if (row.has(YEAR)) {
      month = agreed(row, YEAR, ScenarioDates.ofMonths(12 * row.get(YEAR)), month);
    }
    if (row.has(DATE)) {
      month = agreed(row, DATE, dates.ofDate(row.get(DATE)), month);
    }
    if (month < 0 && row.isSound()) {
      row.refuse(YEAR, "is missing: give the year, the month or the date");
    }
    return month;
  }

  private static int agreed(Row row, Column<?> column, OptionalInt own, int other) {
    if (own.isEmpty()) {
      row.refuse(column, "is not a whole number of months from the valuation date on");
    } else if (other >= 0 && other != own.getAsInt()) {
      row.refuse(
          column, "is not month " + other + " from the valuation date, as the row also says");
    }
    return own.orElse(-1);
  }

  private void put(Row row, Column<?> column, int month, int number) {
    Variable variable = variables.get(number);
    double value = (Double) row.get(column);
    if (variable.kind() == Variable.Kind.SPOT) {
      if (value < LOWEST_RATE || value > HIGHEST_RATE) {
        row.refuse(column, "is no plausible spot rate; write 2.5% as 0.025, or with its sign");
      }
      spool.add(month, number, -variable.term() * (continuous ? value : StrictMath.log1p(value)));
    } else if (value <= 0) {
      row.refuse(column, "is not above zero, as a price or an index must be");
    } else if (month == 0
        && variable.kind() == Variable.Kind.DEFLATOR
        && Math.abs(value - 1) > ROUNDING) {
      row.refuse(column, "is not 1, as the deflator must be at year 0");
    } else {
      double log = FastMath.log(value);
      spool.add(month, number, variable.kind() == Variable.Kind.CASH ? -log : log);
    }
  }
}
