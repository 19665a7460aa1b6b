package org.riserva.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.cli.Riserva;

class FairPriceCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void printsTheMissingTerm() {
    assertThat(run("--market-rate 10% --technical-rate 0.03 --volatility 20%")).isZero();
    assertThat(out.toString()).startsWith("Fair participation: 0.637").hasLineCount(1);
  }

  @Test
  void jsonHoldsAllThreeTerms() throws IOException {
    assertThat(run("--market-rate 0.03 --participation 0.3 --volatility 0.15 --json")).isZero();
    JsonNode answer = new ObjectMapper().readTree(out.toString());
    assertThat(answer.get("technicalRate").asDouble()).isCloseTo(0.0143, within(5e-5));
    assertThat(answer.get("participation").asDouble()).isEqualTo(0.3);
    assertThat(answer.get("volatility").asDouble()).isEqualTo(0.15);
  }

  @Test
  void pricesAnEndowmentOnUnfairTerms() {
    String terms = "--market-rate 0.04 --technical-rate 0.02 --participation 0.8 --volatility 0.1";
    assertThat(run(terms + " --age 40 --term 1 --sum-insured 1020")).isZero();
    assertThat(out.toString()).containsPattern("Tariff premium +1,000.00 +1,000.00");
  }

  @ParameterizedTest
  @CsvSource({
    "--market-rate 0.03 --participation 0.8 --volatility 0.05,condition 29",
    "--market-rate 0.03 --technical-rate 0.04 --volatility 0.05 --json,condition 24",
    "--market-rate 0.03 --volatility 0.05,exactly two",
    "--market-rate 0.03 --technical-rate 0 --participation 0.5 --volatility 0.05,exactly two",
    "--technical-rate 0 --volatility 0.05,--market-rate",
    "--market-rate NaN --technical-rate 0 --volatility 0.05,is not a rate",
    "--market-rate 0.03 --technical-rate 0 --volatility 0.05 --age 40,--term",
    "--market-rate 0.03 --technical-rate 0 --volatility 0.05 --age 99 --term 9,0 to 104"
  })
  void saysWhatIsWrongAndExitsWithTwo(String arguments, String words) {
    assertThat(run(arguments)).isEqualTo(2);
    assertThat(err.toString()).contains(words);
    assertThat(out.toString()).isEmpty();
  }

  private int run(String arguments) {
    String[] words = ("fair-price " + arguments).split(" ", -1);
    return Riserva.run(new PrintWriter(out), new PrintWriter(err), words);
  }
}
