package org.riserva.report.solvency;

import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.revaluation.InvestmentSummary;
import org.riserva.engine.revaluation.SolvencyResults;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.taxonomy.Taxonomy;
import org.riserva.report.document.Section;

/** The sections on Solvency II. */
public final class SolvencySections {
  private SolvencySections() {}

  /** Those that explain the figures, in reading order. */
  public static List<Section> of(Results results) {
    StandardFormula inForce = results.standardFormula();
    StandardFormula parallel = results.parallelRun();
    SolvencyResults all = new SolvencyResults(inForce, parallel, results.solvency2());
    StandardFormula old = under(Regime.RULES_2016, results);
    StandardFormula reviewed = under(Regime.RULES_2027, results);
    List<Section> sections =
        new ArrayList<>(
            List.of(RegimesSection.of(results, old, reviewed), ProvisionsSection.of(all)));
    ReinsuranceSection.of(inForce).ifPresent(sections::add);
    TransitionalSection.of(results).ifPresent(sections::add);
    sections.addAll(
        List.of(
            ScrSection.of(inForce, parallel),
            ChargesSection.of(inForce, parallel),
            OwnFundsSection.of(inForce, parallel),
            BridgeSection.of(old, reviewed, results.solvency2().bridge(), results.currency()),
            CurveSection.of(all)));
    InvestmentSummary investments = results.solvency2().investments();
    if (investments != null) {
      sections.add(InvestmentsSection.of(investments));
    }
    return sections;
  }

  /** The long ones for look-up, which belong near the end: the templates and the parameters. */
  public static List<Section> annexes(Results results) {
    return List.of(
        TemplatesSection.of(
            results.solvency2().templates(),
            Labels.rules(results.standardFormula()),
            Taxonomy.nearest(results.valuationDate())),
        RulesSection.of(under(Regime.RULES_2016, results), under(Regime.RULES_2027, results)));
  }

  private static StandardFormula under(Regime regime, Results results) {
    return results.standardFormula().rules().equals(regime.label())
        ? results.standardFormula()
        : results.parallelRun();
  }
}
