package org.riserva.engine.leecarter;

import java.util.List;

/**
 * The parameters of link(rate at age x in year t) = a(x) + b(x) k(t), fitted here or given.
 *
 * @param ages consecutive and rising
 * @param years consecutive and rising; at least two, so that the index has a drift
 */
public record LeeCarter(Link link, List<Age> ages, List<Year> years) {
  /** The level a of mortality at one age, and its sensitivity b to the index. */
  public record Age(int age, double a, double b) {}

  /** The mortality index k of one calendar year. */
  public record Year(int year, double k) {}

  public LeeCarter {
    ages = List.copyOf(ages);
    years = List.copyOf(years);
    if (ages.isEmpty() || years.size() < 2) {
      throw new IllegalArgumentException("Lee-Carter needs at least one age and two years");
    }
    requireConsecutive(ages.stream().map(Age::age).toList(), "age");
    requireConsecutive(years.stream().map(Year::year).toList(), "year");
  }

  public Span ageSpan() {
    return new Span(ages.get(0).age(), ages.get(ages.size() - 1).age());
  }

  public Span yearSpan() {
    return new Span(years.get(0).year(), years.get(years.size() - 1).year());
  }

  /** The index's mean yearly change, which estimates the drift of a random walk. */
  public double drift() {
    return (lastIndex() - years.get(0).k()) / (years.size() - 1);
  }

  /**
   * The index of any year: as estimated within the span, the central forecast after it, and the
   * first year's before it.
   */
  public double index(int year) {
    int ahead = year - years.get(years.size() - 1).year();
    return ahead > 0
        ? lastIndex() + ahead * drift()
        : years.get(Math.max(0, year - years.get(0).year())).k();
  }

  /** The probability of dying within a year at an age of the span, when the index is k. */
  public double deathProbability(int age, double k) {
    Age parameters = ages.get(age - ages.get(0).age());
    return link.deathProbability(parameters.a() + parameters.b() * k);
  }

  private double lastIndex() {
    return years.get(years.size() - 1).k();
  }

  private static void requireConsecutive(List<Integer> values, String what) {
    for (int i = 1; i < values.size(); i++) {
      int due = values.get(i - 1) + 1;
      if (values.get(i) != due) {
        throw new IllegalArgumentException(
            what + " " + values.get(i) + " stands where " + due + " should");
      }
    }
  }
}
