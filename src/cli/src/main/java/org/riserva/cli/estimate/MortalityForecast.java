package org.riserva.cli.estimate;

import static org.riserva.report.document.Cell.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.riserva.engine.leecarter.FitMethod;
import org.riserva.engine.leecarter.IndexForecast;
import org.riserva.engine.leecarter.LeeCarter;
import org.riserva.engine.leecarter.LeeCarterFit;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** A Lee-Carter fit with its forecast, and the forms in which the command gives them. */
record MortalityForecast(String population, String sex, LeeCarterFit fit, IndexForecast forecast) {
  private static final int SHOWN_EVERY = 10;

  Section section() {
    LeeCarter model = fit.model();
    return Section.builder("lee-carter", "Lee-Carter")
        .paragraph(
            "%s, %s: Lee-Carter, %s fit to ages %s and years %s."
                .formatted(population, sex, word(fit.method()), model.ageSpan(), model.yearSpan()))
        .add(figures())
        .add(byAge())
        .add(byYear())
        .note("These are every tenth age and year. --json, --out and --rates give them all.")
        .build();
  }

  void writeParameters(Path stem) throws IOException {
    LeeCarter model = fit.model();
    Output.write(
        Path.of(stem + "-ages.csv"),
        "age,a,b,link",
        model.ages().stream()
            .map(age -> Output.line(age.age(), age.a(), age.b()) + "," + word(model.link()))
            .toList());
    List<String> years = new ArrayList<>();
    model.years().forEach(year -> years.add(Output.line(year.year(), year.k()) + ",,"));
    forecast.years().forEach(y -> years.add(Output.line(y.year(), y.k(), y.lower(), y.upper())));
    Output.write(Path.of(stem + "-years.csv"), "year,k,lower,upper", years);
  }

  void writeRates(Path file) throws IOException {
    LeeCarter model = fit.model();
    List<String> lines = new ArrayList<>();
    for (IndexForecast.Point year : forecast.years()) {
      for (LeeCarter.Age parameters : model.ages()) {
        int age = parameters.age();
        double central = model.deathProbability(age, year.k());
        // Where b is negative, the lower index gives the higher rate.
        double one = model.deathProbability(age, year.lower());
        double other = model.deathProbability(age, year.upper());
        lines.add(
            Output.line(year.year(), age, central, Math.min(one, other), Math.max(one, other)));
      }
    }
    Output.write(file, "year,age,qx,lower,upper", lines);
  }

  private Table figures() {
    String distance = fit.method() == FitMethod.SVD ? "Sum of squared residuals" : "Deviance";
    Table.Builder table =
        Table.builder("Fit", "Figure", "Value")
            .row("Cells used", Cell.count(fit.cellsUsed()))
            .row("Cells left out", Cell.count(fit.cellsLeftOut()))
            .row(distance, number(fit.deviance(), 2));
    if (fit.fullDeviance() != fit.deviance()) {
      table.row("Deviance with the cells of zero deaths", number(fit.fullDeviance(), 2));
    }
    return table
        .row("Drift of k", number(forecast.drift(), 4))
        .row("Volatility of k", number(forecast.volatility(), 4))
        .build();
  }

  private Table byAge() {
    LeeCarter model = fit.model();
    int last = model.yearSpan().last();
    int end = last + forecast.years().size();
    Table.Builder table = Table.builder("By age", "Age", "a", "b", "q in " + last, "q in " + end);
    for (int i = 0; i < model.ages().size(); i += SHOWN_EVERY) {
      LeeCarter.Age age = model.ages().get(i);
      table.row(
          Integer.toString(age.age()),
          number(age.a(), 4),
          number(age.b(), 6),
          number(model.deathProbability(age.age(), model.index(last)), 6),
          number(model.deathProbability(age.age(), model.index(end)), 6));
    }
    return table.build();
  }

  private Table byYear() {
    String title =
        "Forecast of k, with its " + Figures.plain(100 * forecast.confidence()) + "% interval";
    Table.Builder table = Table.builder(title, "Year", "k", "Lower", "Upper");
    for (int h = 1; h <= forecast.years().size(); h++) {
      if (h == 1 || h % SHOWN_EVERY == 0 || h == forecast.years().size()) {
        IndexForecast.Point year = forecast.years().get(h - 1);
        table.row(
            Integer.toString(year.year()),
            number(year.k(), 3),
            number(year.lower(), 3),
            number(year.upper(), 3));
      }
    }
    return table.build();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
