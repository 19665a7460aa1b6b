package org.riserva.bench.insurer;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Adds many small holdings, of the funds and of the shareholders, to the assets of a made-up
 * bundle.
 */
public final class LongAssetList {
  private static final List<String> RATINGS =
      List.of("AAA", "AA", "A+/A2", "A", "BBB", "BBB-/Baa2", "BB", "NR");

  private static final List<String> FUNDS =
      List.of("SEGREGATED", "SEGREGATED", "BONDS", "BALANCED", "");

  private LongAssetList() {}

  /**
   * Four in five are bonds of up to 30 years, some floating or callable; one in a hundred is a
   * swap.
   */
  public static void write(Path folder, LocalDate date, int assets, long seed) throws IOException {
    List<String> own = Files.readAllLines(folder.resolve("assets.csv"));
    Random random = new Random(seed);
    try (Writer out = Files.newBufferedWriter(folder.resolve("assets.csv"))) {
      out.write(own.get(0) + ",rating,call_date\n");
      for (String row : own.subList(1, own.size())) {
        out.write(row + ",,\n");
      }
      List<String> headings = List.of((own.get(0) + ",rating,call_date").split(",", -1));
      for (int number = 1; number <= assets; number++) {
        Map<String, String> cells = draw(number, date, random);
        out.write(
            headings.stream()
                .map(heading -> cells.getOrDefault(heading, ""))
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
  }

  private static Map<String, String> draw(int number, LocalDate date, Random random) {
    String value = Integer.toString(100 + random.nextInt(900));
    Map<String, String> cells =
        new HashMap<>(
            Map.of(
                "asset",
                "X" + number,
                "issuer",
                "Issuer " + random.nextInt(2000),
                "market_value",
                value,
                "currency",
                random.nextInt(10) == 0 ? "USD" : "EUR",
                "rating",
                RATINGS.get(random.nextInt(RATINGS.size()))));
    cells.put("fund", FUNDS.get(random.nextInt(FUNDS.size())));
    cells.put("book_value", value);
    int kind = random.nextInt(100);
    if (kind < 19) {
      cells.put("type", kind < 15 ? "equity_type1" : "property");
      return cells;
    }
    LocalDate maturity = date.plusDays(400 + random.nextInt(10_500));
    cells.putAll(
        Map.of(
            "type",
            "corporate_bond",
            "nominal",
            value,
            "coupon",
            "0.03",
            "maturity_date",
            maturity.toString(),
            "coupon_frequency",
            random.nextInt(3) == 0 ? "2" : "1"));
    if (kind == 19) {
      cells.putAll(
          Map.of(
              "type",
              "interest_swap",
              "currency",
              "EUR",
              "market_value",
              "0",
              "book_value",
              "0",
              "side",
              "receiver",
              "floating_rate",
              "0.022",
              "floating_frequency",
              "2"));
    } else if (kind < 28) {
      cells.putAll(
          Map.of("coupon_type", "floating", "coupon_frequency", "4", "floating_margin", "0.008"));
    } else if (kind < 40) {
      cells.put("call_date", maturity.minusMonths(6).toString());
    } else if (kind < 65) {
      cells.putAll(Map.of("type", "government_bond", "country", "IT"));
    }
    return cells;
  }
}
