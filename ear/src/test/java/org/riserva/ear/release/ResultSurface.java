package org.riserva.ear.release;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.riserva.cli.Riserva;
import org.riserva.engine.run.Results;

/** The records of the results, and the files, keys and columns that the commands really write. */
final class ResultSurface {
  /** Begins the line of each type that {@link Results} holds. */
  static final String HELD_TYPE = "held type ";

  private static final String QUOTES =
      """
      instrument,maturity,rate,strike,price
      swap,1,0.0231,,
      swap,3,0.0276,,
      swap,10,0.0353,,
      cap,5,,0.04,0.0103
      floor,10,,0.03,0.0268
      """;

  private final Surface surface;
  private final Path examples;
  private final Path folder;

  ResultSurface(Surface surface, Path root, Path folder) {
    this.surface = surface;
    this.examples = root.resolve("examples");
    this.folder = folder;
  }

  void add() throws IOException {
    addType("result Results", Results.class);
    addClose("insurer");
    Path contract = examples.resolve("johansson");
    addJson("compare", contract, contract);
    addJson("fair-price", "--market-rate=0.03", "--participation=0.3", "--volatility=0.15");
    addJson("calibrate", Files.writeString(folder.resolve("quotes.csv"), QUOTES));
    addJson("mortality", population(), "--horizon=2");
  }

  /** The place is part of the line, since new keys come after the old ones. */
  private void addType(String path, Type type) {
    if (type instanceof ParameterizedType generic) {
      for (Type argument : generic.getActualTypeArguments()) {
        addType(path + "[]", argument);
      }
    } else if (type instanceof Class<?> plain && plain.getName().startsWith("org.riserva.")) {
      surface.offers().add(HELD_TYPE + plain.getName());
      if (plain.isEnum()) {
        Stream.of(plain.getEnumConstants())
            .forEach(code -> surface.offers().add(path + " as " + ((Enum<?>) code).name()));
      } else if (plain.isRecord()) {
        int place = 0;
        for (RecordComponent key : plain.getRecordComponents()) {
          surface.offers().add(path + "." + key.getName() + " in place " + ++place);
          addType(path + "." + key.getName(), key.getGenericType());
        }
      } else if (plain.isSealed()) {
        Stream.of(plain.getPermittedSubclasses()).forEach(kind -> addType(path, kind));
      }
    }
  }

  private void addClose(String example) throws IOException {
    Path out = folder.resolve(example);
    run("value", examples.resolve(example), "--out", out, "--evidence", "--what-if=paths=256");
    Stream.of(out.toFile().list()).forEach(name -> surface.offers().add("result file " + name));
    for (String name : List.of("results.json", "run.json", "report.json")) {
      surface.offerKeys("result " + name, Surface.JSON.readTree(out.resolve(name).toFile()));
    }
    int place = 0;
    for (String column : Files.readAllLines(out.resolve("policies.csv")).get(0).split(",")) {
      surface.offers().add("result policies.csv column " + column + " in place " + ++place);
    }
  }

  private void addJson(Object... command) throws IOException {
    String printed = run(Stream.concat(Stream.of(command), Stream.of("--json")).toArray());
    surface.offerKeys("result of " + command[0], Surface.JSON.readTree(printed));
  }

  private Path population() throws IOException {
    StringBuilder table = new StringBuilder("year,age,deaths,exposure\n");
    for (int year = 0; year < 4; year++) {
      for (int age = 0; age < 3; age++) {
        int deaths = 1000 + 100 * age - 20 * year - year * year;
        table.append((2000 + year) + "," + (60 + age) + "," + deaths + ",100000\n");
      }
    }
    return Files.writeString(folder.resolve("population.csv"), table);
  }

  private static String run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    if (Riserva.run(new PrintWriter(out), new PrintWriter(err), words) != 0) {
      throw new AssertionError(List.of(words) + " failed: " + err);
    }
    return out.toString();
  }
}
