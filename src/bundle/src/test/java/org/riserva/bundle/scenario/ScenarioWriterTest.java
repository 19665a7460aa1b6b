package org.riserva.bundle.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.Fixtures;
import org.riserva.bundle.SmallInsurer;
import org.riserva.engine.run.TariffResults;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Book;

/** Riserva's own paths, written and read back. */
class ScenarioWriterTest {
  @TempDir private Path folder;

  private SmallInsurer insurer() {
    return new SmallInsurer(folder)
        .replace("settings.csv", "paths,128", "paths,256")
        .append(
            "settings.csv",
            """
            equity_volatility,0.2
            equity_correlation,-0.1
            property_volatility,0.1
            property_correlation,0.1
            property_equity_correlation,0.3
            real_rate_speed,0.1
            real_rate_volatility,0.007
            real_rate_correlation,0.5
            inflation_volatility,0.012
            recent_inflation,0.02""");
  }

  private static String export(SmallInsurer insurer, boolean monthly) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Bundle.Accepted bundle = insurer.open()) {
      new ScenarioWriter(bundle.inputs().book(), 9, monthly).write(text);
    }
    return text.toString();
  }

  /**
   * At year 7, by path: the deflator, equity, property and a bond, each rescaled as a fund does.
   */
  private static double[] rescaled(SmallInsurer insurer) {
    try (Bundle.Accepted bundle = insurer.open()) {
      assertThat(bundle.inputs().warnings()).isEmpty();
      Book book = bundle.inputs().book();
      ScenarioSource source = ScenarioSource.of(book.market(), book.simulation());
      double[][] series = new double[4][book.simulation().paths()];
      for (int block = 0; block < book.simulation().blocks(); block++) {
        try (ScenarioSource.Draw draw = source.draw(block, 84)) {
          Paths paths = draw.startingAt(book.market().central().rateStart());
          double[][] own = {
            paths.deflator(84),
            paths.equity(84),
            paths.property(84),
            Arrays.stream(paths.logBond(84, 9)).map(Math::exp).toArray()
          };
          for (int i = 0; i < own.length; i++) {
            System.arraycopy(own[i], 0, series[i], book.simulation().first(block), paths.paths());
          }
        }
      }
      for (double[] values : series) {
        double sum = values == series[0] ? Vectors.sum(values) : Vectors.dot(series[0], values);
        Vectors.combine(values.length / sum, values, 0, values, 0, values);
      }
      return Stream.of(series).flatMapToDouble(Arrays::stream).toArray();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTableGivesBackEveryPath(boolean monthly) throws IOException {
    SmallInsurer insurer = insurer();
    double[] own = rescaled(insurer);

    String table = export(insurer, monthly);

    assertThat(table.lines()).hasSize(1 + 256 * (monthly ? 109 : 10));
    assertThat(table)
        .startsWith(
            "scenario," + (monthly ? "month" : "year") + ",deflator,equity,property,zero_1,");
    assertThat(rescaled(insurer.put("scenarios.csv", table))).containsExactly(own, within(1e-12));
  }

  /** The months are then others, so the two agree only within the sampling error. */
  @Test
  void aYearlyTableDrivesEveryKindOfSimulatedTariff() throws IOException {
    SmallInsurer insurer =
        insurer()
            .replace("settings.csv", "paths,256", "paths,2048")
            .append("funds.csv", "MIXED,0.3,4,0.03")
            .put("real_curve.csv", "maturity,rate\n1,0.005\n")
            .put(
                "tariffs.csv",
                """
                tariff,product,premium,technical_rate,participation,fund,linked_to,conversion_rate,first_order_table,second_order_table
                SHARE,endowment,single,0.02,0.8,MIXED,,,SI81,SI92
                UNITS,unit_linked,single,0,,MIXED,,,SI81,SI92
                PRICES,endowment,single,0.02,1,,inflation,,SI81,SI92
                CONVERT,pure_endowment,single,0,,,,0.11,SI81,SI92
                """)
            .put(
                "policies.csv",
                """
                policy,tariff,sex,birth_date,issue_date,term,sum_insured,guaranteed_amount
                P1,SHARE,M,1970-01-15,2020-03-20,15,1000,
                P2,UNITS,M,1970-01-15,2020-03-20,15,1000,1300
                P3,PRICES,M,1970-01-15,2020-03-20,15,1000,
                P4,CONVERT,M,1970-01-15,2020-03-20,15,1000,
                """);
    List<TariffResults> own = Fixtures.value(folder).tariffs();

    insurer.put("scenarios.csv", export(insurer, false));

    List<TariffResults> given = Fixtures.value(folder).tariffs();
    for (int i = 0; i < 4; i++) {
      ToDoubleFunction<TariffResults> option = t -> t.options().put() + t.options().conversion();
      assertThat(option.applyAsDouble(given.get(i)))
          .isGreaterThan(10)
          .isCloseTo(option.applyAsDouble(own.get(i)), withinPercentage(3));
    }
  }
}
