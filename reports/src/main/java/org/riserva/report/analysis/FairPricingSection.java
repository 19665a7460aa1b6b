package org.riserva.report.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.fairprice.FairPremiums;
import org.riserva.engine.fairprice.FairPricing;
import org.riserva.engine.fairprice.FairPricing.Specimen;
import org.riserva.engine.fairprice.FairPricing.TariffFairness;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** Each participating tariff against Bacinello's fair contract. */
final class FairPricingSection {
  private FairPricingSection() {}

  static Section of(FairPricing pricing) {
    Section.Builder section =
        Section.builder("fair-pricing", "Fair pricing")
            .paragraph(
                "A participation is fair when what it credits in a year is worth exactly what the fund earns (Bacinello 2001). The closed form holds the fund's volatility and today's one-year rate, "
                    + Figures.percent(pricing.marketRate(), 2)
                    + " continuously compounded, constant for ever. The reserves use the whole curve instead, so a tariff above its fair participation can still have a positive value in force.");
    Table.Builder shares =
        Table.builder(
            "Fair and actual participation",
            "Tariff",
            "Minimum rate",
            "Fund volatility",
            "Actual",
            "Fair",
            "Put per unit",
            "Cost of puts");
    for (TariffFairness tariff : pricing.tariffs()) {
      shares.add(
          Row.tariff(
              tariff.tariff(),
              Cell.percent(tariff.minimumRate(), 2),
              Cell.percent(tariff.volatility(), 2),
              Cell.percent(tariff.participation(), 2),
              Cell.percent(tariff.fairParticipation(), 2),
              Cell.percent(tariff.hedgePut(), 3),
              Cell.amount(tariff.hedgeCost())));
    }
    section
        .add(shares.build())
        .note(
            "The puts hedge one year's guarantee: they are struck at the minimum rate and cover the tariff's traditional reserve.");
    for (TariffFairness tariff : pricing.tariffs()) {
      for (NotComputed missing : tariff.notComputed()) {
        if (!missing.figure().equals("specimen")) {
          section.note(tariff.tariff() + " has no fair participation: " + missing.reason() + ".");
        }
      }
    }
    premiums(pricing.tariffs(), section);
    return section.build();
  }

  private static void premiums(List<TariffFairness> tariffs, Section.Builder section) {
    Table.Builder table =
        Table.builder(
            "Premiums of a new endowment",
            "Tariff and premium",
            "Tariff premium",
            "Fair premium",
            "Value of all puts");
    Map<String, List<String>> without = new LinkedHashMap<>();
    for (TariffFairness tariff : tariffs) {
      Specimen specimen = tariff.specimen();
      if (specimen != null) {
        table.group(
            "%s: %s aged %s, %s years, sum insured %s"
                .formatted(
                    tariff.tariff(),
                    specimen.sex() == Sex.MALE ? "man" : "woman",
                    specimen.age(),
                    specimen.term(),
                    Figures.number(specimen.sumInsured(), 0)));
        table
            .add(row("Single", specimen.premiums().single()))
            .add(row("First yearly", specimen.premiums().periodic()));
      }
      tariff.notComputed().stream()
          .filter(missing -> missing.figure().equals("specimen"))
          .forEach(
              missing ->
                  without
                      .computeIfAbsent(missing.reason(), reason -> new ArrayList<>())
                      .add(tariff.tariff()));
    }
    if (!table.build().rows().isEmpty()) {
      section.add(table.build());
    }
    without.forEach(
        (reason, names) ->
            section.note(
                "No premiums for "
                    + String.join(", ", names)
                    + ": "
                    + reason
                    + ". A profit test gives the fair premium of any policy."));
  }

  private static Row row(String label, FairPremiums.Premium premium) {
    return Row.of(
            label,
            Cell.number(premium.tariff(), 2),
            Cell.number(premium.fair(), 2),
            Cell.number(premium.hedgeValue(), 2))
        .indented(1);
  }
}
