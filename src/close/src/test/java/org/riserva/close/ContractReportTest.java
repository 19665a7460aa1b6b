package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.report.document.Document;
import org.riserva.report.document.Row;
import org.riserva.report.document.Text;

/** What a reader sees of contracts that are monthly, bear commission or have further terms. */
class ContractReportTest {
  private static final Path CONTRACTS = Cases.named("contracts");

  @TempDir Path folder;

  @Test
  void theReportShowsTheTermsAndNamesDeathCoverOnAnniversaryTiming() throws IOException {
    Path bundle = Cases.copy("contracts", folder.resolve("bundle"));
    Cases.edit(bundle.resolve("tariffs.csv"), "month_end,loan", "anniversary,loan");
    Cases.edit(bundle.resolve("tariffs.csv"), "(WIDOW.*)month_end", "$1anniversary");
    Close.run(bundle, folder.resolve("out"), Options.defaults());
    Document report = Cases.report(folder.resolve("out"));

    assertThat(report.section("summary").orElseThrow().blocks())
        .filteredOn(block -> block instanceof Text text && text.role() == Text.Role.WARNING)
        .singleElement()
        .asString()
        .contains("in tariff LOAN.", "flatters the insurer");
    assertThat(Cases.lines(report, "assumptions"))
        .contains(
            "PLAN | Month end | Reserve or units | 8%, 6%, 4%, 2%, 0% thereafter | 8.00%",
            "TERM | 50%, 10%, 2% thereafter |  | 3.00% |  | 300.00",
            "DEFERRED | Premiums refunded on death; cannot be made paid-up");
    assertThat(Cases.lines(report, "audit")).anyMatch(line -> line.startsWith("cashflows.csv"));
  }

  @Test
  void monthlyWorkingsListOneYearAndSumTheOthers() throws IOException {
    List<Row> usual = payments(Workings.explain(CONTRACTS, "C0016", Options.defaults()).get());
    List<Row> tenth = payments(Workings.explain(CONTRACTS, "C0016", 10, Options.defaults()).get());
    List<Row> all = payments(Workings.explain(CONTRACTS, "C0016", 0, Options.defaults()).get());

    assertThat(usual).hasSizeLessThan(150);
    assertThat(all).hasSizeGreaterThan(1000);
    assertThat(ofYear(usual, 2)).hasSizeGreaterThan(12).isEqualTo(ofYear(all, 2));
    assertThat(ofYear(tenth, 10)).isEqualTo(ofYear(all, 10));
    assertThat(ofYear(usual, 10)).hasSize(1);
    assertThat(value(ofYear(usual, 10))).isCloseTo(value(ofYear(all, 10)), within(1e-8));
    assertThat(value(usual)).isCloseTo(value(all), within(1e-8));
  }

  @Test
  void changesToTheFurtherColumnsAreListed() throws IOException {
    Path before = withUnisexLife("before");
    Path after = withUnisexLife("after");
    Cases.edit(after.resolve("commissions.csv"), "SAVE,2,0.1", "SAVE,2,0.12");
    Cases.edit(after.resolve("tariffs.csv"), "month_start", "month_end");
    Cases.edit(after.resolve("policies.csv"), ",,,,0.6,", ",,,,0.5,");

    assertThat(Cases.lines(BundleChanges.between(before, after), "changes"))
        .contains(
            "Commission and further expenses | SAVE: Commission on premiums"
                + " | 50%, 10%, 2% thereafter | 50%, 12%, 2% thereafter",
            "Claims and exits | TERM: Claims paid at | Month start | Month end",
            "With another tariff, life, issue date, term or status | 1",
            "Unchanged | 19");
  }

  private Path withUnisexLife(String name) throws IOException {
    Path bundle = Cases.copy("contracts", folder.resolve(name));
    Path tariffs = bundle.resolve("tariffs.csv");
    Files.writeString(tariffs, Files.readString(tariffs).replaceAll("(?m)^(?=.)", "0.5,"));
    Cases.edit(tariffs, "^0.5", "male_share");
    Cases.edit(bundle.resolve("policies.csv"), "TERM,M", "TERM,U");
    return bundle;
  }

  private static List<Row> payments(Document workings) {
    return Cases.rows(workings, "best-estimate")
        .filter(row -> row.style() == Row.Style.PLAIN)
        .toList();
  }

  private static List<Row> ofYear(List<Row> rows, int year) {
    return rows.stream().filter(row -> row.cells().get(2).value() == year).toList();
  }

  private static double value(List<Row> rows) {
    return rows.stream().mapToDouble(row -> row.cells().get(8).value()).sum();
  }
}
