package org.riserva.engine.leecarter;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A population's deaths and exposures, by single year of age and calendar year. */
public final class PopulationData {
  private final Span ages;
  private final Span years;
  private final boolean counted;
  private final Observation[][] cells;

  /**
   * Collects the cells of a rectangle of ages and years.
   *
   * @param counted false where only death rates are known. Each is then given as the deaths of an
   *     exposure of 1, and no likelihood can be written
   * @param byAgeAndYear gives {@link Observation#MISSING} where nothing is known
   */
  public PopulationData(
      Span ages,
      Span years,
      boolean counted,
      BiFunction<Integer, Integer, Observation> byAgeAndYear) {
    this.ages = ages;
    this.years = years;
    this.counted = counted;
    this.cells = new Observation[ages.size()][years.size()];
    for (int x = 0; x < ages.size(); x++) {
      for (int t = 0; t < years.size(); t++) {
        cells[x][t] = byAgeAndYear.apply(ages.first() + x, years.first() + t);
      }
    }
  }

  public Span ages() {
    return ages;
  }

  public Span years() {
    return years;
  }

  /** Whether deaths and exposures are known, and not only their ratio. */
  public boolean counted() {
    return counted;
  }

  public Observation at(int age, int year) {
    return cells[age - ages.first()][year - years.first()];
  }

  /**
   * The part to fit. Without a choice of years, all are kept. Without a choice of ages, the oldest
   * are dropped for as long as they have deaths in fewer than half of the years: their parameters
   * would be noise.
   */
  public PopulationData select(@Nullable Span chosenAges, @Nullable Span chosenYears) {
    Span keptYears = chosenYears == null ? years : inside(chosenYears, years, "years");
    Span keptAges = chosenAges == null ? wellObserved(keptYears) : inside(chosenAges, ages, "ages");
    return new PopulationData(keptAges, keptYears, counted, this::at);
  }

  int yearsWithDeaths(int age, Span among) {
    int count = 0;
    for (int year = among.first(); year <= among.last(); year++) {
      count += at(age, year).hasDeaths() ? 1 : 0;
    }
    return count;
  }

  private Span wellObserved(Span among) {
    int last = ages.last();
    while (last > ages.first() && 2 * yearsWithDeaths(last, among) < among.size()) {
      last--;
    }
    return new Span(ages.first(), last);
  }

  private static Span inside(Span chosen, Span available, String what) {
    if (!available.covers(chosen)) {
      throw new IllegalArgumentException(
          "the " + what + " " + chosen + " were asked for, but the data cover " + available);
    }
    return chosen;
  }
}
