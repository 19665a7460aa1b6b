package org.riserva.engine.template;

import static org.riserva.engine.scr.LineOfBusiness.HEALTH;
import static org.riserva.engine.scr.LineOfBusiness.OTHER;
import static org.riserva.engine.scr.LineOfBusiness.UNIT_LINKED;
import static org.riserva.engine.scr.LineOfBusiness.WITH_PROFIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.LineValue;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.Provisions.Line;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.Template.Kind;

/**
 * S.12.01, for direct business: one table for life, and one for any health that is pursued like it.
 */
final class ProvisionsTemplate {
  private static final String CODE = "S.12.01";

  private final Provisions provisions;
  private final List<LineOfBusiness> lines;
  private final Template.Builder table;

  private ProvisionsTemplate(
      Provisions provisions, List<LineOfBusiness> lines, Template.Builder table) {
    this.provisions = provisions;
    this.lines = lines;
    this.table = table;
  }

  static List<Template> of(StandardFormula result, Beyond beyond) {
    Provisions provisions = result.provisions();
    List<Template> tables = new ArrayList<>();
    Template.Builder life =
        Template.builder(
            CODE,
            "Life technical provisions",
            "C0020 With profit",
            "C0030 Linked",
            "C0040 Linked, no options",
            "C0050 Linked, options",
            "C0060 Other",
            "C0070 Other, no options",
            "C0080 Other, options",
            "C0150 Total");
    tables.add(
        new ProvisionsTemplate(provisions, List.of(WITH_PROFIT, UNIT_LINKED, OTHER), life)
            .build(result, beyond));
    if (provisions.lines().stream().anyMatch(line -> line.value().line() == HEALTH)) {
      Template.Builder health =
          Template.builder(
              CODE,
              "Health technical provisions",
              "C0160 Health",
              "C0170 No options",
              "C0180 Options",
              "C0210 Total");
      tables.add(new ProvisionsTemplate(provisions, List.of(HEALTH), health).build(result, beyond));
    }
    return tables;
  }

  private Template build(StandardFormula result, Beyond beyond) {
    ToDoubleFunction<Line> best = line -> line.value().bestEstimate();
    ToDoubleFunction<Line> options = line -> line.value().withOptions();
    split("R0030 Gross best estimate", best, options);
    spread("R0040 Recoverables before default", Line::recoverablesBeforeDefault);
    spread("R0050 .From reinsurers", Line::recoverablesBeforeDefault);
    spread("R0080 Recoverables", Line::recoverables);
    split(
        "R0090 Net best estimate",
        line -> line.value().bestEstimate() - line.recoverables(),
        line -> line.value().withOptions() - shareOfOptions(line) * line.recoverables());
    whole(Kind.AMOUNT, "R0100 Risk margin", Line::riskMargin);
    if (provisions.sum(line -> line.parts().transitional()) != 0) {
      spread("R0120 Transitional on the best estimate", line -> 0 - line.parts().offBestEstimate());
      whole(
          Kind.AMOUNT,
          "R0130 Transitional on the risk margin",
          line -> 0 - line.parts().offRiskMargin());
    }
    whole(Kind.TOTAL, "R0200 Technical provisions", Line::total);
    whole(Kind.AMOUNT, "R0210 Net of recoverables", line -> line.total() - line.recoverables());
    // A supplied provision does not say how much of it can be surrendered.
    if (!beyond.products().isEmpty()
        && provisions.supplied().stream().noneMatch(given -> lines.contains(given.line()))) {
      whole(
          Kind.AMOUNT,
          "R0220 Best estimate that can be surrendered",
          line -> surrenderable(beyond.products(), line));
    }
    payments();
    whole(Kind.AMOUNT, "R0300 Surrender value", line -> line.value().surrenderValue());
    whole(
        Kind.AMOUNT,
        "R0330 Subject to the adjustment",
        result.curve().volatilityAdjustment() != 0 ? best : line -> 0);
    Provisions unadjusted = beyond.unadjusted();
    if (unadjusted != null) {
      whole(
          Kind.AMOUNT,
          "R0340 Without it, and any transitional",
          line -> unadjusted.of(line.value().line(), Line::total));
    }
    whole(
        Kind.AMOUNT,
        "R0370 Expected profit in future premiums",
        line -> line.parts().expectedProfit());
    return table.build();
  }

  private static double surrenderable(List<ProductValue> products, Line line) {
    return products.stream()
        .filter(product -> product.line() == line.value().line())
        .mapToDouble(ProductValue::surrenderableEstimate)
        .reduce(0, Double::sum);
  }

  /** Only the benefits of with-profit business are shown in their two parts. */
  private void payments() {
    ToDoubleFunction<Line> benefits = line -> line.value().benefits();
    List<@Nullable Double> figures = figures(benefits, null);
    boolean life = lines.contains(WITH_PROFIT);
    if (life) {
      figures.set(0, null);
    }
    add(Kind.AMOUNT, "R0230 Future benefits", figures);
    if (life) {
      double discretionary = provisions.of(WITH_PROFIT, line -> line.value().discretionary());
      double guaranteed = provisions.of(WITH_PROFIT, benefits) - discretionary;
      table.row("R0240 .Guaranteed", guaranteed, null, null, null, null, null, null, guaranteed);
      table.row(
          "R0250 .Discretionary", discretionary, null, null, null, null, null, null, discretionary);
    }
    whole(Kind.AMOUNT, "R0260 Future expenses", line -> line.value().expenses());
    whole(Kind.AMOUNT, "R0270 Future premiums", line -> line.value().premiums());
  }

  private void whole(Kind kind, String heading, ToDoubleFunction<Line> figure) {
    add(kind, heading, figures(figure, null));
  }

  private void split(String heading, ToDoubleFunction<Line> all, ToDoubleFunction<Line> options) {
    add(Kind.AMOUNT, heading, figures(all, options));
  }

  /**
   * A figure that is known only for a whole line goes into its two columns by their best estimates.
   */
  private void spread(String heading, ToDoubleFunction<Line> all) {
    split(heading, all, line -> shareOfOptions(line) * all.applyAsDouble(line));
  }

  private static double shareOfOptions(Line line) {
    LineValue value = line.value();
    double with = Math.abs(value.withOptions());
    return with == 0 ? 0 : with / (with + Math.abs(value.bestEstimate() - value.withOptions()));
  }

  /** Each line but that with profit has a column for the whole, and two for its parts. */
  private List<@Nullable Double> figures(
      ToDoubleFunction<Line> all, @Nullable ToDoubleFunction<Line> options) {
    List<@Nullable Double> figures = new ArrayList<>();
    double total = 0;
    for (LineOfBusiness line : lines) {
      double whole = provisions.of(line, all);
      total += whole;
      if (line == WITH_PROFIT) {
        figures.add(whole);
      } else if (options == null) {
        figures.addAll(Arrays.asList(whole, null, null));
      } else {
        double with = provisions.of(line, options);
        figures.addAll(Arrays.asList(null, whole - with, with));
      }
    }
    figures.add(total);
    return figures;
  }

  private void add(Kind kind, String heading, List<@Nullable Double> figures) {
    table.add(kind, heading, figures.toArray(new Double[0]));
  }
}
