package org.riserva.bench.insurer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The made-up insurer's statements to its supervisor, and the cells that come from its books. */
public final class Returns {
  private final double partOfYear;
  private final List<String> cells = new ArrayList<>(List.of("template,row,column,value"));

  private Returns(LocalDate date) {
    partOfYear = date.getMonthValue() / 12.0;
  }

  /** Adds them to a bundle that has been written. They suit any module of either taxonomy. */
  public static void write(Path folder, LocalDate date) throws IOException {
    List<Map<String, String>> assets = Descriptions.addTo(folder, date);
    Csv.write(
        folder,
        "filing",
        List.of(
            "item,value",
            "lei," + Descriptions.lei("Example Life"),
            "country,IT",
            "language,en",
            "submission_date," + date.plusWeeks(5),
            "accounting_standards,local_gaap",
            "ecai_exemption,no",
            "sfcr_page,https://example.org/solvency",
            "sfcr_download,https://example.org/solvency/report.pdf",
            "captive,no",
            "run_off,no",
            "mergers,no",
            "small_and_non_complex,no",
            "pepp,no"));
    double invested =
        assets.stream()
            .mapToDouble(asset -> Double.parseDouble(asset.getOrDefault("market_value", "0")))
            .sum();
    Returns returns = new Returns(date);
    returns.business(
        0.055 * invested,
        Files.readAllLines(folder.resolve("tariffs.csv")),
        Files.exists(folder.resolve("treaties.csv")));
    returns.books(invested);
    assets.stream()
        .filter(asset -> "interest_swap".equals(asset.get("type")))
        .forEach(swap -> returns.swap(swap.getOrDefault("asset", "")));
    assets.stream()
        .filter(asset -> "floating".equals(asset.get("coupon_type")))
        .forEach(
            floater -> returns.cell("S.06.02", floater.getOrDefault("asset", ""), "C0360", "0.25"));
    Csv.write(folder, "cells", returns.cells);
  }

  /** S.05.01 and S.14.01, from a year's premiums. */
  private void business(double premiums, List<String> tariffs, boolean reinsured) {
    Map<String, Double> shares = new TreeMap<>(Map.of("C0220", 0.7, "C0230", 0.2, "C0240", 0.1));
    shares.forEach(
        (column, share) -> {
          double written = partOfYear * premiums * share;
          amount("S.05.01", "R1410", column, written);
          amount("S.05.01", "R1510", column, written);
          amount("S.05.01", "R1610", column, 0.8 * written);
          amount("S.05.01", "R2700", column, column.equals("C0240") ? 0 : 0.4 * written);
          double part = 100.0 * Math.round(written / 5000);
          amount("S.05.01", "R1900", column, 4 * part);
          List.of("R1910", "R2010", "R2110", "R2210")
              .forEach(row -> amount("S.05.01", row, column, part));
        });
    if (reinsured) {
      List.of("R1420", "R1520", "R1620")
          .forEach(row -> amount("S.05.01", row, "C0240", 0.01 * partOfYear * premiums));
      cell("S.31.01", "Reinsurer", "C0040", "LEI/" + Descriptions.lei("Reinsurer"));
      cell("S.31.01", "Reinsurer", "C0190", "External reinsurer");
      cell("S.31.01", "Reinsurer", "C0200", "DE");
    }
    amount("S.26.06", "R0210", "C0020", 0.2 * premiums);
    amount("S.26.06", "R0240", "C0020", 0.19 * premiums);
    for (String tariff : tariffs.subList(1, tariffs.size())) {
      String name = tariff.substring(0, tariff.indexOf(','));
      double written = partOfYear * premiums / (tariffs.size() - 1);
      cell("S.14.01", name, "C0050", "15");
      amount("S.14.01", name, "C0060", written);
      amount("S.14.01", name, "C0070", 0.8 * written);
      cell("S.14.01", name, "C0101", "Single life");
      cell("S.14.01", name, "C0130", "Still commercialised");
    }
  }

  /** The statutory column of S.02.01, whose totals the filing adds. */
  private void books(double invested) {
    new TreeMap<>(
            Map.of(
                "R0080", 0.01, "R0110", 0.04, "R0140", 0.39, "R0150", 0.38, "R0220", 0.16, "R0410",
                0.01, "R0650", 0.75, "R0690", 0.16, "R0870", 0.01))
        .forEach((row, share) -> amount("S.02.01", row, "C0020", share * invested));
  }

  private void swap(String name) {
    cell("S.08.01", name, "C0110", "Macro hedge");
    amount("S.08.01", name, "C0200", 10_000);
    amount("S.08.01", name, "C0210", 12_000);
  }

  private void amount(String template, String row, String column, double value) {
    cell(template, row, column, Csv.round(value));
  }

  private void cell(String template, String row, String column, String value) {
    cells.add(String.join(",", template, row, column, value));
  }
}
