package org.riserva.bench.insurer;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** What a made-up insurer sells. */
interface Business {
  /** The headings of the policies table. */
  String header();

  /**
   * Draws a policy that was in force at some time in the year before the date.
   *
   * @return its parts, each a row
   */
  List<Sold> draw(int number, LocalDate last, Random random);

  /** The shareholders' capital, as a share of the reserves. */
  double capital();

  /** Whether its with-profit funds are at book value. */
  boolean atBookValue();

  /** Writes the tariffs and the tables that go with them. */
  void writeTariffs(Path folder) throws IOException;

  /** One row of the policies table through time. */
  interface Sold {
    boolean inForce(LocalDate date);

    String row(LocalDate date);

    /** Empty if it follows none. */
    String fund();

    boolean linked();

    /** About its traditional reserve, which sizes the insurer's assets. */
    double reserve(LocalDate date);

    /** The gross premiums of the last twelve months. */
    double earned(LocalDate date);
  }
}
