package org.riserva.bundle.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.SmallInsurer;

/** The DAV's selection factors count from the first payment, and a table counts from issue. */
class SelectionTest {
  private SmallInsurer insurer;

  @BeforeEach
  void start(@TempDir Path folder) {
    insurer =
        new SmallInsurer(folder)
            .put("mortality/S.csv", Samples.DAV_FACTORS)
            .put("mortality/I.xml", Samples.SCALE_BY_AGE)
            .put(
                "mortality_bases.csv",
                """
                table,sex,source,selection,improvement,base_year,age_shift
                B,M,SI92,S,I,2020,-1
                B,F,SI92,,,,
                """)
            .put(
                "tariffs.csv",
                """
                tariff,product,premium,technical_rate,first_order_table,second_order_table,conversion_rate
                FIRST,annuity,single,0.01,B,SI92,
                SECOND,annuity,single,0.01,SI92,B,
                OPTION,pure_endowment,single,0.01,B,B,0.05
                """);
  }

  @Test
  void anImmediateAnnuityMayUseThemAndADeferredOneATableWithout() {
    assertThat(holding("FIRST,M,,0").problems()).isEmpty();
    assertThat(holding("FIRST,F,,5").problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"FIRST,M,,5|deferment", "SECOND,M,,5|deferment", "OPTION,M,10,|tariff"})
  void anAnnuityThatStartsLaterIsRefused(String terms, String column) {
    assertThat(holding(terms).problems())
        .singleElement()
        .asString()
        .startsWith("policies.csv, row 2: " + column)
        .contains("selection factors of table B", "paid from issue");
  }

  private SmallInsurer holding(String terms) {
    return insurer.put(
        "policies.csv",
        "policy,birth_date,issue_date,sum_insured,tariff,sex,term,deferment\n"
            + "P1,1964-01-01,2025-03-01,1000,"
            + terms
            + "\n");
  }
}
