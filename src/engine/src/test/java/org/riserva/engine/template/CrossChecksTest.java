package org.riserva.engine.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.riserva.engine.template.taxonomy.Taxonomy;

class CrossChecksTest {
  private static final Taxonomy TAXONOMY = Taxonomy.all().get(0);

  private static List<Check> balanceSheet(double totalAssets, double riskMargin) {
    double provisions = 60 + riskMargin;
    return CrossChecks.run(
        List.of(
            Template.builder("S.02.01", "Balance sheet", "C0010 Value")
                .row("R0410 Cash", 100.0)
                .total("R0500 Assets", totalAssets)
                .row("R0600 Provisions", provisions)
                .row("R0650 .Life", provisions)
                .row("R0670 ..Best estimate", 60.0)
                .row("R0680 ..Risk margin", riskMargin)
                .total("R0900 Liabilities", provisions)
                .total("R1000 Excess", totalAssets - provisions)
                .build()),
        TAXONOMY);
  }

  @Test
  void onlyTheChecksOfFilledTemplatesRun() {
    assertThat(balanceSheet(100, 5))
        .isNotEmpty()
        .allMatch(check -> check.holds() && !check.rule().contains("S."));
  }

  @Test
  void aTotalThatIsACentOutFailsWithBothItsSides() {
    assertThat(balanceSheet(100.01, 5))
        .filteredOn(check -> !check.holds())
        .singleElement()
        .extracting(Check::id, Check::left, Check::right)
        .containsExactly("BV320", 100.01, 100.0);
  }

  @Test
  void aConditionalCheckFailsOnlyWhereItsConditionHolds() {
    assertThat(balanceSheet(100, 0))
        .filteredOn(check -> !check.holds())
        .extracting(Check::id)
        .containsExactly("BV711");
  }

  @Test
  void largeTotalsMayDifferByTheNoiseOfTheirSums() {
    for (double gap : new double[] {0.5, 2}) {
      Template sheet =
          Template.builder("S.02.01", "Balance sheet", "C0010 Value")
              .row("R0410 Cash", 1e12)
              .total("R0500 Assets", 1e12 + gap)
              .build();

      assertThat(CrossChecks.run(List.of(sheet), TAXONOMY))
          .filteredOn(check -> check.id().equals("BV320"))
          .extracting(Check::holds)
          .containsExactly(gap < 1);
    }
  }
}
