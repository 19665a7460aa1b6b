package org.riserva.engine.mortality;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The complete expectations of life that a table gives one sex, by which a reader can tell that the
 * table was understood. One is absent if the table does not cover its age.
 */
public record LifeExpectancy(String table, Sex sex, @Nullable Double at40, @Nullable Double at65) {

  /** For each sex that the table covers, of lives who enter it at those ages in the given year. */
  public static List<LifeExpectancy> of(MortalityTable table, int year) {
    return Arrays.stream(Sex.values())
        .filter(table::covers)
        .map(
            sex ->
                new LifeExpectancy(
                    table.name(),
                    sex,
                    years(table, new Life(sex, year - 40, 40)),
                    years(table, new Life(sex, year - 65, 65))))
        .toList();
  }

  /** ½ + Σ kpx over k = 1, 2, …: deaths fall in the middle of their year. */
  public static @Nullable Double years(MortalityTable table, Life life) {
    int lastAge = table.lastAge(life);
    if (life.entryAge() < table.firstAge(life) || life.entryAge() > lastAge) {
      return null;
    }
    double years = 0.5;
    double kpx = 1;
    for (int k = 1; life.ageIn(k) < lastAge; k++) {
      kpx *= 1 - table.deathRate(life, k);
      years += kpx;
    }
    return years;
  }
}
