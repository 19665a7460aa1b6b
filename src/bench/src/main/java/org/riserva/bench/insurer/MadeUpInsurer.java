package org.riserva.bench.insurer;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the bundles of a made-up insurer. The same seed gives the same bytes. */
public final class MadeUpInsurer {
  /** The date at which the portfolio has its stated size. */
  public static final LocalDate DATE = LocalDate.of(2026, 9, 30);

  private static final int GENERATIONS = 4;

  private final List<Offer> offers;
  private final int policies;
  private final long seed;

  private MadeUpInsurer(List<Offer> offers, int policies, long seed) {
    this.offers = offers;
    this.policies = policies;
    this.seed = seed;
  }

  /** Forty tariffs on three funds. */
  public static MadeUpInsurer large(int policies, long seed) {
    List<Offer> offers = new ArrayList<>();
    for (Family family : Family.USUAL) {
      IntStream.range(0, GENERATIONS)
          .forEach(generation -> offers.add(new Offer(family, generation)));
    }
    return new MadeUpInsurer(offers, policies, seed);
  }

  /** Writes the examples: 3,000 policies of every product, and the three quarters before. */
  public static void writeExamples(Path examples) throws IOException {
    List<Offer> offers =
        Arrays.stream(Family.values()).map(family -> new Offer(family, 1)).toList();
    MadeUpInsurer insurer = new MadeUpInsurer(offers, 3000, 2026);
    insurer.write(examples.resolve("insurer"), DATE);
    for (int quarters = 1; quarters <= 3; quarters++) {
      LocalDate date = YearMonth.from(DATE).minusMonths(3L * quarters).atEndOfMonth();
      insurer.write(examples.resolve("history").resolve(date.toString()), date);
    }
  }

  /** Writes the bundle of {@link #DATE}, or of a month's end in the year before it. */
  public void write(Path folder, LocalDate date) throws IOException {
    Files.createDirectories(folder);
    Map<String, Double> reserves = new TreeMap<>();
    double earned = 0;
    int linked = 0;
    Random random = new Random(seed);
    try (Writer out = Files.newBufferedWriter(folder.resolve("policies.csv"))) {
      out.write(Contract.HEADER + "\n");
      int number = 0;
      for (int atEnd = 0; atEnd < policies; ) {
        Contract contract = Contract.draw(++number, offers, DATE, random);
        atEnd += contract.inForce(DATE) ? 1 : 0;
        if (contract.inForce(date)) {
          Family family = contract.offer().family();
          out.write(contract.row(date) + "\n");
          reserves.merge(family.fund, contract.reserve(date), Double::sum);
          earned += family.linked() ? 0 : contract.earned(date);
          linked += family.linked() ? 1 : 0;
        }
      }
    }
    Csv.write(
        folder,
        "tariffs",
        Stream.concat(Stream.of(Offer.HEADER), offers.stream().map(Offer::row)).toList());
    Csv.write(folder, "settings", settings(date, earned, linked));
    Markets.write(folder, date);
    Investments.write(folder, date, reserves);
  }

  private static List<String> settings(LocalDate date, double earned, int linked) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "setting,value",
                "entity,Example Life (made up)",
                "valuation_date," + date,
                "currency,EUR",
                "paths,10000",
                "seed,1"));
    settings.addAll(Markets.settings(date));
    settings.add("earned_premiums," + Csv.round(earned));
    settings.add("earned_premiums_previous," + Csv.round(0.96 * earned));
    settings.add("unit_linked_expenses," + Csv.round(30.0 * linked));
    settings.add("tax_rate,0.24");
    return settings;
  }
}
