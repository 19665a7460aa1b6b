package org.riserva.bundle.published;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.engine.leecarter.FitMethod;
import org.riserva.engine.leecarter.LeeCarterFit;
import org.riserva.engine.leecarter.Observation;
import org.riserva.engine.leecarter.PopulationData;
import org.riserva.engine.leecarter.Span;
import org.riserva.engine.mortality.Sex;

/** A population's deaths, death rates and exposures, gathered from one file or several. */
public final class Population {
  private final String name;
  private final Place place;
  private final Map<Kind, Map<Cell, Double>> values = new HashMap<>();

  /** What a column counts. Any two of the first three give the third. */
  enum Measure {
    DEATHS,
    MX,
    EXPOSURE,
    INITIAL_EXPOSURE,
    WEIGHT
  }

  /** A measure for one sex, or for all lives where the sex is null. */
  record Kind(Measure measure, @Nullable Sex sex) {}

  private record Cell(int age, int year) {}

  Population(String name, Place place) {
    this.name = name;
    this.place = place;
  }

  public String name() {
    return name;
  }

  Place place() {
    return place;
  }

  /** Whether it has figures for one sex apart. */
  public boolean has(Sex sex) {
    return covers(sex);
  }

  /**
   * Fits Lee-Carter.
   *
   * @param sex null for all lives together
   * @param method null for Poisson, or for SVD where only death rates are known
   * @param ages null for the default of {@link PopulationData#select}
   * @throws BadInput if the data do not allow the fit
   */
  public LeeCarterFit fit(
      @Nullable Sex sex, @Nullable FitMethod method, @Nullable Span ages, @Nullable Span years) {
    return BadInput.at(
        place,
        () -> {
          PopulationData experience = experience(sex).select(ages, years);
          FitMethod usual = experience.counted() ? FitMethod.POISSON : FitMethod.SVD;
          return LeeCarterFit.of(experience, method == null ? usual : method);
        });
  }

  /** Records a value; false if the cell has one already. */
  boolean put(Kind kind, int age, int year, double value) {
    Map<Cell, Double> cells = values.computeIfAbsent(kind, unused -> new HashMap<>());
    return cells.putIfAbsent(new Cell(age, year), value) == null;
  }

  PopulationData experience(@Nullable Sex sex) {
    if (covers(sex)) {
      return new PopulationData(
          span(Cell::age), span(Cell::year), counted(sex), (x, t) -> observe(sex, new Cell(x, t)));
    }
    if (sex == null && counted(Sex.MALE) && counted(Sex.FEMALE)) {
      return new PopulationData(
          span(Cell::age), span(Cell::year), true, (x, t) -> sum(new Cell(x, t)));
    }
    String whose = sex == null ? "all lives together" : sex.name().toLowerCase(Locale.ROOT) + "s";
    throw new BadInput(
        place, "has for " + whose + " neither death rates, nor deaths with their exposures");
  }

  private boolean covers(@Nullable Sex sex) {
    return holds(Measure.MX, sex) || counted(sex);
  }

  private boolean counted(@Nullable Sex sex) {
    boolean exposed = holds(Measure.EXPOSURE, sex) || holds(Measure.INITIAL_EXPOSURE, sex);
    return Stream.of(holds(Measure.DEATHS, sex), holds(Measure.MX, sex), exposed)
            .filter(held -> held)
            .count()
        >= 2;
  }

  private boolean holds(Measure measure, @Nullable Sex sex) {
    return values.containsKey(new Kind(measure, sex));
  }

  private Observation observe(@Nullable Sex sex, Cell cell) {
    Double deaths = value(Measure.DEATHS, sex, cell);
    Double rate = value(Measure.MX, sex, cell);
    Double exposure = value(Measure.EXPOSURE, sex, cell);
    Double initial = value(Measure.INITIAL_EXPOSURE, sex, cell);
    if (!counted(sex)) {
      exposure = 1.0;
    } else if (exposure == null && initial != null && deaths != null) {
      exposure = initial - deaths / 2;
    } else if (exposure == null && initial != null && rate != null) {
      exposure = initial / (1 + rate / 2);
    } else if (exposure == null && deaths != null && rate != null && rate > 0) {
      exposure = deaths / rate;
    }
    if (deaths == null && rate != null && exposure != null) {
      deaths = rate * exposure;
    }
    if (deaths == null || exposure == null) {
      return Observation.MISSING;
    }
    if (exposure < 0) {
      throw new BadInput(
          place, "has more deaths than lives at age " + cell.age() + " in " + cell.year());
    }
    Double weight = value(Measure.WEIGHT, null, cell);
    return new Observation(deaths, exposure, weight == null ? 1 : weight);
  }

  /** A sex with nobody exposed adds nothing, but one whose deaths are unknown spoils the sum. */
  private Observation sum(Cell cell) {
    double deaths = 0;
    double exposure = 0;
    double weight = 0;
    for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
      Observation part = observe(sex, cell);
      Double exposed = value(Measure.EXPOSURE, sex, cell);
      if (part.equals(Observation.MISSING) && (exposed == null || exposed > 0)) {
        return Observation.MISSING;
      }
      deaths += part.deaths();
      exposure += part.exposure();
      weight = Math.max(weight, part.weight());
    }
    return new Observation(deaths, exposure, weight);
  }

  private @Nullable Double value(Measure measure, @Nullable Sex sex, Cell cell) {
    return values.getOrDefault(new Kind(measure, sex), Map.of()).get(cell);
  }

  private Span span(ToIntFunction<Cell> axis) {
    IntSummaryStatistics seen =
        values.values().stream()
            .flatMap(cells -> cells.keySet().stream())
            .mapToInt(axis)
            .summaryStatistics();
    return new Span(seen.getMin(), seen.getMax());
  }
}
