package org.riserva.cli.analysis;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.cli.Riserva;

/** The further analyses and the comparison, from a bundle's files to the command's output. */
class AnalysesCommandsTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("riserva.root"), "examples", "johansson");

  @TempDir Path folder;
  private Path original;
  private Path bundle;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void copyTheExample() throws IOException {
    original = copy("original");
    bundle = copy("bundle");
  }

  private Path copy(String name) throws IOException {
    Path copy = Files.createDirectory(folder.resolve(name));
    try (Stream<Path> files = Files.list(EXAMPLE)) {
      for (Path file : files.toList()) {
        Files.writeString(
            copy.resolve(file.getFileName()),
            Files.readString(file).replace("paths,20000", "paths,256"));
      }
    }
    return copy;
  }

  @Test
  void everyAnalysisReachesTheResultsAndTheReportAndChangesNoOtherFigure() throws IOException {
    Files.writeString(
        bundle.resolve("assets.csv"),
        """
        asset,type,currency,market_value,nominal,coupon,maturity_date,credit_step
        BTP,government_bond,EUR,16000,16000,0.045,2012-12-31,1
        """);
    ObjectNode without = value("without");
    Files.writeString(
        bundle.resolve("settings.csv"),
        """
        sensitivities,yes
        asset_liability,yes
        var_days,20
        run_off_rate,4%
        annual_profits,yes
        scenario_return,5%
        risk_discount_rate,7.5%
        valuation_rates,yes
        rational_surrender,yes
        """,
        APPEND);
    Files.writeString(
        bundle.resolve("new_policies.csv"),
        """
        policy,tariff,sex,age,term,sum_insured,gross_premium
        N1,END4,F,40,15,20000,1100
        """);
    ObjectNode with = value("with");

    JsonNode analyses = with.remove("analyses");
    assertThat(without.remove("analyses").get("notComputed")).hasSize(8);
    assertThat(with).isEqualTo(without);
    assertThat(analyses.get("notComputed")).isEmpty();
    assertThat(analyses.at("/annualProfits/value/gains/total").asDouble())
        .isCloseTo(800.80, within(0.1));
    assertThat(analyses.at("/assetLiability/confidence/days").asInt()).isEqualTo(20);
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("with/report.json").toFile())
                .findValuesAsText("id"))
        .contains(
            "sensitivities",
            "asset-liability",
            "run-off",
            "annual-profits",
            "risk-adjusted",
            "valuation-rates",
            "profit-tests",
            "surrender-option",
            "fair-pricing");
  }

  @Test
  void faultySettingsAndNewPoliciesAreRefusedByRow() throws IOException {
    Files.writeString(bundle.resolve("settings.csv"), "scenario_return,5%\nvar_level,99\n", APPEND);
    Files.writeString(
        bundle.resolve("new_policies.csv"),
        """
        policy,tariff,sex,age,term,sum_insured
        N1,END4,F,125,15,20000
        N2,END4,F,40,,20000
        N2,END4,F,40,10,20000
        N3,END5,F,40,10,20000
        """);
    assertThat(run("check", bundle)).isEqualTo(2);
    assertThat(out.toString() + err)
        .contains(
            "risk_discount_rate",
            "var_level",
            "older than",
            "may have no term",
            "earlier row",
            "END5");
  }

  @Test
  void compareShowsAChangedAssumption() throws IOException {
    replace("tariffs.csv", "0.66", "0.9");
    Path pdf = folder.resolve("comparison.pdf");
    assertThat(run("compare", original, bundle, "--json", "--pdf", pdf)).as(err::toString).isZero();
    JsonNode movement = new ObjectMapper().readTree(out.toString());
    assertThat(movement.at("/opening/vbif").asDouble()).isCloseTo(800.80, within(0.1));
    assertThat(movement.at("/assumptions/vbif").asDouble()).isNegative();
    assertThat(movement.at("/market/vbif").asDouble()).isZero();
    assertThat(pdf).isNotEmptyFile();
  }

  @Test
  void compareRefusesTheWrongOrderAndAnotherCurrency() throws IOException {
    replace("settings.csv", "2007-12-31", "2008-12-31");
    assertThat(run("compare", bundle, original)).isEqualTo(2);
    replace("settings.csv", "EUR", "CHF");
    assertThat(run("compare", original, bundle)).isEqualTo(2);
    assertThat(err.toString()).contains("give the earlier one first", "different currencies");
  }

  private void replace(String file, String text, String replacement) throws IOException {
    Files.writeString(
        bundle.resolve(file), Files.readString(bundle.resolve(file)).replace(text, replacement));
  }

  private ObjectNode value(String name) throws IOException {
    assertThat(run("value", bundle, "--out", folder.resolve(name))).as(err::toString).isZero();
    return (ObjectNode)
        new ObjectMapper().readTree(folder.resolve(name).resolve("results.json").toFile());
  }

  private int run(Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    return Riserva.run(new PrintWriter(out), new PrintWriter(err), words);
  }
}
