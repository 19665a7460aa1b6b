package org.riserva.report.valuation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** How the figures were made, and what they leave out. */
final class MethodSections {
  private MethodSections() {}

  static Section methods(Results results) {
    return Section.builder("methods", "Methods")
        .paragraph(
            "Policies are valued by the market-consistent method of De Felice and Moriconi (2002,"
                + " 2004), with risk capitals as in Johansson (2008). Each payment is the product of"
                + " its probability, today's amount and a valuation factor, which is the market price"
                + " of its readjustment and its delay. Every policy is valued; none is grouped into"
                + " a model point.")
        .bullet(
            "Timing. An anniversary counts as the last day of its month, and whatever fell due up"
                + " to the valuation date is settled. Under a tariff's monthly timing, each month"
                + " opens with its expenses, has deaths and then surrenders, which are paid at its end"
                + " or its start, and closes with any readjustment, annuity, maturity and premium."
                + " Under anniversary timing, a policy year's deaths and then its surrenders are paid"
                + " at its end, and the running year counts for the months that are left of it. The"
                + " traditional reserve always takes anniversary timing.")
        .bullet(
            "Mortality. Policy year k takes the death rate at the age at issue plus k − 1. Nobody"
                + " survives a table's last age. Two lives are independent of each other, and"
                + " mortality is independent of the market.")
        .bullet(
            "Leaving. The right to surrender is a term of the contract. A surrender pays the value"
                + " of the paid-up sum, the reserve or the units, or nothing, less the tariff's"
                + " discount and charge. An annuity cannot be surrendered once it is in payment. A"
                + " policy that stops its premiums stays in force with a reduced sum or its units,"
                + " but term cover lapses. The parts of one policy leave together.")
        .bullet(
            "Expenses. Amounts per policy and per claim grow with the expense inflation. Commission"
                + " and the other expenses are shares of the gross premium or of the reserve. All of"
                + " them count in the best estimate, and none in the other reserves.")
        .bullet(
            "Readjustment. Each year a participating policy is credited with its share of the"
                + " fund's return, or the minimum rate if that is higher. With i the technical rate,"
                + " benefits grow by (credited − i) / (1 + i). Under constant premiums only the"
                + " paid-up part grows.")
        .bullet(
            "Funds at book value. Each is projected year by year from its assets and the pooled payments of its policies, and again under every shock. An anniversary credits the return certified before its year began. Each policy is then valued on the returns that result.")
        .bullet(
            "Unit-linked policies. Units follow their fund, less the fees and any risk charge, and"
                + " the allocated share of each premium buys more. Death and maturity pay the larger"
                + " of the units and any guaranteed amount.")
        .bullet(
            "Market. "
                + MarketWords.model(results.assumptions())
                + " A fund holds equity and one"
                + " zero-coupon bond, rebalanced monthly.")
        .bullet(
            "Simulation. "
                + MarketWords.steps(results.assumptions())
                + " A payment"
                + " that does not depend on the market is discounted on the curve, with no"
                + " simulation.")
        .bullet(
            "Standard formula. The best estimate is the third-order office reserve with expenses"
                + " and commission."
                + " The charges follow Delegated Regulation (EU) 2015/35, under the rules in force at"
                + " the valuation date, with the other rule set as a parallel run.")
        .build();
  }

  static Section limitations(Results results) {
    Section.Builder section =
        Section.builder("limitations", "Limitations")
            .bullet(
                "The figures rest on the bundle. It is checked for consistency and plausibility,"
                    + " but not against the insurer's books, beyond any control totals.")
            .bullet("The internal model has not been approved by a supervisor.")
            .bullet(
                "Surrenders respond to the market only in tariffs with dynamic surrenders, and paid-up rates never do. Management actions are modelled only in funds at book value, which take no new business.")
            .bullet(MarketWords.limitation(results.assumptions()))
            .bullet("Reserves are gross of reinsurance, and all policies are in one currency.")
            .bullet("This report is not a filing: no XBRL is produced.");
    if (results.tariffs().stream().anyMatch(tariff -> tariff.terms().suppliedFactors())) {
      section.bullet(
          "Some tariffs take their valuation factors from the bundle. The standard error does not"
              + " cover any error in those factors.");
    }
    if (!results.notComputed().isEmpty()) {
      Map<String, String> byReason = new LinkedHashMap<>();
      for (NotComputed gap : results.notComputed()) {
        byReason.merge(gap.reason(), gap.figure(), (first, next) -> first + ", " + next);
      }
      Table.Builder table =
          Table.builder("Figures that were not computed", "Reason", "Keys in results.json");
      byReason.forEach(
          (reason, figures) -> table.row(Words.capitalised(reason), Cell.text(figures)));
      section.add(table.build());
    }
    return section.build();
  }
}
