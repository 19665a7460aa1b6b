package org.riserva.bundle.published;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.LifeExpectancy;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;

/** What a table's rates from 40 to 90 show of whether they are death rates at all. */
final class Shape {
  static final int OLD_AGE = 90;

  private static final int MIDDLE_AGE = 40;
  private static final int USUAL_GENERATION = 1970;
  private static final int FEWEST_STEPS = 10;

  /** The life expectancies that are believed at an age. */
  private record Believed(int age, double least, double most) {}

  private static final List<Believed> BELIEVED =
      List.of(new Believed(40, 15, 62), new Believed(65, 4, 38), new Believed(80, 1.5, 25));

  private static final double MOST_SURVIVORS = 0.95;

  private final MortalityTable table;
  private final Life life;
  private final double[] rates;

  private Shape(MortalityTable table, Life middleAged) {
    int start = Math.max(MIDDLE_AGE, table.firstAge(middleAged));
    this.table = table;
    this.life = new Life(middleAged.sex(), middleAged.birthYear(), start);
    int years = table.firstAge(life) > start ? 0 : Math.min(OLD_AGE + 1, lastAge()) - start;
    this.rates =
        IntStream.rangeClosed(1, years).mapToDouble(k -> table.deathRate(life, k)).toArray();
  }

  /** Of the table's generation that is nearest to 1970; empty if it lacks the sex. */
  static Optional<Shape> of(MortalityTable table, Sex sex) {
    return IntStream.range(0, 400)
        .map(i -> USUAL_GENERATION + (i % 2 == 0 ? i / 2 : -1 - i / 2))
        .mapToObj(year -> new Life(sex, year, MIDDLE_AGE))
        .filter(life -> table.covers(sex) && table.coversGeneration(life))
        .findFirst()
        .map(life -> new Shape(table, life));
  }

  int lastAge() {
    return table.lastAge(life);
  }

  boolean falls() {
    return mostSteps(rates, -1);
  }

  /** Whether the rates show by themselves that they are death rates. */
  boolean isMortality() {
    return mostSteps(rates, 1) && absurdity().isEmpty() && rates[0] < 0.1;
  }

  /** Whether there are enough values to tell, and most steps between them have this sign. */
  static boolean mostSteps(double[] values, int sign) {
    int steps = values.length - 1;
    long such =
        IntStream.range(0, steps).filter(i -> sign * (values[i + 1] - values[i]) > 0).count();
    return steps >= FEWEST_STEPS && 2 * such > steps;
  }

  /** What is absurd about how long its lives last, as the rest of a sentence. */
  Optional<String> absurdity() {
    if (lastAge() < OLD_AGE || rates.length < FEWEST_STEPS) {
      return Optional.empty();
    }
    double survivors = 1;
    for (double rate : rates) {
      survivors *= 1 - rate;
    }
    boolean immortal = survivors > MOST_SURVIVORS;
    return BELIEVED.stream()
        .filter(range -> range.age() >= life.entryAge())
        .limit(2)
        .flatMap(range -> absurdAt(range).stream())
        .findFirst()
        .or(() -> immortal ? Optional.of("lets hardly anyone die before 90") : Optional.empty());
  }

  private Optional<String> absurdAt(Believed range) {
    int age = range.age();
    return Optional.ofNullable(
            LifeExpectancy.years(table, new Life(life.sex(), life.birthYear(), age)))
        .filter(years -> years < range.least() || years > range.most())
        .map(
            years ->
                String.format(
                    Locale.ROOT, "gives a life expectancy of %.1f years at %d", years, age));
  }
}
