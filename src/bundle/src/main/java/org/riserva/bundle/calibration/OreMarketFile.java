package org.riserva.bundle.calibration;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.engine.calibration.Bootstrap;
import org.riserva.engine.calibration.CapFloor;
import org.riserva.engine.calibration.OptionQuote;
import org.riserva.engine.calibration.OptionQuote.Measure;
import org.riserva.engine.calibration.Quotes;
import org.riserva.engine.calibration.Swap;
import org.riserva.engine.calibration.Swaption;
import org.riserva.engine.calibration.SwaptionQuote;
import org.riserva.engine.curve.Curve;

/**
 * The euro quotes in a market file of the Open Source Risk Engine, whose lines are "date key
 * value". It takes the six-month deposit, the swaps against the six-month index, and from the
 * surface of cap volatilities on that index, for each maturity, the strikes nearest to the money
 * and to one point either side of it. Far strikes would swamp the fit with prices that no
 * one-factor model can meet. A file without those swaps gives its swaps against €STR. The swaptions
 * are a grid of those at the money.
 */
final class OreMarketFile {
  private static final Pattern LINE =
      Pattern.compile("(\\d{4}-?\\d\\d-?\\d\\d)[\\s,;]+([A-Z_]+/[^\\s,;]+)[\\s,;]+(\\S+?)[\\s,;]*");
  private static final String NUMBER = "-?\\d{1,9}(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?";
  private static final String TERM = "([1-9]\\d?)([YM])";
  private static final Pattern SWAP = Pattern.compile("IR_SWAP/RATE/EUR/2D/6M/" + TERM);
  private static final Pattern CAP =
      Pattern.compile("CAPFLOOR/RATE_(NVOL|LNVOL)/EUR/" + TERM + "/6M/0/0/(" + NUMBER + ")");
  private static final Pattern OVERNIGHT = Pattern.compile("IR_SWAP/RATE/EUR/ESTER/2D/1D/" + TERM);
  private static final Pattern SWAPTION =
      Pattern.compile("SWAPTION/RATE_(NVOL|LNVOL)/EUR/(1|2|5|10|15|20)Y/(2|5|10|15|20)Y/ATM");
  private static final String DEPOSIT = "MM/RATE/EUR/2D/6M";
  private static final double[] DISTANCES_FROM_THE_MONEY = {-0.01, 0, 0.01};

  private final Place place;
  private final List<Swap> swaps = new ArrayList<>();
  private final List<OptionQuote> surface = new ArrayList<>();
  private final List<SwaptionQuote> swaptions = new ArrayList<>();
  private final Set<String> keys = new LinkedHashSet<>();

  /** Lines that only some fits use, and that are checked only then. */
  private final List<Line> optional = new ArrayList<>();

  private final boolean overnight;
  private @Nullable LocalDate date;
  private int lines;

  private record Line(String text, String key, double value, Place place) {}

  /** Reads a file that {@link #recognises} accepts, or throws {@link BadInput}. */
  OreMarketFile(BundleFile file) {
    place = Place.of(file.label());
    try (Cells cells = file.cells()) {
      while (cells.next()) {
        String text = joined(cells);
        if (!text.startsWith("#")) {
          read(text, new Place(file.label(), cells.row()));
        }
      }
    }
    overnight =
        keys.stream().noneMatch(SWAP.asMatchPredicate())
            && optional.stream().anyMatch(line -> OVERNIGHT.matcher(line.key()).matches());
    if (overnight) {
      swaps.clear();
      takeAll(OVERNIGHT);
    }
    if (swaps.isEmpty()) {
      throw new BadInput(place, "has no euro swaps against the six-month index or €STR");
    }
  }

  static boolean recognises(BundleFile file) {
    if (file.isWorkbook()) {
      return false;
    }
    try (Cells cells = file.cells()) {
      while (cells.next()) {
        if (!cells.text(0).startsWith("#")) {
          return LINE.matcher(joined(cells)).matches();
        }
      }
      return false;
    }
  }

  LocalDate date() {
    return Objects.requireNonNull(date);
  }

  /** How many quotes the file has, of any kind. */
  int size() {
    return lines;
  }

  /** What its swaps are against, in words. */
  String index() {
    return overnight ? "€STR" : "the six-month index";
  }

  /**
   * The swaps and swaptions. Lognormal volatilities of rates that are not positive are left out.
   */
  Quotes withSwaptions(Measure preferred) {
    String kind = preferred == Measure.NORMAL_VOLATILITY ? "/RATE_NVOL/" : "/RATE_LNVOL/";
    if (optional.stream().anyMatch(line -> line.key().contains(kind))) {
      optional.removeIf(line -> !line.key().contains(kind));
    }
    takeAll(SWAPTION);
    Curve curve = Bootstrap.curve(swaps);
    return new Quotes(
        swaps, List.of(), swaptions.stream().filter(quote -> !quote.outsideBlack(curve)).toList());
  }

  /**
   * The swaps, caps and floors, from the volatilities of the preferred kind unless there are none.
   */
  Quotes quotes(Measure preferred) {
    boolean available = surface.stream().anyMatch(quote -> quote.measure() == preferred);
    Map<Double, List<OptionQuote>> byMaturity = new TreeMap<>();
    for (OptionQuote quote : surface) {
      if (!available || quote.measure() == preferred) {
        byMaturity.computeIfAbsent(quote.contract().maturity(), m -> new ArrayList<>()).add(quote);
      }
    }
    Curve curve = Bootstrap.curve(swaps);
    Set<OptionQuote> chosen = new LinkedHashSet<>();
    for (List<OptionQuote> smile : byMaturity.values()) {
      double money = smile.get(0).contract().atTheMoney(curve);
      for (double distance : DISTANCES_FROM_THE_MONEY) {
        smile.stream()
            .min(
                Comparator.<OptionQuote>comparingDouble(
                        quote -> Math.abs(quote.contract().strike() - money - distance))
                    .thenComparingDouble(quote -> quote.contract().strike()))
            .ifPresent(quote -> chosen.add(outOfTheMoney(quote, money)));
      }
    }
    return new Quotes(swaps, List.copyOf(chosen));
  }

  /** A volatility serves cap and floor alike. The one out of the money is all time value. */
  private static OptionQuote outOfTheMoney(OptionQuote quote, double money) {
    CapFloor cap = quote.contract();
    CapFloor.Kind kind = cap.strike() < money ? CapFloor.Kind.FLOOR : CapFloor.Kind.CAP;
    var contract = new CapFloor(kind, cap.maturity(), cap.strike(), cap.frequency());
    return new OptionQuote(contract, quote.measure(), quote.value(), quote.shift());
  }

  private static String joined(Cells cells) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cells.width(); i++) {
      text.append(cells.text(i)).append(' ');
    }
    return text.toString().strip();
  }

  private void read(String text, Place where) {
    Matcher line = LINE.matcher(text);
    if (!line.matches() || !line.group(3).matches(NUMBER)) {
      throw new BadInput(where, Names.quote(text) + " is not a date, a key and a number");
    }
    lines++;
    try {
      LocalDate day =
          LocalDate.parse(line.group(1).replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
      if (date != null && !date.equals(day)) {
        throw new BadInput(where, "is of " + day + ", but the lines above are of " + date);
      }
      date = day;
    } catch (DateTimeParseException e) {
      throw new BadInput(where, Names.quote(line.group(1)) + " is not a date");
    }
    Line quote = new Line(text, line.group(2), Double.parseDouble(line.group(3)), where);
    if (OVERNIGHT.matcher(quote.key()).matches() || SWAPTION.matcher(quote.key()).matches()) {
      optional.add(quote);
    } else {
      take(quote);
    }
  }

  private void takeAll(Pattern kind) {
    optional.stream().filter(line -> kind.matcher(line.key()).matches()).forEach(this::take);
  }

  private void take(Line line) {
    try {
      if (take(line.key(), line.value()) && !keys.add(line.key())) {
        throw new BadInput(line.place(), Names.quote(line.key()) + " is repeated");
      }
    } catch (IllegalArgumentException e) {
      throw new BadInput(line.place(), Names.quote(line.text()) + ": " + e.getMessage());
    }
  }

  private boolean take(String key, double value) {
    Matcher swap = (key.contains("ESTER") ? OVERNIGHT : SWAP).matcher(key);
    Matcher swaption = SWAPTION.matcher(key);
    Matcher cap = CAP.matcher(key);
    if (key.equals(DEPOSIT)) {
      // Euro deposits count 360 days to the year.
      swaps.add(new Swap(0.5, plausible(value, -0.1, 0.5) * 365 / 360, 1));
    } else if (swap.matches()) {
      swaps.add(new Swap(years(swap, 1), plausible(value, -0.1, 0.5), 1));
    } else if (cap.matches()) {
      boolean normal = cap.group(1).equals("NVOL");
      double strike = plausible(Double.parseDouble(cap.group(4)), -0.1, 0.5);
      surface.add(
          new OptionQuote(
              new CapFloor(CapFloor.Kind.CAP, years(cap, 2), strike, 2),
              normal ? Measure.NORMAL_VOLATILITY : Measure.LOGNORMAL_VOLATILITY,
              plausible(value, 0, normal ? 0.1 : 5),
              0));
    } else if (swaption.matches()) {
      boolean normal = swaption.group(1).equals("NVOL");
      swaptions.add(
          new SwaptionQuote(
              Swaption.Side.PAYER,
              Integer.parseInt(swaption.group(2)),
              Integer.parseInt(swaption.group(3)),
              1,
              null,
              normal ? Measure.NORMAL_VOLATILITY : Measure.LOGNORMAL_VOLATILITY,
              // A forward rate near zero has a lognormal volatility of several hundred per cent.
              plausible(value, 0, normal ? 0.1 : 20),
              0));
    } else {
      return false;
    }
    return true;
  }

  private static double plausible(double value, double least, double most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "outside the plausible range, %.1f to %.1f", least, most));
    }
    return value;
  }

  private static double years(Matcher key, int group) {
    return Integer.parseInt(key.group(group)) / (key.group(group + 1).equals("Y") ? 1.0 : 12.0);
  }
}
