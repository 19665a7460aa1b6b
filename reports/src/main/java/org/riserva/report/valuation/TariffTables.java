package org.riserva.report.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.run.TariffTerms;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;
import org.riserva.report.valuation.AssumptionsSection.NamedTerms;

/** Each tariff's financial terms, its experience, and what is unusual about it. */
final class TariffTables {
  private TariffTables() {}

  static List<Table> of(List<NamedTerms> tariffs) {
    Table.Builder financial =
        Table.builder(
            "Financial terms",
            "Tariff",
            "Product",
            "Premium",
            "Fund",
            "Technical rate",
            "Minimum rate",
            "Participation",
            "Retained rate",
            "Fee");
    Table.Builder experience =
        Table.builder(
            "Mortality, surrenders and expenses",
            "Tariff",
            "First-order table",
            "Second-order table",
            "Age basis",
            "Scale",
            "Surrender rate",
            "Surrender discount",
            "Expense");
    Table.Builder further = Table.builder("Further terms", "Tariff", "Terms");
    for (NamedTerms tariff : tariffs) {
      financial.add(Row.tariff(tariff.name(), financial(tariff.terms())));
      experience.add(Row.tariff(tariff.name(), experience(tariff.terms())));
      List<String> terms = further(tariff.terms());
      if (!terms.isEmpty()) {
        further.add(
            Row.tariff(tariff.name(), Cell.text(Words.capitalised(String.join("; ", terms)))));
      }
    }
    return List.of(financial.build(), experience.build(), further.build()).stream()
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private static Cell[] financial(TariffTerms terms) {
    Participation share = terms.participation();
    return new Cell[] {
      Cell.text(Words.of(terms.product())),
      Cell.text(Words.of(terms.premium())),
      terms.fund() == null ? Cell.EMPTY : Cell.text(terms.fund()),
      rate(terms.technicalRate()),
      share == null && !terms.product().linked() ? Cell.EMPTY : rate(terms.minimumRate()),
      rate(share == null ? null : share.rate()),
      rate(share == null ? null : share.retainedRate()),
      rate(terms.managementFee() == 0 ? null : terms.managementFee())
    };
  }

  private static Cell[] experience(TariffTerms terms) {
    List<Double> surrenders = terms.surrender().rates();
    return new Cell[] {
      Cell.text(terms.firstOrderTable()),
      Cell.text(terms.secondOrderTable()),
      Cell.text(Words.of(terms.ageBasis())),
      rate(terms.secondOrderScale()),
      surrenders.size() > 1 ? Cell.text("by year") : rate(terms.surrender().rate(1)),
      rate(terms.surrender().discount()),
      Cell.number(terms.annualExpense(), 2)
    };
  }

  /** Two decimals, or as many as the rate was given with, up to four. */
  private static Cell rate(@Nullable Double value) {
    if (value == null) {
      return Cell.EMPTY;
    }
    String digits = Figures.plain(value * 100);
    int decimals = digits.contains(".") ? digits.length() - digits.indexOf('.') - 1 : 0;
    return Cell.percent(value, Math.max(2, Math.min(4, decimals)));
  }

  private static List<String> further(TariffTerms terms) {
    Features features = terms.features();
    List<String> found = new ArrayList<>();
    if (terms.suppliedFactors()) {
      found.add("valuation factors are supplied by the bundle, in place of simulated ones");
    }
    if (terms.surrender().rates().size() > 1) {
      found.add(
          terms.surrender().rates().stream()
              .map(TariffTables::percent)
              .collect(Collectors.joining(", ", "surrender rates by policy year ", " thereafter")));
    }
    if (features.frequency() > 1) {
      found.add(features.frequency() + " payments a year");
    }
    if (features.exactRule()) {
      found.add("exact readjustment rule");
    }
    if (features.renewalRate() != null) {
      found.add("premiums renewed at " + percent(features.renewalRate()) + " a year");
    }
    if (features.inflationLinked()) {
      found.add("linked to consumer prices");
    }
    if (features.annualGuarantee()) {
      found.add("minimum rate earned in every year");
    }
    if (features.index() != null) {
      found.add("index link: " + Words.of(features.index()).toLowerCase(Locale.ROOT));
    }
    if (features.issuerSpread() != 0) {
      found.add("issuer's spread " + percent(features.issuerSpread()));
    }
    if (features.conversionRate() != 0) {
      found.add("guaranteed annuity conversion at " + percent(features.conversionRate()));
    }
    if (features.riskLoading() != 0) {
      found.add("Wang loading of survival " + Figures.plain(features.riskLoading()));
    }
    return found;
  }

  private static String percent(double rate) {
    return Figures.plain(rate * 100) + "%";
  }
}
