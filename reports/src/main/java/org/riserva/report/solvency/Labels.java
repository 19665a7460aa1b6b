package org.riserva.report.solvency;

import org.riserva.engine.regulation.Mark;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Figures;

/** The report's words for the engine's terms. */
final class Labels {
  private Labels() {}

  static String rules(StandardFormula result) {
    return result.rules() + " rules";
  }

  /** A parameter as a percentage, with the digits that it has. */
  static String percent(double fraction) {
    return Figures.plain(Math.rint(fraction * 1e10) / 1e8) + "%";
  }

  static String of(Mark mark) {
    return switch (mark) {
      case CHECKED -> "Checked";
      case SECOND_HAND -> "Second-hand";
      case UNVERIFIED -> "Unverified";
    };
  }

  static String of(LineOfBusiness line) {
    return switch (line) {
      case WITH_PROFIT -> "With profit";
      case UNIT_LINKED -> "Linked";
      case OTHER -> "Other life";
      case HEALTH -> "Health, like life";
      case HEALTH_NON_LIFE -> "Health, like non-life";
      case NON_LIFE -> "Non-life";
    };
  }

  static String of(Risk risk) {
    return switch (risk) {
      case MORTALITY -> "Mortality";
      case LONGEVITY -> "Longevity";
      case DISABILITY -> "Disability";
      case EXPENSE -> "Expense";
      case REVISION -> "Revision";
      case LAPSE_UP -> "Lapse up";
      case LAPSE_DOWN -> "Lapse down";
      case LAPSE_MASS -> "Mass lapse";
      case CATASTROPHE -> "Catastrophe";
      case INTEREST_UP -> "Interest up";
      case INTEREST_DOWN -> "Interest down";
      case EQUITY_TYPE1 -> "Equity type 1";
      case EQUITY_TYPE2 -> "Equity type 2";
      case INFRASTRUCTURE -> "Infrastructure";
      case INFRASTRUCTURE_CORPORATE -> "Infrastructure corporate";
      case PROPERTY -> "Property";
      case SPREAD -> "Spread";
      case SECURITISATION -> "Spread of securitisations";
      case CONCENTRATION -> "Concentration";
      case CURRENCY_UP -> "Currency up";
      case CURRENCY_DOWN -> "Currency down";
    };
  }
}
