package org.riserva.bundle.solvency;

import java.nio.file.Path;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.StandardFormula;

/**
 * The {@link ClosedFormInsurer} with death cover alone: 100 policies of a million, with three years
 * and two premiums of 12,000 to come. One in a hundred dies each year, and the curve is flat at 3%.
 */
final class TermCover {
  static final double SUM = 100 * 1e6;
  static final double PREMIUM = 100 * 12_000;
  static final double Q = 0.01;
  static final double V = 1 / 1.03;

  private TermCover() {}

  /** Takes further headings and cells of the tariff, each with a comma before it. */
  static ClosedFormInsurer insurer(Path folder, String headings, String cells) {
    return new ClosedFormInsurer(folder)
        .complete()
        .adding("settings", "expense_inflation,0")
        .replacing("settings", "expenses,40000", "expenses,0")
        .with(
            "mortality/FLAT",
            "age,qx_male,qx_female\n40,0.01,0.01\n41,0.01,0.01\n42,0.01,0.01\n43,0.01,0.01\n44,1,1\n")
        .with(
            "tariffs",
            "tariff,product,premium,technical_rate,first_order_table,second_order_table"
                + headings
                + "\nCOVER,term,constant,0,FLAT,FLAT"
                + cells
                + "\n")
        .with(
            "policies",
            """
            policy,tariff,sex,birth_date,issue_date,term,sum_insured,net_premium,gross_premium,count
            1,COVER,F,1985-06-15,2025-12-31,4,1000000,10000,12000,100
            """)
        .with("assets", "asset,type,issuer,market_value,credit_step\nBANK,cash,Bank,20000000,2\n");
  }

  static ClosedFormInsurer insurer(Path folder) {
    return insurer(folder, "", "");
  }

  /** Of the claims, at one death rate in the first year and another later. */
  static double claims(double first, double later) {
    return SUM * (first * V + (1 - first) * later * V * V * (1 + (1 - later) * V));
  }

  static double premiums(double first, double later) {
    return PREMIUM * (1 - first) * V * (1 + (1 - later) * V);
  }

  static double bestEstimate(double first, double later) {
    return claims(first, later) - premiums(first, later);
  }

  static Scenario scenario(StandardFormula result, Risk risk) {
    return result.scenarios().stream().filter(one -> one.risk() == risk).findFirst().orElseThrow();
  }
}
