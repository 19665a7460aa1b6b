package org.riserva.bench.insurer;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Adds to the made-up assets the columns that a filing needs. Every code and name is made up. */
final class Descriptions {
  private static final List<String> COLUMNS =
      List.of(
          "isin",
          "cic",
          "title",
          "issuer_lei",
          "group_lei",
          "nace",
          "nace_21",
          "custodian",
          "custody_country",
          "quantity",
          "accrued_interest",
          "acquisition_value",
          "valuation_method",
          "external_rating",
          "nominated_agency",
          "issue_date",
          "esa_sector",
          "esa_instrument",
          "fund_residence");
  private static final List<String> RATINGS = List.of("AAA", "AA", "A", "BBB", "BB", "B", "CCC");
  private static final int UNIT_PRICE = 50;

  private final Map<String, String> asset = new HashMap<>();
  private final Map<String, String> added = new HashMap<>();

  private Descriptions(List<String> header, String line) {
    List<String> cells = List.of(line.split(",", -1));
    IntStream.range(0, cells.size()).forEach(i -> asset.put(header.get(i), cells.get(i)));
  }

  /** Rewrites the table, and gives its rows by their columns. */
  static List<Map<String, String>> addTo(Path folder, LocalDate date) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("assets.csv"));
    List<String> header = List.of(lines.get(0).split(",", -1));
    List<String> written = new ArrayList<>(List.of(lines.get(0) + "," + String.join(",", COLUMNS)));
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      Descriptions row = new Descriptions(header, line);
      row.describe(written.size(), date);
      written.add(
          header.stream().map(row::get).collect(Collectors.joining(","))
              + ","
              + COLUMNS.stream()
                  .map(column -> row.added.getOrDefault(column, ""))
                  .collect(Collectors.joining(",")));
      rows.add(row.asset);
    }
    Csv.write(folder, "assets", written);
    return rows;
  }

  private String get(String column) {
    return asset.getOrDefault(column, "");
  }

  private void describe(int number, LocalDate date) {
    String type = get("type");
    String cic = cic(type);
    boolean listed = !cic.startsWith("X");
    boolean derivative = Character.isLetter(cic.charAt(2));
    boolean debt = !derivative && !get("nominal").isEmpty();
    double value = Double.parseDouble(get("market_value"));
    added.put("cic", cic);
    added.put("isin", listed ? isin(number) : "");
    added.put("title", (get("issuer") + " " + type.replace('_', ' ')).strip());
    added.put("valuation_method", listed || type.equals("cash") ? "quoted" : "alternative");
    if (!type.equals("cash") && !derivative) {
      added.put("acquisition_value", Csv.round(0.97 * value));
    }
    if (type.equals("property")) {
      added.put("custody_country", "IT");
      return;
    }
    issuer(type, derivative);
    if (get("country").isEmpty()) {
      asset.put("country", cic.startsWith("X") ? "IT" : cic.substring(0, 2));
    }
    if (debt || derivative) {
      added.put("issue_date", date.minusYears(2).withDayOfMonth(15).toString());
      String rating =
          get("credit_step").isEmpty()
              ? get("rating").replaceFirst("/.*|NR", "")
              : RATINGS.get(Integer.parseInt(get("credit_step")));
      if (!rating.isEmpty()) {
        added.put("external_rating", rating);
        added.put("nominated_agency", "Other nominated ECAI");
      }
    }
    if (debt) {
      double coupon = get("coupon").isEmpty() ? 0 : Double.parseDouble(get("coupon"));
      added.put(
          "accrued_interest", Csv.round(Double.parseDouble(get("nominal")) * coupon * 2.5 / 12));
    } else if (!derivative && !type.equals("cash")) {
      added.put("quantity", Long.toString(Math.max(1, Math.round(value / UNIT_PRICE))));
    }
  }

  private void issuer(String type, boolean derivative) {
    boolean state = type.equals("government_bond");
    boolean bank = type.equals("cash") || type.equals("covered_bond");
    boolean fund = type.equals("collective_fund");
    added.put("issuer_lei", lei(get("issuer")));
    added.put("group_lei", state ? "" : lei(get("issuer")));
    if (!derivative) {
      added.put("nace", state ? "O84" : bank ? "K64.19" : fund ? "K64.30" : "C");
      added.put("nace_21", state ? "P84" : bank ? "L64.19" : fund ? "L64.31" : "C");
      added.put("esa_sector", state ? "s13" : bank ? "s122" : fund ? "s124" : "s11");
      added.put("esa_instrument", fund || type.equals("cash") ? "" : "other");
      added.put("fund_residence", fund ? "LU" : "");
      added.put("custodian", "House bank");
      added.put("custody_country", "IT");
    }
  }

  private static String cic(String type) {
    return switch (type) {
      case "government_bond" -> "IT11";
      case "corporate_bond" -> "LU21";
      case "covered_bond" -> "LU27";
      case "equity_type1" -> "IT31";
      case "equity_type2" -> "XL31";
      case "collective_fund" -> "LU44";
      case "property" -> "XT91";
      case "cash" -> "XT72";
      case "interest_swap" -> "XTD1";
      default -> throw new IllegalArgumentException("no CIC is made up for " + type);
    };
  }

  /** With the check digits of ISO 17442. */
  static String lei(String name) {
    String start =
        ("MADEUP" + name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "") + "0".repeat(12))
                .replaceFirst("^(.{17}).*", "$1")
            + Math.floorMod(name.hashCode(), 10);
    int rest = new BigInteger(digits(start) + "00").mod(BigInteger.valueOf(97)).intValue();
    return start + Integer.toString(198 - rest).substring(1);
  }

  /** In a country that does not exist, with the check digit of ISO 6166. */
  private static String isin(int number) {
    String start = "ZZ" + Integer.toString(1_000_000_000 + number).substring(1);
    String digits = digits(start);
    int sum = 0;
    for (int back = 0; back < digits.length(); back++) {
      int value = (digits.charAt(digits.length() - 1 - back) - '0') * (2 - back % 2);
      sum += value / 10 + value % 10;
    }
    return start + Math.floorMod(-sum, 10);
  }

  private static String digits(String code) {
    return code.chars()
        .mapToObj(each -> Integer.toString(Character.digit(each, Character.MAX_RADIX)))
        .collect(Collectors.joining());
  }
}
