package org.riserva.bundle.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.Fixtures;
import org.riserva.bundle.SmallInsurer;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.mortality.AgeBasis;

/** Model points and currencies, at the valuation date 2026-09-30. */
class PolicyTableTest {
  @TempDir Path folder;

  private SmallInsurer with(String headings, String cells) {
    return new SmallInsurer(folder)
        .put(
            "policies.csv",
            "policy,tariff,sex,term,sum_insured," + headings + "\nP,OWN,F,30,1000," + cells + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          entry_age,duration                       | 40,0          | 40 | 2026-09-30
          entry_age,duration                       | 40,2.33       | 40 | 2024-05-31
          entry_age,duration_months                | 41,31         | 41 | 2024-02-29
          age,duration_months                      | 50,35         | 48 | 2023-10-31
          age,issue_date                           | 50,2016-09-15 | 40 | 2016-09-15
          birth_date,duration                      | 1980-07-01,6  | 40 | 2020-09-30
          birth_date,issue_date,entry_age,duration | ,,40,1        | 40 | 2025-09-30
          """)
  void agesAndDurationsStandInForDates(String headings, String cells, int age, LocalDate issue) {
    try (Bundle.Accepted bundle = with(headings, cells).open()) {
      Policy policy = bundle.inputs().book().portfolio().block(0).get(0);
      assertThat(policy.issueDate()).isEqualTo(issue);
      for (AgeBasis basis : AgeBasis.values()) {
        assertThat(basis.age(policy.birthDate(), policy.issueDate())).isEqualTo(age);
      }
      assertThat(bundle.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          entry_age,duration                 | ,1     | entry_age is empty
          entry_age,duration                 | 10,1   | entry_age "10": at 11 the insured is younger
          age,duration                       | 5,6    | age "5" is less than the 6 years
          age,entry_age,duration             | 50,40,2 | age "50" does not agree
          entry_age,duration,duration_months | 40,2,6 | duration_months "6" does not agree
          birth_date,issue_date,currency     | 1980-01-01,2020-01-01,USD | currency "USD" is not the bundle's currency, EUR
          birth_date,issue_date,currency     | 1980-01-01,2020-01-01,$   | currency "$" is not the bundle's
          """)
  void aFaultIsNamedInTheColumnThatHoldsIt(String headings, String cells, String start) {
    assertThat(with(headings, cells).problems())
        .singleElement()
        .asString()
        .startsWith("policies.csv, row 2: " + start);
  }

  @Test
  void datesWinOverAnAgeWhateverItsCellHolds() {
    try (Bundle.Accepted bundle =
        with("birth_date,issue_date,age", "1980-01-01,2020-01-01,46.7").open()) {
      List<String> warnings = Fixtures.lines(bundle.warnings());
      assertThat(warnings).singleElement().asString().contains("age \"46.7\" was not read");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "EUR", "eur", "€", "Euro", "978"})
  void theBundlesCurrencyMayBeSpeltInAnyWay(String currency) {
    assertThat(with("age,duration,currency", "40,1," + currency).problems()).isEmpty();
  }
}
