package org.riserva.close.filing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.close.filing.Example.obstacles;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.problem.Problem;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.template.sheet.Sheets;

/** What a filing says of input that is wrong, missing or supplied. */
class FindingsTest {
  private static final String QUARTER = "2026-09-30";
  private static final String YEAR_END = "2026-12-31";
  @TempDir Path folder;

  private Example quarter() throws IOException {
    return new Example(folder, QUARTER);
  }

  @ParameterizedTest
  @CsvSource({
    "0,S.02.01,R0410,C0010,BV320",
    "0,S.02.01,R0140,C0010,BV367",
    "0,S.23.01,R0580,C0010,BV1494",
    "0,S.12.01,R0200,C0150,BV1529",
    "0,S.05.01,R1500,C0220,BV216",
    "1,S.25.01,R0130,C0100,BV134",
    "1,S.26.03,R0430,C0060,BV589"
  })
  void breakingAFigureFailsItsRule(
      int which, String template, String row, String column, String rule) throws IOException {
    Example example = new Example(folder, YEAR_END);
    BigDecimal right =
        (BigDecimal)
            example.file().get(which).sheets().cell(template, row, column).orElseThrow().value();
    Submission broken =
        example
            .supply(
                String.join(
                    ",",
                    template,
                    row,
                    column,
                    right.add(BigDecimal.TEN).toPlainString(),
                    "A test",
                    ""))
            .file()
            .get(which);

    assertThat(broken.ready()).isFalse();
    assertThat(broken.findings())
        .filteredOn(finding -> finding.rule().equals(rule))
        .anySatisfy(
            finding -> {
              assertThat(Math.abs(finding.left() - finding.right())).isCloseTo(10, within(0.55));
              assertThat(finding.cells())
                  .extracting(Object::toString)
                  .contains(template + " " + row + " " + column);
              assertThat(finding.fix()).contains("cells.csv, row ");
            });
    assertThat(new String(Example.bytes(broken), UTF_8)).contains("<!-- NOT READY.");
  }

  @Test
  void aComputedCellIsReplacedOnlyWithAReason() throws IOException {
    Submission silent = quarter().supply("S.02.01,R0410,C0010,5,,").file().get(0);
    assertThat(obstacles(silent))
        .singleElement()
        .asString()
        .contains("S.02.01 R0410 C0010", "5.00 is supplied without a reason");
    assertThat(silent.sheets().amount("S.02.01", "R0410", "C0010")).isGreaterThan(1000);

    Submission reasoned =
        quarter()
            .supply("S.06.02,A001,C0360,2.5,From the custodian,", "S.06.02,A001,C0060,Life,,")
            .file()
            .get(0);
    assertThat(obstacles(reasoned)).isEmpty();
    assertThat(reasoned.replacements())
        .singleElement()
        .extracting(
            Submission.Replacement::cell,
            Submission.Replacement::supplied,
            Submission.Replacement::reason)
        .containsExactly("S.06.02 C0360 of A001", "2.5000", "From the custodian");
  }

  @Test
  void whatIsMissingIsListedBeforeAnyValuationAndIsNoZero() throws IOException {
    Example example =
        quarter()
            .edit("filing", "language,en\n", "")
            .edit("cells", "S.05.01,R1610,C0230,.*\n", "")
            .set("A003", "cic", "")
            .set("A004", "issuer_lei", "");
    for (Submission submission : List.of(example.check().get(0), example.file().get(0))) {
      assertThat(String.join("\n", obstacles(submission)))
          .contains(
              "S.01.02 R0070 C0010 is missing",
              "item language of filing",
              "S.05.01 R1610 C0230 is missing",
              "S.06.02 C0290 of A003 is missing")
          .contains(
              "column cic of assets (assets.csv, row 4)",
              "BV1217",
              "column issuer_lei of assets (assets.csv, row 5)");
      assertThat(submission.sheets().cell("S.05.01", "R1610", "C0230").orElseThrow().value())
          .isNull();
    }
    assertThat(obstacles(quarter().edit("settings", "tax_rate,.*\n", "").check().get(0)))
        .singleElement()
        .asString()
        .contains("the setting tax_rate");
    assertThat(new Example(folder, YEAR_END).check()).hasSize(2).allMatch(Submission::ready);
  }

  @Test
  void netFiguresAndTotalsFollowTheSuppliedOnes() throws IOException {
    Example example = quarter();
    Files.writeString(
        example.table("cells"),
        "template;row;column;value\nS.05.01;R1410;C0220;1.000,50\nS.05.01.02;r1420;c0220;100\nS.05.01;R1410;C0240;20\nS.05.01.01;R1410;C0230;7\n");
    Sheets sheets = example.check().get(0).sheets();
    assertThat(sheets.amount("S.05.01", "R1500", "C0220")).isEqualTo(900.5);
    assertThat(sheets.amount("S.05.01", "R1410", "C0300")).isEqualTo(1020.5);
    assertThat(sheets.amount("S.05.01", "R1500", "C0300")).isEqualTo(920.5);
  }

  @Test
  void theContentsFollowWhatIsFiled() throws IOException {
    Submission exempt =
        quarter()
            .supply(
                "S.01.01,R0140,C0010,x22,Exempted by the supervisor,",
                "S.01.01,R0150,C0010,x22,The same,")
            .file()
            .get(0);
    assertThat(obstacles(exempt)).isEmpty();
    assertThat(exempt.sheets().isFiled("S.06.02")).isFalse();
    assertThat(obstacles(quarter().supply("S.01.01,R0290,C0010,Reported,,").file().get(0)))
        .singleElement()
        .asString()
        .contains("S.17.01 is reported, but");
  }

  @Test
  void aWholeListCanBeSupplied() throws IOException {
    Submission submission =
        quarter()
            .add("settings", "ecb_variants,yes")
            .supply("E.04.01,,EC0010,DE,,Germany", "E.04.01,ER0040,EC0020,12.5,,Germany")
            .file()
            .get(0);
    assertThat(obstacles(submission)).isEmpty();
    Instance instance = new Instance(Example.bytes(submission));
    assertThat(instance.texts("find:filingIndicator")).contains("E.04.01");
    assertThat(instance.facts)
        .filteredOn(fact -> "s2c_GA:DE".equals(fact.dimensions().get("s2c_dim:LG")))
        .extracting(Instance.Fact::value)
        .containsExactly("12.50");
  }

  @Test
  void twoPositionsInOneSecurityShareItsDescription() throws IOException {
    Example example =
        quarter().set("A001", "isin", "US0378331005").set("A002", "isin", "US0378331005");
    assertThat(obstacles(example.file().get(0)))
        .anyMatch(
            finding -> finding.contains("C0390 of A001 and S.06.02 C0390 of A002 are one fact"));
  }

  /** The first two are Apple's published codes with another last digit. */
  @ParameterizedTest
  @CsvSource({
    "isin,US0378331006,wrong check digit",
    "issuer_lei,HWUPKR0MPOU8FGXBT395,wrong check digits",
    "cic,QQ11,is not a CIC",
    "cic,DE10,is not a CIC",
    "nace,K99,is not among the choices",
    "custody_country,Atlantis,is not among the choices"
  })
  void aBadCodeIsRefusedByItsRow(String column, String value, String cause) throws IOException {
    assertThat(
            quarter()
                .set("A001", "issuer_lei", "HWUPKR0MPOU8FGXBT394")
                .set("A002", column, value)
                .problems())
        .singleElement()
        .asString()
        .startsWith("assets.csv, row 3: " + column)
        .contains(cause);
  }

  @Test
  void badCellsAndStatementsAreAllRefused() throws IOException {
    Example example =
        quarter()
            .edit("filing", "lei,.*", "lei,HWUPKR0MPOU8FGXBT395")
            .add("filing", "captive,yes")
            .supply(
                "S.19.01,R0100,C0010,1,,",
                "S.02.01,R0415,C0010,1,,",
                "S.05.01,R1410,C0220,1,,",
                "S.02.01,R0050,C0010,much,,",
                "S.06.02,A001,C0121,LEI/HWUPKR0MPOU8FGXBT395,,",
                "S.06.02,,C0350,A,,",
                "S.02.01,R0370,C0010,,,",
                "S.06.02,A001,C0350,a\u0001b,,");
    assertThat(example.problems())
        .hasSize(10)
        .extracting(Problem::toString)
        .allMatch(problem -> problem.matches("(cells|filing).csv, row \\d+: .*"));
    assertThat(example.problems().toString())
        .contains(
            "is stated twice",
            "is not one that Riserva files",
            "has no cell at",
            "is already given in row",
            "is not a number",
            "wrong check digits",
            "line by line",
            "needs a reason",
            "cannot");
  }

  @Test
  void theFinancialYearDecidesWhatIsDue() throws IOException {
    List<Submission> september = quarter().add("filing", "year_end_month,9").check();
    assertThat(september)
        .extracting(submission -> submission.module().code())
        .containsExactly("qrs", "ars");
    assertThat(
            quarter()
                .check()
                .get(0)
                .sheets()
                .cell("S.01.02", "R0081", "C0010")
                .orElseThrow()
                .value())
        .isEqualTo("2025-12-31");
    try (Bundle bundle = Bundle.open(quarter().add("filing", "year_end_month,10").folder())) {
      assertThat(((Bundle.Accepted) bundle).filing()).isEmpty();
      assertThat(bundle.warnings().toString()).contains("does not end a quarter");
    }
  }
}
