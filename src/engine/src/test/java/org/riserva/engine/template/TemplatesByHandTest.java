package org.riserva.engine.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.solvency.Insurer;

/** The templates of the {@link Insurer}. */
class TemplatesByHandTest {
  private static final LocalDate DATE = LocalDate.of(2026, 9, 30);

  /** The first has a deferred tax liability, and the second a deferred tax asset. */
  @ParameterizedTest
  @ValueSource(doubles = {150, 240})
  void everyTemplateIsFilledAndPassesItsCrossChecks(double taxNetAssets) {
    Templates templates = Templates.of(Insurer.standardFormula(taxNetAssets), DATE, Beyond.NOTHING);

    assertThat(templates.notComputed()).isEmpty();
    assertThat(templates.checks()).hasSizeGreaterThan(100).allMatch(Check::holds);
  }

  /** Other life has 160 with options and −60 without, which share its 22 of recoverables. */
  @Test
  void cellsHoldTheInsurersFigures() {
    Templates templates = Templates.of(Insurer.standardFormula(150), DATE, Beyond.NOTHING);
    Map<String, Double> expected =
        Map.ofEntries(
            Map.entry("S.02.01 R0070 C0010", 1300.0),
            Map.entry("S.02.01 R0500 C0010", 1864.0),
            Map.entry("S.12.01 R0030 C0040", 300.0),
            Map.entry("S.12.01 R0030 C0070", -60.0),
            Map.entry("S.12.01 R0080 C0070", 6.0),
            Map.entry("S.12.01 R0080 C0080", 16.0),
            Map.entry("S.12.01 R0090 C0080", 144.0),
            Map.entry("S.12.01 R0090 C0150", 1578.0),
            Map.entry("S.12.01 R0240 C0020", 900.0),
            Map.entry("S.23.01 R0730 C0060", 77.0),
            Map.entry("S.25.01 R0060 C0040", 140.0 - 190),
            Map.entry("S.26.01 R0221 C0040", 244.0),
            Map.entry("S.26.01 R0210 C0060", 40.0),
            Map.entry("S.26.01 R0210 C0080", 100.0),
            Map.entry("S.26.03 R0430 C0050", 1016.0),
            Map.entry("S.26.03 R0430 C0070", 1040.0),
            Map.entry("S.26.03 R0800 C0060", 34.0 - 46),
            Map.entry("S.28.01 R0240 C0050", 78.0));

    Map<String, Double> cells = new HashMap<>();
    for (Template table : templates.tables()) {
      for (Template.Row row : table.rows()) {
        row.cells()
            .forEach(
                (column, value) ->
                    cells.put(table.code() + " " + row.code() + " " + column, value));
      }
    }
    expected.forEach(
        (cell, value) -> assertThat(cells.get(cell)).as(cell).isCloseTo(value, within(1e-9)));
  }

  @Test
  void aHeadingGivesItsCodeItsDepthAndItsLabel() {
    Template table =
        Template.builder("S.02.01", "Title", "C0010 Value").row("R0110 ..Listed", 5.0).build();

    assertThat(table.columns()).containsExactly(new Template.Column("C0010", "Value"));
    assertThat(table.rows())
        .containsExactly(
            new Template.Row("R0110", "Listed", 2, Template.Kind.AMOUNT, Map.of("C0010", 5.0)));
  }
}
