package org.riserva.engine.template;

import static org.riserva.engine.scr.LineOfBusiness.OTHER;
import static org.riserva.engine.scr.LineOfBusiness.UNIT_LINKED;
import static org.riserva.engine.scr.LineOfBusiness.WITH_PROFIT;

import java.util.function.ToDoubleFunction;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.LineValue;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.Provisions.Line;
import org.riserva.engine.solvency.StandardFormula;

/** S.12.01, for direct life business. */
final class ProvisionsTemplate {
  private final Provisions provisions;
  private final Template.Builder table =
      Template.builder(
          "S.12.01",
          "Life technical provisions",
          "C0020 With profit",
          "C0030 Linked",
          "C0040 Linked, no options",
          "C0050 Linked, options",
          "C0060 Other",
          "C0070 Other, no options",
          "C0080 Other, options",
          "C0150 Total");

  private ProvisionsTemplate(Provisions provisions) {
    this.provisions = provisions;
  }

  static Template of(StandardFormula result) {
    return new ProvisionsTemplate(result.provisions())
        .build(result.curve().volatilityAdjustment() != 0);
  }

  private Template build(boolean adjusted) {
    ToDoubleFunction<Line> best = line -> line.value().bestEstimate();
    ToDoubleFunction<Line> options = line -> line.value().withOptions();
    ToDoubleFunction<Line> benefits = line -> line.value().benefits();
    ToDoubleFunction<Line> total = line -> line.value().bestEstimate() + line.riskMargin();
    split("R0030 Gross best estimate", best, options);
    split("R0080 Recoverables", Line::recoverables, ProvisionsTemplate::recoverablesOnOptions);
    split(
        "R0090 Net best estimate",
        line -> line.value().bestEstimate() - line.recoverables(),
        line -> line.value().withOptions() - recoverablesOnOptions(line));
    whole(Template.Kind.AMOUNT, "R0100 Risk margin", Line::riskMargin);
    whole(Template.Kind.TOTAL, "R0200 Technical provisions", total);
    whole(
        Template.Kind.AMOUNT,
        "R0210 Net of recoverables",
        line -> total.applyAsDouble(line) - line.recoverables());
    table
        .row(
            "R0230 Future benefits",
            null,
            provisions.of(UNIT_LINKED, benefits),
            null,
            null,
            provisions.of(OTHER, benefits),
            null,
            null,
            provisions.sum(benefits))
        .row("R0240 .Guaranteed", provisions.of(WITH_PROFIT, benefits) - provisions.discretionary())
        .row("R0250 .Discretionary", provisions.discretionary());
    whole(Template.Kind.AMOUNT, "R0260 Future expenses", line -> line.value().expenses());
    whole(Template.Kind.AMOUNT, "R0270 Future premiums", line -> line.value().premiums());
    whole(Template.Kind.AMOUNT, "R0300 Surrender value", line -> line.value().surrenderValue());
    whole(Template.Kind.AMOUNT, "R0330 Subject to the adjustment", adjusted ? best : line -> 0);
    return table.build();
  }

  private void whole(Template.Kind kind, String heading, ToDoubleFunction<Line> figure) {
    table.add(
        kind,
        heading,
        provisions.of(WITH_PROFIT, figure),
        provisions.of(UNIT_LINKED, figure),
        null,
        null,
        provisions.of(OTHER, figure),
        null,
        null,
        provisions.sum(figure));
  }

  private void split(String heading, ToDoubleFunction<Line> all, ToDoubleFunction<Line> options) {
    table.row(
        heading,
        provisions.of(WITH_PROFIT, all),
        null,
        without(UNIT_LINKED, all, options),
        provisions.of(UNIT_LINKED, options),
        null,
        without(OTHER, all, options),
        provisions.of(OTHER, options),
        provisions.sum(all));
  }

  private double without(
      LineOfBusiness line, ToDoubleFunction<Line> all, ToDoubleFunction<Line> options) {
    return provisions.of(line, all) - provisions.of(line, options);
  }

  /** A line's recoverables are spread over its two columns by the size of their best estimates. */
  private static double recoverablesOnOptions(Line line) {
    LineValue value = line.value();
    double with = Math.abs(value.withOptions());
    double without = Math.abs(value.bestEstimate() - value.withOptions());
    return with == 0 ? 0 : line.recoverables() * with / (with + without);
  }
}
