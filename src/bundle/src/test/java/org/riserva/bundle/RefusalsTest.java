package org.riserva.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault is reported once, where it is, and nothing that depends on it is blamed too. */
class RefusalsTest {
  @TempDir Path folder;
  private SmallInsurer insurer;

  @BeforeEach
  void start() {
    insurer = new SmallInsurer(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P3,OWN,F,1980-01-01,2026-10-01,10,1,,,  | issue_date "2026-10-01"  | after the valuation date
          P3,OWN,F,1980-01-01,2016-09-30,10,1,,,  | term "10"                | matured
          P3,OWN,F,2015-01-01,2020-01-01,10,1,,,  | birth_date "2015-01-01"  | younger than table
          P3,OWN,F,2021-01-01,2020-01-01,10,1,,,  | birth_date "2021-01-01"  | after the issue
          P1,OWN,F,1980-01-01,2020-01-01,10,1,,,  | policy "P1"              | also in row 2
          P3,SAFE,F,1980-01-01,2020-01-01,10,1,,, | tariff "SAFE"            | nearest known name is "SAVE"
          P3,SAVE,F,1980-01-01,2020-01-01,10,1,,5,| net_premium is empty     | still due
          P3,OWN,F,1980-01-01,2020-01-01,10,,,,   | sum_insured              | is empty
          P3,OWN,F,1980-01-01,2020-01-01,10,-1,,, | sum_insured "-1"         | plausible range
          Total,,,,,,21000.5,1200,1350.25,3       | "Total"                  | totals row
          """)
  void noPolicyDropsOutOfATotal(String row, String quoted, String cause) {
    assertThat(insurer.append("policies.csv", row).problems())
        .singleElement()
        .asString()
        .startsWith("policies.csv, row 4: " + quoted)
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tariffs.csv  | 0.03,0.8      | 3,0.8          | tariffs.csv, row 2: technical_rate "3"
          tariffs.csv  | 0.03,0.8      | 0.03,80        | tariffs.csv, row 2: participation "80"
          tariffs.csv  | 0.03,0.8      | ,0.8           | tariffs.csv, row 2: technical_rate is missing
          tariffs.csv  | BONDS         | BOND           | tariffs.csv, row 2: fund "BOND"
          tariffs.csv  | BONDS         | ''             | tariffs.csv, row 2: fund is empty
          tariffs.csv  | SI92          | SI29           | tariffs.csv, row 2: second_order_table "SI29"
          funds.csv    | 0,3,          | 0,,            | funds.csv, row 2: bond_duration is missing
          funds.csv    | 0.03          | ''             | funds.csv, row 2: recent_return is missing
          settings.csv | 09-30         | 09-29          | settings.csv, row 3: valuation_date "2026-09-29"
          settings.csv | EUR           | euro           | settings.csv, row 4: currency "euro"
          settings.csv | seed,7        | seed,          | settings.csv, row 6: seed is missing
          settings.csv | paths,128     | paths,many     | settings.csv, row 5: paths "many"
          mortality/ADULTS.csv | 60,0.01, | 60,,        | mortality/ADULTS.csv, row 44: qx_male
          """)
  void aFaultElsewhereIsReportedOnce(String file, String old, String replacement, String start) {
    assertThat(insurer.replace(file, old, replacement).problems())
        .singleElement()
        .asString()
        .startsWith(start);
  }

  @Test
  void oneReadingListsTheFaultsOfEveryFileAndEveryCell() {
    insurer
        .append("settings.csv", "sead,1")
        .append("funds.csv", "bonds,0,1,0")
        .append("curve.csv", "20,x")
        .append("policies.csv", "P2,NONE,X,1980-01-01,2020-01-01,10,1,,,");
    assertThat(insurer.problems())
        .map(problem -> problem.substring(0, problem.lastIndexOf('"', problem.indexOf("\" ")) + 1))
        .containsExactlyInAnyOrder(
            "settings.csv, row 11: the setting \"sead\"",
            "funds.csv, row 3: fund \"bonds\"",
            "curve.csv, row 4: rate \"x\"",
            "policies.csv, row 4: sex \"X\"",
            "policies.csv, row 4: tariff \"NONE\"",
            "policies.csv, row 4: policy \"P2\"");
  }

  @Test
  void aSettingIsDemandedOnlyWhereATariffInUseNeedsIt() {
    insurer.replace("funds.csv", "BONDS,0,", "BONDS,0.1,");
    assertThat(insurer.problems())
        .hasSize(2)
        .allMatch(problem -> problem.endsWith("fund \"BONDS\" holds equity"));
    insurer
        .replace("policies.csv", "P1,SAVE,M,1970-03-15,2020-05-20,15,20000.5,1200,1350.25,\n", "")
        .put("settings.csv", "setting,value\nentity,E\nvaluation_date,2026-09-30\ncurrency,EUR\n");
    assertThat(insurer.problems()).isEmpty();
  }

  @Test
  void controlTotalsCatchAFileCutBetweenRows() {
    insurer.append("settings.csv", "control_count,4\ncontrol_sum_insured,23000.50");
    try (Bundle.Accepted bundle = insurer.open()) {
      assertThat(bundle.controlTotals())
          .extracting(total -> total.found().toPlainString())
          .containsExactly("4", "23000.50");
    }
    assertThat(
            insurer
                .replace("policies.csv", "P2,OWN,F,1980-11-23,2018-09-14,10,1000,,,3\n", "")
                .problems())
        .containsExactly(
            "settings.csv, row 11: control_count \"4\" is not what the policies add up to, 1; the difference is -3",
            "settings.csv, row 12: control_sum_insured \"23000.50\" is not what the policies add up to, 20000.50; the difference is -3000.00");
  }

  @Test
  void suppliedFactorsNeedAKnownTariffAndEveryYear() {
    assertThat(
            insurer
                .put("factors.csv", "tariff,year,full,base\nSAVE,2,0.9,0.8\nSAFE,1,0.9,0.8\n")
                .problems())
        .hasSize(2)
        .anyMatch(
            problem -> problem.startsWith("factors.csv, row 2") && problem.endsWith("lacks year 1"))
        .anyMatch(problem -> problem.startsWith("factors.csv, row 3: tariff \"SAFE\""));
  }

  @Test
  void tooManyNewPoliciesAreReadNoFurther() {
    StringBuilder rows = new StringBuilder("policy,tariff,sex,age,term,sum_insured\n");
    for (int i = 0; i < 101; i++) {
      rows.append("N" + i + ",OWN,F,40,10,1000\n");
    }

    assertThat(insurer.put("new_policies.csv", rows + "LATER,OWN,X,40,10,1000\n").problems())
        .containsExactly(
            "new_policies.csv, row 102: at most 100 new policies can be tested in one run");
  }

  @Test
  void aFaultyNameDoesNotMakeItsUsersUnknown() {
    assertThat(insurer.replace("tariffs.csv", "SAVE,", ",").problems())
        .containsExactly("tariffs.csv, row 2: tariff is empty");
  }

  @Test
  void aTotalsRowThatPassesForDataIsPointedOut() {
    try (Bundle.Accepted bundle =
        insurer.append("funds.csv", "Total,0,3,0.03\nTotal Return,0,3,0").open()) {
      assertThat(bundle.warnings())
          .singleElement()
          .asString()
          .startsWith("funds.csv, row 3: \"Total\"");
    }
  }

  @Test
  void aMissingTableOrBundleIsOneProblem() throws IOException {
    Files.delete(folder.resolve("tariffs.csv"));
    assertThat(insurer.problems())
        .singleElement()
        .asString()
        .startsWith("tariffs: this table is missing");
    assertThat(((Bundle.Rejected) Bundle.open(folder.resolve("absent"))).problems())
        .singleElement()
        .asString()
        .endsWith("absent: does not exist");
  }
}
