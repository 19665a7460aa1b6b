package org.riserva.engine.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.PolicyRows;

/** Totals are priced from pooled probabilities, and columns policy by policy. They must agree. */
class PolicyColumnsTest {
  private static final Offset<Double> EXACT = within(1e-6);

  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final Results results =
      Engine.run(
          Books.inputs(
              Books.book(
                  Books.MARKET,
                  128,
                  List.of(
                      policy("paying", Product.ENDOWMENT, PremiumType.INDEXED, 0, 2, 8),
                      policy("paid up", Product.ENDOWMENT, PremiumType.CONSTANT, 0, 3, 6),
                      policy(
                          "convertible", Product.PURE_ENDOWMENT, PremiumType.SINGLE, 0.11, 4, 8))),
              SolvencyInputs.NONE),
          Workers.SINGLE,
          new Capture());

  @Test
  void eachColumnAddsUpToItsTotal() {
    Reserves reserves = results.reserves();
    Options options = results.options();
    StandardFormula formula = results.standardFormula();
    Map<String, Double> totals =
        Map.ofEntries(
            Map.entry("traditional", reserves.traditional()),
            Map.entry("first_order", reserves.firstOrder()),
            Map.entry("third_order_office", reserves.thirdOrderOffice()),
            Map.entry("put", options.put()),
            Map.entry("put_benefits", options.benefits().put()),
            Map.entry("put_premiums", options.premiums().put()),
            Map.entry("call_third_order", options.thirdOrder().call()),
            Map.entry("conversion_option", options.conversion()),
            Map.entry("vbif_financial", results.vbif().financial()),
            Map.entry("vbif_surrender", results.vbif().surrender()),
            Map.entry("vbif_loading", results.vbif().loading()),
            Map.entry("vbif_mortality", results.vbif().mortality()),
            Map.entry("vbif", results.vbif().total()),
            Map.entry("solvency1_margin", results.solvency1().margin()),
            Map.entry("best_estimate", formula.bestEstimate()),
            Map.entry("best_estimate_discretionary", formula.provisions().discretionary()));

    totals.forEach(
        (name, total) ->
            assertThat(Arrays.stream(columns.get(name)).sum())
                .as(name)
                .isNotZero()
                .isCloseTo(total, EXACT));
  }

  @Test
  void rowsKeepThePortfoliosOrder() {
    Map<String, Double> byTariff = new HashMap<>();
    results.tariffs().forEach(t -> byTariff.put(t.tariff(), t.reserves().secondOrder()));

    assertThat(columns.get("second_order"))
        .containsExactly(
            new double[] {
              byTariff.get("paying"), byTariff.get("paid up"), byTariff.get("convertible")
            },
            EXACT);
  }

  /** In its sixth year, a policy with six premiums has paid the last. */
  @Test
  void theVolumeCountsOnlyPremiumsThatAreStillDue() {
    assertThat(results.volume()).isEqualTo(new Volume(3, 9, 900_000, 2 * 1.1 * 4000));
  }

  private static Policy policy(
      String name,
      Product product,
      PremiumType premium,
      double conversion,
      double count,
      int premiumTerm) {
    Tariff tariff =
        Offer.tariff(
            product,
            premium,
            t -> {
              t.participating().name = name;
              t.conversionRate = conversion;
            });
    return Cover.policy(
        tariff,
        c -> {
          c.age = 60;
          c.term = 8;
          c.premiumTerm = premiumTerm;
          c.count = count;
        });
  }

  private final class Capture implements PolicyOutput {
    private List<String> names;

    @Override
    public void begin(List<String> given) {
      names = given;
    }

    @Override
    public byte[] encode(PolicyRows rows) {
      for (int column = 0; column < names.size(); column++) {
        int at = column;
        columns.put(
            names.get(at), IntStream.range(0, 3).mapToDouble(row -> rows.value(row, at)).toArray());
      }
      return new byte[0];
    }

    @Override
    public void write(byte[] block) {}
  }
}
