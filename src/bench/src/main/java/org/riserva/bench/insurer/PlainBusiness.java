package org.riserva.bench.insurer;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Forty tariffs of the papers' yearly contracts. Releases are timed against each other on it, so
 * its bytes must not change.
 */
final class PlainBusiness implements Business {
  private static final int GENERATIONS = 4;

  private final List<Offer> offers = new ArrayList<>();

  PlainBusiness() {
    for (Family family : Family.values()) {
      for (int generation = 0; generation < GENERATIONS; generation++) {
        offers.add(new Offer(family, generation));
      }
    }
  }

  @Override
  public String header() {
    return Contract.HEADER;
  }

  @Override
  public List<Sold> draw(int number, LocalDate last, Random random) {
    return List.of(Contract.draw(number, offers, last, random));
  }

  @Override
  public boolean atBookValue() {
    return false;
  }

  @Override
  public double capital() {
    return 0.11;
  }

  @Override
  public void writeTariffs(Path folder) throws IOException {
    Csv.write(
        folder,
        "tariffs",
        Stream.concat(Stream.of(Offer.HEADER), offers.stream().map(Offer::row)).toList());
  }
}
