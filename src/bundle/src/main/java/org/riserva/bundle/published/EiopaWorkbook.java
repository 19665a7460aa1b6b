package org.riserva.bundle.published;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.published.Sheet.Line;
import org.riserva.engine.calibration.PublishedCurve;
import org.riserva.engine.curve.LogLinearCurve;

/**
 * EIOPA's monthly workbook of risk-free term structures. Only its two sheets of spot rates are
 * read. The shocked sheets are formulas whose stored results are junk in recent files, and the
 * menu's title shows a stale date, so the date comes from the curves' identifiers where they have
 * one.
 */
public final class EiopaWorkbook {
  private static final String BASIC = "RFR_spot_no_VA";
  private static final String ADJUSTED = "RFR_spot_with_VA";
  private static final Pattern IDENTIFIER =
      Pattern.compile("(?i)[A-Z]{2,3}_(\\d{1,2}_\\d{1,2}_\\d{4}_.*|.*LLP_\\d.*)");
  private static final Pattern DAY_FIRST =
      Pattern.compile(
          "(?<!\\d)(?<day>\\d{1,2})[-_./](?<month>\\d{1,2})[-_./](?<year>20\\d\\d)(?!\\d)");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<!\\d)(?<year>20\\d\\d)[-_]?(?<month>\\d\\d)[-_]?(?<day>\\d\\d)(?!\\d)");

  /** The keys of the names of the sheets that EIOPA publishes. */
  private static final Pattern PUBLISHED_SHEET =
      Pattern.compile(
          "mainmenu|readme.*|rfrspot(no|with)va|spot(no|with)vashock(up|down)|shocks|va|parameters");

  private final BundleFile file;
  private final Page basic;
  private final LocalDate date;

  /** A curve and what EIOPA states about it. */
  public record Spot(PublishedCurve terms, LogLinearCurve curve) {}

  /**
   * Opens a file that {@link #recognises} accepts.
   *
   * @throws BadInput if it is not laid out as published
   */
  public EiopaWorkbook(BundleFile file) {
    this.file = file;
    this.basic = page(BASIC);
    this.date = statedDate();
  }

  /** Whether a file is such a workbook, whatever its name. */
  public static boolean recognises(BundleFile file) {
    return file.isWorkbook() && sheet(file, BASIC).isPresent();
  }

  public Place place() {
    return Place.of(file.label());
  }

  public LocalDate date() {
    return date;
  }

  /** The filled sheets that someone has added to EIOPA's own. */
  public List<Grid> addedSheets() {
    return file.sheets().stream()
        .filter(sheet -> !PUBLISHED_SHEET.matcher(Names.key(sheet.name())).matches())
        .filter(Grid::isFilled)
        .toList();
  }

  /** Some months' identifiers have no date. The menu's first cell or the file's name then has. */
  private LocalDate statedDate() {
    return dateIn(basic.identifiers().text(basic.columns().get(0)))
        .or(() -> sheet(file, "Main_Menu").flatMap(this::dateInFirstCell))
        .or(() -> dateIn(file.name().substring(file.name().lastIndexOf('/') + 1)))
        .orElseThrow(
            () ->
                new BadInput(
                    place(),
                    "does not say of which date it is; give it EIOPA's name for it, such as"
                        + " EIOPA_RFR_20230531_Term_Structures.xlsx"));
  }

  private Optional<LocalDate> dateInFirstCell(Grid menu) {
    try (Cells cells = menu.cells()) {
      return cells.next() && cells.row() == 1 ? dateIn(cells.text(0)) : Optional.empty();
    }
  }

  private Optional<LocalDate> dateIn(String text) {
    Matcher parts = DAY_FIRST.matcher(text);
    if (!parts.find() && !parts.reset().usePattern(YEAR_FIRST).find()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          LocalDate.of(whole(parts, "year"), whole(parts, "month"), whole(parts, "day")));
    } catch (DateTimeException e) {
      throw new BadInput(place(), Names.quote(text) + " holds no valid date");
    }
  }

  private static int whole(Matcher parts, String group) {
    return Integer.parseInt(parts.group(group));
  }

  /**
   * The curve of a currency.
   *
   * @param country a name or code that picks among the countries with this currency, whose
   *     volatility adjustments can differ; empty for the currency's own column
   * @throws BadInput if the workbook has no such curve
   */
  public Spot spot(String currency, String country, boolean withAdjustment) {
    int own = basic.column(areaOf(currency), "currency " + currency);
    int chosen = country.isEmpty() ? own : basic.column(country, "country " + Names.quote(country));
    if (!Arrays.equals(basic.rates(own), basic.rates(chosen))) {
      throw new BadInput(
          place(),
          "the curve of " + basic.area(chosen) + " is not that of the currency " + currency);
    }
    if (!withAdjustment) {
      return basic.spot(chosen, date, false);
    }
    Page adjusted = page(ADJUSTED);
    return adjusted.spot(adjusted.column(basic.code(chosen), basic.area(chosen)), date, true);
  }

  /** Whether it has a curve for a currency. */
  public boolean has(String currency) {
    String wanted = Page.countryKey(areaOf(currency));
    return basic.columns().stream()
        .anyMatch(column -> Page.countryKey(basic.code(column)).equals(wanted));
  }

  /** But for the euro, the code of each of EIOPA's currencies starts with that of its country. */
  private static String areaOf(String currency) {
    return currency.length() == 3 && !currency.equalsIgnoreCase("EUR")
        ? currency.substring(0, 2)
        : currency;
  }

  private static Optional<Grid> sheet(BundleFile file, String name) {
    return file.sheets().stream()
        .filter(grid -> Names.key(grid.name()).equals(Names.key(name)))
        .findFirst();
  }

  private Page page(String name) {
    Sheet sheet =
        Sheet.of(
            sheet(file, name).orElseThrow(() -> new BadInput(place(), "has no sheet " + name)));
    Optional<Line> identifiers =
        sheet.heading(line -> line.texts().stream().anyMatch(IDENTIFIER.asMatchPredicate()));
    int index = identifiers.map(sheet.lines()::indexOf).orElse(0);
    if (index == 0) {
      throw new BadInput(
          Place.of(sheet.label()), "lacks EIOPA's rows of country names and curve identifiers");
    }
    return new Page(sheet, sheet.lines().get(index - 1), sheet.lines().get(index));
  }

  /** One sheet: a column for each country, labelled rows of parameters, then one per maturity. */
  private record Page(Sheet sheet, Line names, Line identifiers) {

    List<Integer> columns() {
      return IntStream.range(0, identifiers.texts().size())
          .filter(column -> IDENTIFIER.matcher(identifiers.text(column)).matches())
          .boxed()
          .toList();
    }

    String area(int column) {
      return names.text(column);
    }

    String code(int column) {
      return identifiers.text(column).split("_", -1)[0];
    }

    int column(String nameOrCode, String what) {
      String wanted = countryKey(nameOrCode);
      List<String> areas = columns().stream().map(this::area).toList();
      return columns().stream()
          .filter(c -> countryKey(code(c)).equals(wanted) || Names.key(area(c)).equals(wanted))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInput(
                      Place.of(sheet.label()),
                      "has no curve for the " + what + "; it has " + String.join(", ", areas)));
    }

    /** EIOPA has written the United Kingdom as GB and as UK, and the euro as EUR and as EU. */
    private static String countryKey(String code) {
      return switch (Names.key(code)) {
        case "uk" -> "gb";
        case "eu" -> "eur";
        default -> Names.key(code);
      };
    }

    Spot spot(int column, LocalDate date, boolean adjusted) {
      if (adjusted && Names.key(labelled("VA").text(column)).equals("na")) {
        throw new BadInput(
            sheet.place(labelled("VA")),
            "EIOPA gives no volatility adjustment for "
                + area(column)
                + "; set volatility_adjustment to no");
      }
      var terms =
          new PublishedCurve(
              area(column),
              date,
              (int) parameter("LLP", column, 0),
              (int) parameter("Convergence", column, 0),
              parameter("UFR", column, 2),
              parameter("alpha", column, 0),
              parameter("CRA", column, 4),
              adjusted ? Double.valueOf(parameter("VA", column, 4)) : null);
      double[] rates = rates(column);
      double[] maturities = IntStream.rangeClosed(1, rates.length).asDoubleStream().toArray();
      return new Spot(terms, LogLinearCurve.ofSpotRates(maturities, rates));
    }

    double[] rates(int column) {
      int labels = columns().get(0) - 1;
      List<Double> rates = new ArrayList<>();
      for (Line line : sheet.lines()) {
        String label = labels < 0 ? "" : line.text(labels);
        if (line.row() > identifiers.row() && label.matches("\\d{1,3}(\\.0*)?")) {
          if (Double.parseDouble(label) != rates.size() + 1) {
            throw new BadInput(sheet.place(line), "maturity " + (rates.size() + 1) + " is missing");
          }
          double rate = number(line, column).doubleValue();
          if (rate < -0.1 || rate > 1) {
            throw new BadInput(
                sheet.place(line), Names.quote(line.text(column)) + " is not a plausible rate");
          }
          rates.add(rate);
        }
      }
      if (rates.isEmpty()) {
        throw new BadInput(Place.of(sheet.label()), "has no rates by maturity");
      }
      return rates.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Rounded, since the workbook stores 7 basis points as 7.0000000000000009. */
    private double parameter(String label, int column, int decimalPlaces) {
      return number(labelled(label), column)
          .round(new MathContext(12))
          .scaleByPowerOfTen(-decimalPlaces)
          .doubleValue();
    }

    private Line labelled(String label) {
      // The first workbooks call alpha alpha_fit.
      return sheet
          .heading(line -> line.has(Names.key(label)))
          .or(() -> sheet.heading(line -> line.has(Names.key(label + "_fit"))))
          .orElseThrow(() -> new BadInput(Place.of(sheet.label()), "has no row " + label));
    }

    private BigDecimal number(Line line, int column) {
      if (!line.text(column).matches("[-+]?\\d{1,9}(\\.\\d{0,30})?([eE][-+]?\\d{1,2})?")) {
        throw new BadInput(
            sheet.place(line),
            Names.quote(line.text(column)) + " under " + area(column) + " is not a number");
      }
      return new BigDecimal(line.text(column), Cells.SHOWN_DIGITS);
    }
  }
}
