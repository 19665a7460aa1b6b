package org.riserva.cli.estimate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.published.Population;
import org.riserva.bundle.published.PopulationFiles;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.SectionPrinter;
import org.riserva.engine.leecarter.FitMethod;
import org.riserva.engine.leecarter.IndexForecast;
import org.riserva.engine.leecarter.LeeCarterFit;
import org.riserva.engine.leecarter.Span;
import org.riserva.engine.mortality.Sex;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Lee-Carter on its own. */
@Command(
    name = "mortality",
    header = "Fits the Lee-Carter model to a population's deaths, and forecasts its mortality.",
    sortOptions = false)
public final class MortalityCommand implements Callable<Integer> {
  private static final int LONGEST_HORIZON = 200;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..3",
      paramLabel = "FILE",
      description =
          "The Human Mortality Database's 1x1 files of deaths, death rates or exposures, or one"
              + " table with year, age, deaths or mx, and exposure.")
  private List<Path> files = List.of();

  @Option(names = "--sex", paramLabel = "SEX", description = "male, female or total (the default).")
  private Lives lives = Lives.TOTAL;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "svd, poisson or binomial. Default: poisson, or svd without exposures.")
  private @Nullable FitMethod method;

  @Option(
      names = "--ages",
      paramLabel = "FROM-TO",
      converter = Range.class,
      description = "Default: up to the oldest age that has deaths in half of the years.")
  private @Nullable Span ages;

  @Option(
      names = "--years",
      paramLabel = "FROM-TO",
      converter = Range.class,
      description = "Default: all.")
  private @Nullable Span years;

  @Option(names = "--horizon", paramLabel = "N", description = "Years to forecast. Default: 50.")
  private int horizon = 50;

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "Of the forecast intervals. Default: 0.95.")
  private double confidence = 0.95;

  @Option(
      names = "--out",
      paramLabel = "DIR/NAME",
      description =
          "Write NAME-ages.csv and NAME-years.csv. In a bundle's mortality folder they are the"
              + " table NAME.")
  private @Nullable Path stem;

  @Option(
      names = "--rates",
      paramLabel = "FILE",
      description = "Write the forecast death probabilities by year and age, with intervals.")
  private @Nullable Path rates;

  @Option(names = "--json", description = "Print the fit and the forecast as JSON.")
  private boolean json;

  @Mixin private DialectOptions dialect;

  private enum Lives {
    MALE,
    FEMALE,
    TOTAL
  }

  @Override
  public Integer call() throws IOException {
    if (horizon < 1 || horizon > LONGEST_HORIZON) {
      throw CommandException.badInput("--horizon must be from 1 to " + LONGEST_HORIZON + " years");
    }
    if (!(confidence > 0 && confidence <= 0.9999)) {
      throw CommandException.badInput("--confidence must be a probability such as 0.95");
    }
    Population population = read();
    Sex sex = lives == Lives.TOTAL ? null : Sex.valueOf(lives.name());
    LeeCarterFit fit = Reading.refusing(() -> population.fit(sex, method, ages, years));
    var projection =
        new MortalityForecast(
            population.name(),
            lives.name().toLowerCase(Locale.ROOT),
            fit,
            IndexForecast.of(fit.model(), horizon, confidence));
    if (stem != null) {
      projection.writeParameters(stem);
    }
    if (rates != null) {
      projection.writeRates(rates);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Output.json(projection));
    } else {
      SectionPrinter.print(projection.section(), out);
    }
    return Exit.DONE;
  }

  private Population read() {
    PopulationFiles reader = new PopulationFiles();
    Reading reading = new Reading(List.of(), dialect.settings(), spec.commandLine().getErr());
    for (Path file : files) {
      reading.from(
          file,
          tables -> {
            reader.read(tables, Reading.onlyFile(tables));
            return reader;
          });
    }
    List<Population> found = reader.populations();
    if (found.size() > 1) {
      throw CommandException.badInput("the files are of different populations; give those of one");
    }
    return found.get(0);
  }

  /** Reads 55-89. */
  static final class Range implements ITypeConverter<Span> {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})[-:](\\d{1,4})");

    @Override
    public Span convert(String text) {
      Matcher ends = RANGE.matcher(text);
      if (!ends.matches() || Integer.parseInt(ends.group(1)) > Integer.parseInt(ends.group(2))) {
        throw new TypeConversionException("'" + text + "' is not a range such as 55-89");
      }
      return new Span(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)));
    }
  }
}
