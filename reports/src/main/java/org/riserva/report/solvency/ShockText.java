package org.riserva.report.solvency;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.regulation.Mark;
import org.riserva.engine.regulation.Parameter;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.CurveSummary;
import org.riserva.engine.solvency.EquityHolding;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Figures;

/** Says what a scenario does, and on whose authority, from the parameters that the run used. */
final class ShockText {
  private static final int QUOTED_MATURITY = 10;
  private static final String STOPPING = "Surrender, paid-up and non-renewal rates";

  private final StandardFormula result;
  private final UsedParameters used;

  ShockText(StandardFormula result) {
    this.result = result;
    this.used = new UsedParameters(result);
  }

  String shock(Scenario scenario) {
    return switch (scenario.risk()) {
      case MORTALITY -> "Death rates rise by " + used.percent("life.mortality", "") + ".";
      case LONGEVITY -> "Death rates fall by " + used.percent("life.longevity", "") + ".";
      case DISABILITY, REVISION -> "Supplied as a figure.";
      case EXPENSE ->
          "Expenses and commission rise by "
              + used.percent("life.expense", "level")
              + ", and "
              + used.percent("life.expense", "inflation")
              + " is added to the expense inflation.";
      case LAPSE_UP -> STOPPING + " rise by " + used.percent("life.lapse", "up") + ".";
      case LAPSE_DOWN ->
          STOPPING
              + " fall by "
              + used.percent("life.lapse", "down")
              + ", and by no more than "
              + used.percent("life.lapse", "down_limit")
              + " of the policies a year.";
      case LAPSE_MASS ->
          used.percent("life.lapse", "mass")
              + " of the policies surrender or stop paying at once, whichever is worse."
              + pensions();
      case CATASTROPHE ->
          used.percent("life.catastrophe", "") + " is added to the next twelve months' death rate.";
      case INTEREST_UP, INTEREST_DOWN ->
          scenario.subject() == null
              ? interest(scenario.risk() == Risk.INTEREST_UP)
              : "That currency's curve moves by the same rule.";
      case EQUITY_TYPE1, EQUITY_TYPE2, INFRASTRUCTURE, INFRASTRUCTURE_CORPORATE ->
          equity(scenario.risk());
      case PROPERTY -> "Values fall by " + used.percent("property.shock", "") + ".";
      case SPREAD, SECURITISATION ->
          (scenario.risk() == Risk.SPREAD ? "Bonds and loans" : "Positions")
              + " fall by their credit step and duration"
              + (scenario.assetsBefore() > 0
                  ? ", "
                      + Figures.percent(1 - scenario.assetsAfter() / scenario.assetsBefore(), 2)
                      + " on average."
                  : ".");
      case CONCENTRATION -> "Each name loses a share of its excess over its threshold.";
      case CURRENCY_UP -> "The currency rises by " + currency(scenario) + ".";
      case CURRENCY_DOWN -> "The currency falls by " + currency(scenario) + ".";
    };
  }

  static String article(Risk risk) {
    return "Art. "
        + switch (risk) {
          case MORTALITY -> "137";
          case LONGEVITY -> "138";
          case DISABILITY -> "139";
          case EXPENSE -> "140";
          case REVISION -> "141";
          case LAPSE_UP -> "142(2)";
          case LAPSE_DOWN -> "142(3)";
          case LAPSE_MASS -> "142(6)";
          case CATASTROPHE -> "143";
          case INTEREST_UP -> "166";
          case INTEREST_DOWN -> "167";
          case EQUITY_TYPE1, EQUITY_TYPE2, INFRASTRUCTURE, INFRASTRUCTURE_CORPORATE -> "169";
          case PROPERTY -> "174";
          case SPREAD -> "176, 180";
          case SECURITISATION -> "178";
          case CONCENTRATION -> "182 to 187";
          case CURRENCY_UP, CURRENCY_DOWN -> "188";
        };
  }

  /** The weakest mark among the parameters of a risk, and whether the bundle overrides any. */
  String standing(Risk risk) {
    String family =
        switch (risk) {
          case LAPSE_UP, LAPSE_DOWN, LAPSE_MASS -> "life.lapse";
          case INTEREST_UP -> "interest.up";
          case INTEREST_DOWN -> "interest.down";
          case EQUITY_TYPE1, EQUITY_TYPE2, INFRASTRUCTURE, INFRASTRUCTURE_CORPORATE -> "equity.";
          case CURRENCY_UP, CURRENCY_DOWN -> "currency.";
          case PROPERTY, SPREAD, SECURITISATION, CONCENTRATION ->
              risk.name().toLowerCase(Locale.ROOT);
          default -> "life." + risk.name().toLowerCase(Locale.ROOT);
        };
    List<Parameter> parameters =
        result.parameters().stream().filter(one -> one.name().startsWith(family)).toList();
    List<Mark> marks = parameters.stream().map(Parameter::mark).distinct().sorted().toList();
    if (marks.isEmpty()) {
      return "";
    }
    String weakest = Labels.of(marks.get(marks.size() - 1));
    boolean overridden =
        parameters.stream().flatMap(one -> one.values().stream()).anyMatch(v -> v.reason() != null);
    return weakest + (marks.size() > 1 ? " in part" : "") + (overridden ? "; overridden" : "");
  }

  /** The results of engine 0.1.0 have one rate for all. */
  private String pensions() {
    return used.values("life.lapse").stream()
        .filter(value -> value.key().equals("group_pension"))
        .findFirst()
        .map(
            value ->
                " Of group pension business "
                    + Labels.percent(value.value())
                    + " do. Overhead stays.")
        .orElse("");
  }

  private String interest(boolean up) {
    CurveSummary.Point point =
        result.curve().points().stream()
            .filter(one -> one.maturity() == QUOTED_MATURITY)
            .findFirst()
            .orElseThrow();
    return "The curve moves; the ten-year rate goes from "
        + Figures.percent(point.basic(), 2)
        + " to "
        + Figures.percent(up ? point.up() : point.down(), 2)
        + ".";
  }

  private String equity(Risk risk) {
    String falls =
        result.equities().stream()
            .filter(holding -> holding.risk() == risk)
            .map(ShockText::fall)
            .collect(Collectors.joining(", "));
    return falls.isEmpty()
        ? "Values move as supplied, or with the equity share of a fund that lists no assets."
        : "Values fall by " + falls + ".";
  }

  private static String fall(EquityHolding holding) {
    Treatment treatment = holding.treatment();
    return Labels.percent(holding.fall())
        + (treatment == Treatment.ORDINARY
            ? " with the symmetric adjustment"
            : treatment == Treatment.STRATEGIC ? " if strategic" : " if long-term");
  }

  private String currency(Scenario scenario) {
    String code = String.valueOf(scenario.subject());
    boolean own =
        used.values("currency.shock").stream().anyMatch(value -> value.key().equals(code));
    return used.percent("currency.shock", own ? code : "any");
  }
}
