package org.riserva.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.risk.AssetLiability;
import org.riserva.engine.risk.AssetLiability.Loss;
import org.riserva.engine.risk.AssetLiability.ValueAtRisk;
import org.riserva.engine.risk.Exposure;
import org.riserva.engine.risk.Sensitivities;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The durations and deltas, and the asset-liability table with its values at risk. */
final class RiskSections {
  private RiskSections() {}

  static void sensitivities(Sensitivities figures, Section.Builder section) {
    section.paragraph(
        "How the parts of the first-order reserve move with the market. The rate sensitivity is the relative fall in price per unit rise of the short rate. The stochastic duration is the maturity, in years, of the zero-coupon bond that is as sensitive. The delta is the share of the price that moves like the equity index.");
    Exposures table = new Exposures("Sensitivities by tariff");
    figures.tariffs().forEach(tariff -> parts(tariff.tariff(), tariff.parts(), table));
    parts("Portfolio", figures.portfolio(), table);
    table.addTo(section);
  }

  private static void parts(String name, Sensitivities.Parts parts, Exposures table) {
    table.rows.group(name);
    table.rows.add(table.row(name + ", ", "Premiums", parts.premiums()).indented(1));
    table.rows.add(table.row(name + ", ", "Benefits", parts.benefits()).indented(1));
    table.rows.add(table.row(name + ", ", "On survival", parts.survival()).indented(2));
    table.rows.add(table.row(name + ", ", "On death", parts.death()).indented(2));
  }

  static void assetLiability(AssetLiability figures, Section.Builder section) {
    section.paragraph(
        "The assets are priced by the model that prices the policies, each bond at its own spread. A negative gap in duration means that the assets are shorter than the benefits. Cash, property and intangibles move with neither of the model's two factors.");
    Exposures table = new Exposures("Assets and first-order liabilities");
    table
        .rows
        .add(table.row("", "Bonds", figures.bonds()))
        .add(table.row("", "Equities", figures.equities()))
        .add(table.row("", "Other assets", figures.other()))
        .add(table.row("", "Investments", figures.investments()).styled(Row.Style.SUBTOTAL))
        .add(table.row("", "Premiums", figures.premiums()))
        .add(table.row("", "Assets", figures.assets()).styled(Row.Style.SUBTOTAL))
        .add(table.row("", "Benefits", figures.benefits()))
        .add(gap("Gap: benefits less premiums", figures.reserveGap()))
        .add(gap("Gap: assets less benefits", figures.gap()).styled(Row.Style.TOTAL));
    table.addTo(section);

    String title =
        "Value at risk, %s%% over %s trading days"
            .formatted(
                Figures.plain(100 * figures.confidence().level()), figures.confidence().days());
    Table.Builder losses =
        Table.builder(
            title, "Risk", "Move", "Investments", "Premiums", "Benefits", "Value at risk");
    valueAtRisk("Investments alone", figures.investmentsAlone(), losses);
    valueAtRisk("Netted with the policies", figures.netted(), losses);
    section
        .add(losses.build())
        .note(
            "Each row gives the losses in that risk's worse direction; a gain is negative. The totals add the two risks, with no allowance for diversification.");
  }

  private static Row gap(String label, Exposure.Gap gap) {
    return Row.of(
        label,
        Cell.amount(gap.value()),
        Cell.EMPTY,
        orNone(gap.duration(), 2),
        orNone(gap.delta(), 3));
  }

  private static void valueAtRisk(String group, ValueAtRisk risk, Table.Builder table) {
    table.group(group).add(loss("Interest", risk.interest())).add(loss("Equity", risk.equity()));
    table.subtotal(
        "Total", Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.amount(risk.total()));
  }

  private static Row loss(String label, @Nullable Loss loss) {
    if (loss == null) {
      return Row.of(label, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.amount(null))
          .indented(1);
    }
    return Row.of(
            label,
            Cell.percent(loss.move(), 2),
            Cell.amount(loss.investments()),
            Cell.amount(loss.premiums()),
            Cell.amount(loss.benefits()),
            Cell.amount(loss.valueAtRisk()))
        .indented(1);
  }

  private static Cell orNone(@Nullable Double value, int decimals) {
    return value == null ? Cell.text("none") : Cell.number(value, decimals);
  }

  /** A table of exposures, followed by the reason for each duration that does not exist. */
  private static final class Exposures {
    final Table.Builder rows;
    private final List<String> notes = new ArrayList<>();

    Exposures(String title) {
      rows =
          Table.builder(title, "Part", "Price", "Rate sensitivity", "Stochastic duration", "Delta");
    }

    Row row(String context, String label, Exposure exposure) {
      if (exposure.rateSensitivity() == null) {
        return Row.of(label, Cell.amount(exposure.value()));
      }
      if (exposure.noDuration() != null) {
        notes.add(
            "No stochastic duration exists for "
                + context
                + label.toLowerCase(Locale.ROOT)
                + ": "
                + exposure.noDuration()
                + ".");
      }
      return Row.of(
          label,
          Cell.amount(exposure.value()),
          Cell.number(exposure.rateSensitivity(), 3),
          orNone(exposure.duration(), 2),
          Cell.number(exposure.delta(), 3));
    }

    void addTo(Section.Builder section) {
      section.add(rows.build());
      notes.forEach(section::note);
    }
  }
}
