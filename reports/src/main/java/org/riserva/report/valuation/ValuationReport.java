package org.riserva.report.valuation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.run.Results;
import org.riserva.report.analysis.AnalysisSections;
import org.riserva.report.calibration.CalibrationSection;
import org.riserva.report.document.Document;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.solvency.SolvencySections;
import org.riserva.report.valuation.AssumptionsSection.NamedTerms;

/** Puts a close's sections in order: the summary, the results, their basis, and the audit trail. */
public final class ValuationReport {
  private ValuationReport() {}

  /**
   * The report of a run.
   *
   * @param current the same results as they were written
   * @param previous those of the period before
   * @param filing the section on it, if the run has one
   */
  public static Document of(
      Results results,
      Provenance provenance,
      KeyFigures current,
      @Nullable KeyFigures previous,
      List<Section> filing) {
    List<Section> sections = new ArrayList<>();
    sections.add(ReserveSections.reserves(results));
    sections.add(ReserveSections.options(results));
    sections.add(ReserveSections.valueInForce(results));
    sections.addAll(BookFundSection.of(results));
    sections.add(CapitalSections.internalModel(results));
    sections.add(CapitalSections.solvency1(results));
    sections.addAll(SolvencySections.of(results));
    sections.addAll(filing);
    sections.addAll(AnalysisSections.of(results.analyses()));
    sections.add(SimulationSection.of(results));
    sections.add(AssumptionsSection.of(results.assumptions(), terms(results)));
    sections.add(MortalitySection.of(results.lifeExpectancies()));
    if (results.calibration() != null) {
      sections.add(CalibrationSection.of(results.calibration()));
    }
    sections.add(MethodSections.methods(results));
    sections.add(MethodSections.limitations(results));
    sections.addAll(SolvencySections.annexes(results));
    sections.add(AuditSections.reconciliation(results, provenance));
    sections.add(AuditSections.audit(results, provenance));
    sections.add(0, SummarySection.of(results, provenance, current, previous, sections));
    return new Document(
        "Valuation report",
        results.entity(),
        results.valuationDate().toString(),
        results.currency(),
        Scale.suiting(results.reserves().traditional()),
        provenance.mark(),
        sections);
  }

  private static List<NamedTerms> terms(Results results) {
    return results.tariffs().stream()
        .map(tariff -> new NamedTerms(tariff.tariff(), tariff.terms()))
        .toList();
  }
}
