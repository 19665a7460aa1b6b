package org.riserva.report.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.analysis.AnalysisResults;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.report.document.Section;

/** One section for each analysis that was made, and one that lists those that were not. */
public final class AnalysisSections {
  private static final Map<String, String> TITLES =
      Map.of(
          "sensitivities",
          "Duration and delta",
          "assetLiability",
          "Assets and liabilities",
          "runOff",
          "Run-off of the provision",
          "annualProfits",
          "Annual profits",
          "riskAdjusted",
          "Risk-adjusted discounting",
          "valuationRates",
          "Valuation rates",
          "profitTests",
          "Profit tests",
          "surrenderOption",
          "Surrender option");

  private final AnalysisResults results;
  private final List<Section> sections = new ArrayList<>();

  private AnalysisSections(AnalysisResults results) {
    this.results = results;
  }

  public static List<Section> of(AnalysisResults results) {
    AnalysisSections all = new AnalysisSections(results);
    all.add("surrenderOption", results.surrenderOption(), SurrenderSection::write);
    all.add("sensitivities", results.sensitivities(), RiskSections::sensitivities);
    all.add("assetLiability", results.assetLiability(), RiskSections::assetLiability);
    all.add("runOff", results.runOff(), RunOffSection::write);
    all.add("annualProfits", results.annualProfits(), ProfitSections::annualProfits);
    all.add("riskAdjusted", results.riskAdjusted(), ProfitSections::riskAdjusted);
    all.add("valuationRates", results.valuationRates(), NewBusinessSections::valuationRates);
    all.add("profitTests", results.profitTests(), NewBusinessSections::profitTests);
    if (!results.fairPricing().tariffs().isEmpty()) {
      all.sections.add(FairPricingSection.of(results.fairPricing()));
    }
    all.listOthers();
    return all.sections;
  }

  private <T> void add(String key, @Nullable T figures, BiConsumer<T, Section.Builder> write) {
    if (figures == null) {
      return;
    }
    String id = key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    Section.Builder section = Section.builder(id, requireNonNull(TITLES.get(key)));
    write.accept(figures, section);
    for (NotComputed missing : results.notComputed()) {
      if (missing.figure().startsWith(key + ".")) {
        section.notComputed(missing.reason());
      }
    }
    sections.add(section.build());
  }

  private void listOthers() {
    List<NotComputed> absent =
        results.notComputed().stream().filter(one -> TITLES.containsKey(one.figure())).toList();
    if (!absent.isEmpty()) {
      Section.Builder section =
          Section.builder("further-analyses", "Further analyses")
              .paragraph("These optional analyses were not made. No other figure depends on them.");
      absent.forEach(one -> section.bullet(TITLES.get(one.figure()) + ": " + one.reason() + "."));
      sections.add(section.build());
    }
  }
}
