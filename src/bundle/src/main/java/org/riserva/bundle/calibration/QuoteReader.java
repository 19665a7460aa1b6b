package org.riserva.bundle.calibration;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.calibration.Bootstrap;
import org.riserva.engine.calibration.CirFit;
import org.riserva.engine.calibration.GaussianKind;
import org.riserva.engine.calibration.OptionQuote.Measure;
import org.riserva.engine.calibration.Quotes;
import org.riserva.engine.calibration.RateModel;
import org.riserva.engine.calibration.SwaptionFit;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;

/** Finds a bundle's quotes, in either layout. Faults go to the bundle's problems. */
public final class QuoteReader {
  static final Column<RateModel> MODEL =
      Column.choice(
          "calibration_model",
          "Under the rate_model cir, what is fitted to the quotes: plain CIR to swaps, caps and floors (the default), or CIR"
              + " shifted onto the swap curve to caps and floors.",
          RateModel.class);
  static final Column<String> VOLATILITIES =
      Column.choice(
          "quote_volatilities",
          "Which to take from an ORE market file that has both. Default normal.",
          "normal",
          "lognormal");

  private static final Pattern MARKET_FILE = Pattern.compile("quotes|market|rates|vols");

  private QuoteReader() {}

  /**
   * Quotes and their origin.
   *
   * @param date theirs, if the file states one; such a file's quotes are in euro
   */
  public record Found(Quotes quotes, RateModel model, Place place, @Nullable LocalDate date) {

    /** Bootstraps the curve, or throws {@link BadInput}. */
    public LogLinearCurve curve() {
      return BadInput.at(place, () -> Bootstrap.curve(quotes.swaps()));
    }

    /** Whether they are meant to give a curve. Swaptions alone are priced on the bundle's. */
    public boolean givesCurve() {
      return !quotes.swaps().isEmpty() || quotes.swaptions().isEmpty();
    }

    /** Fits a model to the swaptions, or throws {@link BadInput}. */
    public SwaptionFit fit(GaussianKind kind, Curve curve) {
      return BadInput.at(place, () -> SwaptionFit.of(quotes.swaptions(), curve, kind));
    }

    /** Whether there are only a few swaps, which give a curve but cannot give four parameters. */
    public boolean curveOnly() {
      return quotes.options().isEmpty() && quotes.swaps().size() < 4;
    }

    /** Fits the parameters, or throws {@link BadInput}. */
    public CirFit fit() {
      return BadInput.at(place, () -> CirFit.of(quotes, model));
    }
  }

  /** The bundle's quotes; empty if it has none, or if they are faulty. */
  public static Optional<Found> find(Tables tables) {
    List<BundleFile> markets =
        tables.files().stream()
            .filter(file -> file.extension().equals("txt") || isWantedCsv(tables, file))
            .filter(file -> MARKET_FILE.matcher(Names.key(file.name())).find())
            .filter(file -> !Names.key(file.name()).startsWith("mortality"))
            .filter(file -> isMarketFile(tables, file))
            .toList();
    if (markets.isEmpty()) {
      return tables.has(QuoteTable.TABLE)
          ? QuoteTable.read(visitor -> tables.read(QuoteTable.TABLE, visitor))
              .map(quotes -> new Found(quotes, model(tables), tables.place(QuoteTable.TABLE), null))
          : Optional.empty();
    }
    BundleFile market = markets.get(0);
    if (markets.size() > 1 || (!isNamedQuotes(market) && tables.has(QuoteTable.TABLE))) {
      tables.problems().refuse(Place.of(market.label()), "is one of two sets of quotes; keep one");
      return Optional.empty();
    }
    return read(tables, market);
  }

  /** The quotes of one file, whatever its name; empty if they are faulty. */
  public static Optional<Found> read(Tables tables, BundleFile file) {
    Place place = Place.of(file.label());
    if (isMarketFile(tables, file)) {
      tables.claim(file);
      return tables.problems().attempt(() -> select(tables, new OreMarketFile(file), place));
    }
    return QuoteTable.read(visitor -> tables.read(QuoteTable.TABLE, file, visitor))
        .map(quotes -> new Found(quotes, model(tables), place, null));
  }

  /** Any other CSV file may lie in a bundle unread, and must not become its quotes unasked. */
  private static boolean isWantedCsv(Tables tables, BundleFile file) {
    return file.extension().equals("csv")
        && (isNamedQuotes(file) || tables.settings().has(GaussianSettings.MODEL))
        && file.peek(
            () -> new Problems().attempt(() -> OreMarketFile.recognises(file)).orElse(false));
  }

  /** The curve of the bundle's table, for quotes without swaps; empty if it has none. */
  public static Optional<Curve> tabledCurve(Tables tables) {
    return tables.has(CurveTable.TABLE) ? CurveTable.read(tables) : Optional.empty();
  }

  /** The rate model that the settings choose; empty for CIR. */
  public static Optional<GaussianKind> gaussian(Tables tables) {
    return GaussianSettings.kind(tables.settings());
  }

  private static boolean isMarketFile(Tables tables, BundleFile file) {
    return tables.problems().attempt(() -> OreMarketFile.recognises(file)).orElse(false);
  }

  private static boolean isNamedQuotes(BundleFile file) {
    return Names.key(file.name()).equals(QuoteTable.TABLE.name());
  }

  private static Found select(Tables tables, OreMarketFile file, Place place) {
    boolean normal = tables.settings().get(VOLATILITIES, "normal").equals("normal");
    Measure preferred = normal ? Measure.NORMAL_VOLATILITY : Measure.LOGNORMAL_VOLATILITY;
    boolean gaussian = gaussian(tables).isPresent();
    Quotes quotes =
        BadInput.at(place, () -> gaussian ? file.withSwaptions(preferred) : file.quotes(preferred));
    String options =
        gaussian
            ? quotes.swaptions().size() + " swaptions at the money"
            : quotes.options().size() + " caps and floors near the money";
    tables
        .problems()
        .note(
            place,
            "of its %s quotes, %s swaps and deposits on %s and %s are used"
                .formatted(file.size(), quotes.swaps().size(), file.index(), options));
    return new Found(quotes, model(tables), place, file.date());
  }

  private static RateModel model(Tables tables) {
    return tables.settings().get(MODEL, RateModel.CIR);
  }
}
