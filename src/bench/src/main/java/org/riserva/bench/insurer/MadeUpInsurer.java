package org.riserva.bench.insurer;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Writes the bundles of a made-up insurer. The same seed gives the same bytes. */
public final class MadeUpInsurer {
  /** The date at which the portfolio has its stated size. */
  public static final LocalDate DATE = LocalDate.of(2026, 9, 30);

  private final Business business;
  private final int policies;
  private final long seed;

  private MadeUpInsurer(Business business, int policies, long seed) {
    this.business = business;
    this.policies = policies;
    this.seed = seed;
  }

  /** Forty tariffs of the papers' yearly contracts, on three funds. */
  public static MadeUpInsurer large(int policies, long seed) {
    return new MadeUpInsurer(new PlainBusiness(), policies, seed);
  }

  /** The tariffs of the examples, which are monthly and bear commission. */
  public static MadeUpInsurer realistic(int policies, long seed) {
    return new MadeUpInsurer(new RealisticBusiness(), policies, seed);
  }

  /** Writes the examples: 3,000 policies of every product, and the three quarters before. */
  public static void writeExamples(Path examples) throws IOException {
    MadeUpInsurer insurer = realistic(3000, 2026);
    insurer.writeExample(examples.resolve("insurer"), DATE);
    for (int quarters = 1; quarters <= 3; quarters++) {
      LocalDate date = YearMonth.from(DATE).minusMonths(3L * quarters).atEndOfMonth();
      insurer.writeExample(examples.resolve("history").resolve(date.toString()), date);
    }
  }

  private void writeExample(Path folder, LocalDate date) throws IOException {
    write(folder, date);
    Treaties.write(folder);
    Returns.write(folder, date);
  }

  /** Writes the bundle of {@link #DATE}, or of a month's end in the year before it. */
  public void write(Path folder, LocalDate date) throws IOException {
    Files.createDirectories(folder);
    Map<String, Double> reserves = new TreeMap<>();
    double earned = 0;
    int linked = 0;
    Random random = new Random(seed);
    try (Writer out = Files.newBufferedWriter(folder.resolve("policies.csv"))) {
      out.write(business.header() + "\n");
      int number = 0;
      for (int atEnd = 0; atEnd < policies; ) {
        List<Business.Sold> parts = business.draw(++number, DATE, random);
        atEnd += parts.get(0).inForce(DATE) ? 1 : 0;
        for (Business.Sold part : parts) {
          if (part.inForce(date)) {
            out.write(part.row(date) + "\n");
            reserves.merge(part.fund(), part.reserve(date), Double::sum);
            earned += part.linked() ? 0 : part.earned(date);
            linked += part.linked() ? 1 : 0;
          }
        }
      }
    }
    business.writeTariffs(folder);
    Csv.write(folder, "settings", settings(date, earned, linked));
    Markets.write(folder, date, business.atBookValue(), reserves.getOrDefault("SEGREGATED", 0.0));
    Investments.write(folder, date, reserves, business);
  }

  private List<String> settings(LocalDate date, double earned, int linked) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "setting,value",
                "entity,Example Life (made up)",
                "valuation_date," + date,
                "currency,EUR",
                business.atBookValue() ? "paths,2048" : "paths,10000",
                "seed,1"));
    settings.addAll(Markets.settings(date));
    if (business.atBookValue()) {
      settings.addAll(Markets.PROPERTY);
    }
    settings.add("earned_premiums," + Csv.round(earned));
    settings.add("earned_premiums_previous," + Csv.round(0.96 * earned));
    settings.add("unit_linked_expenses," + Csv.round(30.0 * linked));
    settings.add("tax_rate,0.24");
    return settings;
  }
}
