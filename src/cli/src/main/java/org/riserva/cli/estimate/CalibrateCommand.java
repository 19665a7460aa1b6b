package org.riserva.cli.estimate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.calibration.QuoteReader;
import org.riserva.bundle.calibration.QuoteReader.Found;
import org.riserva.bundle.calibration.RateHistory;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.table.Tables;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.SectionPrinter;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.calibration.CirFit;
import org.riserva.engine.calibration.GaussianKind;
import org.riserva.engine.calibration.RateModel;
import org.riserva.engine.calibration.RealWorldFit;
import org.riserva.engine.calibration.SwaptionFit;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.market.Cir;
import org.riserva.report.calibration.CalibrationSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The calibration of a close, on its own. */
@Command(
    name = "calibrate",
    header = "Bootstraps a curve and fits a rate model to market quotes.",
    description = "A poor fit is reported, and is no failure: see \"poor\" under --json.",
    sortOptions = false)
public final class CalibrateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "QUOTES",
      description = "A table of quotes, an ORE market file, or a bundle that has either.")
  private @Nullable Path input;

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "A table of dates and short rates, for the real-world parameters.")
  private @Nullable Path history;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "The form of CIR: cir (the default), or shifted_cir, which suits negative rates.")
  private @Nullable RateModel model;

  @Option(
      names = "--rate-model",
      paramLabel = "MODEL",
      description =
          "cir, or hull_white or g2, which are fitted to swaptions. Default: a bundle's own, or cir.")
  private @Nullable String rateModel;

  @Option(
      names = "--lognormal",
      description = "Take an ORE market file's lognormal volatilities, not its normal ones.")
  private boolean lognormal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write swap-curve.csv and rate-settings.csv there, in a bundle's layout.")
  private @Nullable Path folder;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private DialectOptions dialect;

  private record Data(
      Optional<Found> quotes,
      Optional<RealWorldFit> history,
      Optional<GaussianKind> gaussian,
      Optional<Curve> curve) {}

  @Override
  public Integer call() throws IOException {
    Calibration calibration = calibrate();
    if (folder != null) {
      write(calibration, folder);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Output.json(calibration));
    } else {
      SectionPrinter.print(CalibrationSection.of(calibration), out);
    }
    return Exit.DONE;
  }

  private Calibration calibrate() {
    Map<String, String> settings = new TreeMap<>(dialect.settings());
    if (model != null) {
      settings.put("calibration_model", model.name());
    }
    if (rateModel != null) {
      settings.put("rate_model", rateModel);
    }
    if (lognormal) {
      settings.put("quote_volatilities", "lognormal");
    }
    Reading reading = new Reading(Bundle.subjects(), settings, spec.commandLine().getErr());
    Path path = input;
    Data data =
        path == null
            ? new Data(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty())
            : reading.from(path, tables -> read(tables, path));
    Optional<RealWorldFit> realWorld =
        history == null
            ? data.history()
            : reading.from(history, tables -> RateHistory.read(tables, Reading.onlyFile(tables)));
    if (data.quotes().isEmpty() && realWorld.isEmpty()) {
      throw CommandException.badInput(
          "nothing to calibrate: give quotes, a bundle with quotes or rate_history, or --history");
    }
    if (data.gaussian().isEmpty() && data.quotes().filter(Found::curveOnly).isPresent()) {
      reading.err().println("warning: CIR was not fitted, since that takes at least four quotes");
    }
    return Reading.refusing(() -> fit(data, realWorld));
  }

  private static Calibration fit(Data data, Optional<RealWorldFit> realWorld) {
    Optional<Found> quotes = data.quotes();
    Optional<LogLinearCurve> swaps =
        quotes.filter(found -> data.curve().isEmpty()).map(Found::curve);
    return new Calibration(
        null,
        swaps.map(Calibration::nodes).orElse(List.of()),
        quotes
            .filter(found -> data.gaussian().isEmpty() && !found.curveOnly())
            .map(Found::fit)
            .orElse(null),
        realWorld.orElse(null),
        quotes
            .flatMap(
                found ->
                    data.gaussian()
                        .map(kind -> found.fit(kind, data.curve().or(() -> swaps).orElseThrow())))
            .orElse(null));
  }

  private Data read(Tables tables, Path path) {
    List<BundleFile> files = tables.files();
    boolean single =
        Files.isRegularFile(path)
            && files.size() == 1
            && !(files.get(0).isWorkbook() && tables.has(Tables.SETTINGS));
    Optional<Found> quotes =
        single ? QuoteReader.read(tables, files.get(0)) : QuoteReader.find(tables);
    boolean needsCurve = !single && quotes.filter(found -> !found.givesCurve()).isPresent();
    return new Data(
        quotes,
        history == null && !single ? RateHistory.find(tables, LocalDate.MAX) : Optional.empty(),
        QuoteReader.gaussian(tables),
        needsCurve ? QuoteReader.tabledCurve(tables) : Optional.empty());
  }

  private void write(Calibration calibration, Path folder) throws IOException {
    List<String> settings = new ArrayList<>();
    CirFit fit = calibration.riskNeutral();
    if (!calibration.swapCurve().isEmpty()) {
      Output.write(
          folder.resolve("swap-curve.csv"),
          "maturity,discount",
          calibration.swapCurve().stream()
              .map(node -> Output.line(node.maturity(), node.discount()))
              .toList());
    }
    if (fit != null) {
      Cir parameters = fit.parameters();
      settings.add("rate_speed," + Output.line(parameters.speed()));
      settings.add("rate_mean," + Output.line(parameters.mean()));
      settings.add("rate_volatility," + Output.line(parameters.volatility()));
      settings.add("rate_start," + Output.line(parameters.start()));
    }
    SwaptionFit swaptions = calibration.swaptions();
    if (swaptions != null) {
      settings.add(
          "rate_model," + requireNonNull(swaptions.model()).name().toLowerCase(Locale.ROOT));
      swaptions.parameters().forEach(p -> settings.add(p.setting() + "," + Output.line(p.value())));
    }
    boolean shifted = fit != null && fit.model() == RateModel.SHIFTED_CIR;
    if (calibration.realWorld() != null && shifted) {
      spec.commandLine()
          .getErr()
          .println(
              "warning: rate_mean_real_world was not written: under shifted_cir the CIR rate is not the"
                  + " short rate, so the history cannot give its mean");
    } else if (calibration.realWorld() != null) {
      settings.add("rate_mean_real_world," + Output.line(calibration.realWorld().mean()));
    }
    Output.write(folder.resolve("rate-settings.csv"), "setting,value", settings);
  }
}
