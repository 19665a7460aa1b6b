package org.riserva.engine.template;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.solvency.Coverage;
import org.riserva.engine.solvency.Requirement;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.taxonomy.EntryPoint;
import org.riserva.engine.template.taxonomy.Taxonomy;
import org.riserva.engine.valuation.NotComputed;

/**
 * The reporting templates of one close, with the codes of the annual submission in the taxonomy of
 * its date.
 *
 * @param checks every cross-check whose templates were filled
 * @param notComputed the templates that lack an input, by their code
 * @param products the figures of S.14.01, which the results of engine 0.1.0 lack
 */
public record Templates(
    List<Template> tables,
    List<Check> checks,
    List<NotComputed> notComputed,
    List<ProductValue> products) {

  public Templates {
    tables = List.copyOf(tables);
    checks = List.copyOf(checks);
    notComputed = List.copyOf(notComputed);
    products = products == null ? List.of() : List.copyOf(products);
  }

  public static Templates of(StandardFormula result, LocalDate date, Beyond beyond) {
    Taxonomy taxonomy = Taxonomy.nearest(date);
    EntryPoint annual = taxonomy.module(true, false);
    List<Template> tables = new ArrayList<>();
    List<NotComputed> missing = new ArrayList<>();
    Coverage coverage = result.coverage();
    Requirement requirement = result.requirement();
    if (coverage != null) {
      tables.add(BalanceSheetTemplate.of(coverage.balanceSheet(), result.provisions()));
    } else {
      missing.add(lacking("S.02.01", result, "coverage"));
    }
    tables.addAll(ProvisionsTemplate.of(result, beyond));
    tables.addAll(CashFlowTemplate.of(result.provisions()));
    Beyond.Steps measures = beyond.measures();
    if (measures != null) {
      tables.addAll(MeasuresTemplates.impact(measures));
    }
    if (result.provisions().sum(line -> line.parts().transitional()) != 0) {
      tables.add(MeasuresTemplates.transitional(result.provisions(), date));
    }
    if (coverage != null
        && coverage.eligibleForScr() != null
        && coverage.eligibleForMcr() != null) {
      tables.addAll(
          OwnFundsTemplate.of(
              result, coverage, coverage.eligibleForScr(), coverage.eligibleForMcr()));
    } else {
      missing.add(lacking("S.23.01", result, "mcrRatio"));
    }
    if (requirement != null
        && requirement.operational() != null
        && requirement.absorptionByTax() != null) {
      tables.addAll(
          RequirementTemplates.scr(
              result, requirement, requirement.operational(), requirement.absorptionByTax()));
      if (coverage != null) {
        tables.add(RequirementTemplates.deferredTax(coverage.balanceSheet()));
      }
    } else {
      missing.add(lacking("S.25.01", result, "scr"));
    }
    if (result.market() != null) {
      tables.add(ModuleTemplates.market(result, result.market()));
    } else {
      missing.add(lacking("S.26.01", result, "market"));
    }
    if (requirement != null) {
      tables.add(
          RequirementTemplates.counterparty(requirement, annual.form("S.26.02").orElseThrow()));
    }
    tables.add(ModuleTemplates.life(result));
    if (requirement != null && requirement.operational() != null) {
      tables.add(RequirementTemplates.operational(requirement.operational(), result.provisions()));
    }
    if (result.minimumCapital() != null) {
      tables.addAll(RequirementTemplates.mcr(result, result.minimumCapital()));
    } else {
      missing.add(lacking("S.28.01", result, "mcr"));
    }

    List<Template> inForce =
        tables.stream()
            .flatMap(table -> annual.form(table.code()).map(table::within).stream())
            .filter(table -> !table.rows().isEmpty())
            .toList();
    return new Templates(inForce, CrossChecks.run(inForce, taxonomy), missing, beyond.products());
  }

  private static NotComputed lacking(String code, StandardFormula result, String figure) {
    return new NotComputed(code, result.whyNot(figure));
  }
}
