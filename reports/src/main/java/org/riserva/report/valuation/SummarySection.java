package org.riserva.report.valuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.reserve.Reserves;
import org.riserva.engine.run.InputWarning;
import org.riserva.engine.run.Results;
import org.riserva.engine.run.TariffResults;
import org.riserva.engine.run.TariffTerms;
import org.riserva.report.document.Block;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;
import org.riserva.report.document.Text;
import org.riserva.report.filing.FilingSection;

/**
 * The page for the board: what to worry about, and the key figures beside the previous period's.
 */
final class SummarySection {
  private static final int SHOWN_WARNINGS = 5;
  private static final int SHOWN_TARIFFS = 12;

  private SummarySection() {}

  static Section of(
      Results results,
      Provenance provenance,
      KeyFigures current,
      @Nullable KeyFigures previous,
      List<Section> others) {
    Section.Builder section = Section.builder("summary", "Summary");
    section.paragraph(opening(results, provenance, current));
    List<String> breached = new ArrayList<>();
    for (String requirement : List.of("SCR", "MCR")) {
      Double ratio =
          current.value("/standardFormula/" + requirement.toLowerCase(Locale.ROOT) + "Ratio");
      if (ratio != null && ratio < 1) {
        breached.add("the " + requirement);
      }
    }
    if (!breached.isEmpty()) {
      section.warning("Eligible own funds do not cover " + String.join(" or ", breached) + ".");
    }
    List<String> failed =
        others.stream().filter(SummarySection::hasFailedCheck).map(Section::title).toList();
    if (!failed.isEmpty()) {
      section.warning("Some checks did not hold. See: " + String.join("; ", failed) + ".");
    }
    others.stream()
        .filter(other -> other.id().equals(FilingSection.ID))
        .flatMap(filing -> filing.blocks().stream())
        .filter(block -> block instanceof Text text && text.role() == Text.Role.WARNING)
        .forEach(section::add);

    warnOfTiming(section, results.tariffs());
    BookFundSection.warnings(results).forEach(section::warning);
    warnOfInput(section, results.warnings(), provenance.warnings());
    String obstacle = obstacle(current, previous);
    KeyFigures beside = obstacle == null ? previous : null;
    section.add(current.table(beside));
    String note = beside == null ? String.valueOf(obstacle) : caveats(current, beside);
    if (!results.notComputed().isEmpty()) {
      note += " n/c: not computed, for want of an input that Limitations names.";
    }
    if (provenance.warnings().size() > results.warnings().size()) {
      note += " Data reconciliation has notes on the input.";
    }
    boolean covered = current.value("/standardFormula/scrRatio") != null;
    return section
        .note(note)
        .add(covered ? cover(current, beside) : chart(results.reserves()))
        .build();
  }

  private static void warnOfTiming(Section.Builder section, List<TariffResults> tariffs) {
    List<String> names =
        tariffs.stream()
            .filter(tariff -> tariff.volume().rows() > 0 && deathWaits(tariff.terms()))
            .map(TariffResults::tariff)
            .toList();
    if (names.isEmpty()) {
      return;
    }
    int more = names.size() - SHOWN_TARIFFS;
    section.warning(
        "Anniversary timing is in use on death cover, in "
            + (names.size() == 1 ? "tariff " : "tariffs ")
            + String.join(", ", names.subList(0, Math.min(SHOWN_TARIFFS, names.size())))
            + (more > 0 ? " and " + more + " more that Assumptions lists" : "")
            + ". Claims are valued as if they waited for the next anniversary, which flatters the"
            + " insurer. A tariff's claim_timing changes that.");
  }

  private static boolean deathWaits(TariffTerms terms) {
    TariffTerms.Further further = terms.further();
    return further != null
        && !further.claimTiming().monthly()
        && (terms.product().paysOnDeath() || further.deathCover() != DeathCover.MULTIPLE);
  }

  /** Shows each file's first warning before any file's second, so that none crowds out the rest. */
  private static void warnOfInput(
      Section.Builder section, List<InputWarning> warnings, List<String> lines) {
    if (warnings.isEmpty()) {
      return;
    }
    section.warning(
        "The input drew %s that may change a figure.%s"
            .formatted(
                warnings.size() == 1
                    ? "a warning"
                    : Figures.number(warnings.size(), 0) + " warnings",
                warnings.size() > SHOWN_WARNINGS ? " Data reconciliation lists them all." : ""));
    IntStream.range(0, warnings.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                i -> i > 0 && warnings.get(i).file().equals(warnings.get(i - 1).file())))
        .limit(SHOWN_WARNINGS)
        .forEach(i -> section.bullet(lines.get(i)));
  }

  private static String opening(Results results, Provenance provenance, KeyFigures current) {
    Double ratio = current.value("/standardFormula/scrRatio");
    return "At "
        + Figures.date(results.valuationDate())
        + " the traditional reserve is "
        + Figures.money(results.reserves().traditional(), results.currency())
        + ". At market prices, and with the same mortality, the policies are worth "
        + Figures.money(results.reserves().firstOrder(), results.currency())
        + ". Solvency II figures follow the rules of "
        + provenance.ruleSet()
        + (ratio == null
            ? "."
            : ", under which eligible own funds are " + Figures.percent(ratio, 1) + " of the SCR.");
  }

  private static boolean hasFailedCheck(Section section) {
    for (Block block : section.blocks()) {
      if (block instanceof Table table
          && table.rows().stream()
              .flatMap(row -> row.cells().stream())
              .anyMatch(cell -> cell.kind() == Cell.Kind.FAIL)) {
        return true;
      }
    }
    return false;
  }

  /** Why no previous period can be shown, if none can. */
  private static @Nullable String obstacle(KeyFigures current, @Nullable KeyFigures previous) {
    if (previous == null) {
      return "No previous period was given.";
    }
    if (!previous.text("/currency").equals(current.text("/currency"))) {
      return "The previous period is not shown: its results are in another currency.";
    }
    return previous.date().isAfter(current.date())
        ? "No previous period is shown: the results given for it are of a later date."
        : null;
  }

  private static String caveats(KeyFigures current, KeyFigures previous) {
    String note = "Changes in ratios are in percentage points.";
    if (!previous.text("/entity").equals(current.text("/entity"))) {
      note += " The earlier figures are those of " + previous.text("/entity") + ".";
    }
    String rules = previous.text("/standardFormula/rules");
    if (!rules.equals(current.text("/standardFormula/rules"))) {
      note += " The earlier figures follow the rules of " + rules + ".";
    }
    return note;
  }

  private static Chart cover(KeyFigures current, @Nullable KeyFigures previous) {
    List<Chart.Series> periods = new ArrayList<>();
    for (KeyFigures period : previous == null ? List.of(current) : List.of(current, previous)) {
      List<@Nullable Double> values = new ArrayList<>();
      for (String key : List.of("eligibleOwnFunds", "scr", "mcr")) {
        values.add(period.value("/standardFormula/" + key));
      }
      periods.add(new Chart.Series(Figures.date(period.date()), values));
    }
    return Chart.bars(
        "Own funds against the requirements",
        "Item",
        List.of("Eligible own funds", "SCR", "MCR"),
        periods);
  }

  private static Chart chart(Reserves reserves) {
    return Chart.bars(
        "The reserve on each basis",
        "Basis",
        List.of("Traditional", "First order", "Second order", "Third order", "Third order, office"),
        List.of(
            Chart.Series.of(
                "Reserve",
                reserves.traditional(),
                reserves.firstOrder(),
                reserves.secondOrder(),
                reserves.thirdOrder(),
                reserves.thirdOrderOffice())));
  }
}
