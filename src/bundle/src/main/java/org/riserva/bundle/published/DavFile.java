package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.published.Sheet.Line;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.ImprovementScale;
import org.riserva.engine.mortality.PeriodTable;

/**
 * The tables of the Deutsche Aktuarvereinigung, DAV 2004 R and DAV 2008 T. Several rows of German
 * headings, each reaching right to the next, say what a column holds.
 */
final class DavFile {
  private static final String MALE = "_male";
  private static final String FEMALE = "_female";
  private static final Pattern BASE_YEAR = Pattern.compile("qx\\((\\d{4})\\)");
  private static final Column<Integer> YEAR =
      Column.whole("policy_year", "").required().between(1, PlainTable.OLDEST);

  /** A word of the headings and our name for it. The first that occurs wins. */
  private record Word(String german, String ours) {}

  private static final List<Word> KINDS =
      List.of(
          new Word("starttrend", "start_trend"),
          new Word("zieltrend", "target_trend"),
          new Word("trend", "trend"),
          new Word("nichtraucher", "nonsmoker"),
          new Word("raucher", "smoker"),
          new Word("selektion", "select"),
          new Word("aggregat", "aggregate"));
  private static final List<Word> ORDERS =
      List.of(
          new Word("1. ordnung", "_first_order"),
          new Word("2. ordnung", "_second_order"),
          new Word("bestand", "_portfolio"));
  private static final List<Word> SEXES =
      List.of(new Word("männer", MALE), new Word("frauen", FEMALE));

  private final Tables tables;
  private final String file;
  private final Sheet sheet;
  private final List<Line> head;
  private final Catalogue catalogue;

  DavFile(Tables tables, String file, Sheet sheet, Catalogue catalogue) {
    this.tables = tables;
    this.file = file;
    this.sheet = sheet;
    this.head = head(sheet);
    this.catalogue = catalogue;
  }

  static boolean recognises(Sheet sheet) {
    String words = words(head(sheet));
    return words.contains("frauen") && (words.contains(". ordnung") || holdsFactors(words));
  }

  void read() {
    if (holdsFactors(words(head))) {
      readFactors();
      return;
    }
    List<String> headings = headings();
    List<Column<Double>> columns =
        headings.stream()
            .skip(1)
            .filter(heading -> !heading.isEmpty())
            .map(heading -> Column.rate(heading, "").between(-1, 1))
            .toList();
    if (columns.isEmpty() || head.stream().noneMatch(line -> line.indexOf("alter") == 0)) {
      throw new BadInput(place(), "looks like a DAV table, but its headings are not as published");
    }
    for (int column = 1; column < headings.size(); column++) {
      if (headings.get(column).isEmpty()
          && sheet.hasNumbersBelow(head.get(head.size() - 1), column)) {
        catalogue.usage.passOver("column " + (column + 1));
      }
    }
    Series.read(tables, body(headings), PlainTable.AGE, columns).ifPresent(this::offer);
  }

  private void offer(List<Series> all) {
    for (Series male : all) {
      if (male.name().endsWith(MALE)) {
        String part = male.name().substring(0, male.name().length() - MALE.length());
        Series female =
            all.stream()
                .filter(series -> series.name().equals(part + FEMALE))
                .findFirst()
                .orElseThrow(() -> new BadInput(place(), part + " has no column for women"));
        offer(Catalogue.fullName(file, part), part.contains("trend"), male, female);
      }
    }
  }

  private void offer(String name, boolean trend, Series male, Series female) {
    if (trend) {
      catalogue.add(catalogue.improvements, name, new BySex<>(scale(male), scale(female)), place());
      return;
    }
    Source source =
        new Source(() -> new PeriodTable(name, male.asDeathRates(), female.asDeathRates()));
    source.baseYear = baseYear();
    catalogue.add(catalogue.tables, name, source, place());
  }

  private void readFactors() {
    Line last = head.get(head.size() - 1);
    if (last.indexOf("männer") != 1 || last.indexOf("frauen") != 2) {
      throw new BadInput(sheet.place(last), "should head its columns Männer and Frauen");
    }
    List<Column<Double>> columns =
        List.of(Column.rate("Männer", "").between(0, 2), Column.rate("Frauen", "").between(0, 2));
    Series.read(tables, body(List.of(YEAR.name(), "Männer", "Frauen")), YEAR, columns)
        .map(series -> new BySex<>(factors(series.get(0)), factors(series.get(1))))
        .ifPresent(factors -> catalogue.add(catalogue.selections, file, factors, place()));
  }

  private List<Double> factors(Series series) {
    if (series.first() != 1) {
      throw new BadInput(place(), "has no selection factor for the first year");
    }
    return Arrays.stream(series.values()).boxed().toList();
  }

  private static ImprovementScale scale(Series trend) {
    return ImprovementScale.ofTrends(trend.first(), trend.values());
  }

  /** Our name for each column; empty for those that hold no rates, such as shares of smokers. */
  private List<String> headings() {
    int width = head.stream().mapToInt(line -> line.texts().size()).max().orElse(0);
    String[] reaching = new String[head.size()];
    Arrays.fill(reaching, "");
    List<String> headings = new ArrayList<>(List.of(PlainTable.AGE.name()));
    for (int column = 0; column < width; column++) {
      for (int i = 0; i < reaching.length; i++) {
        String text = head.get(i).text(column);
        reaching[i] = text.isEmpty() ? reaching[i] : text.toLowerCase(Locale.ROOT);
      }
      if (column > 0) {
        headings.add(isHeaded(column) ? heading(String.join(" ", reaching)) : "");
      }
    }
    return headings;
  }

  private boolean isHeaded(int column) {
    return head.stream().anyMatch(line -> !line.text(column).isEmpty());
  }

  private static String heading(String words) {
    return find(KINDS, words)
        .flatMap(kind -> find(ORDERS, words).map(kind::concat))
        .flatMap(part -> find(SEXES, words).map(part::concat))
        .orElse("");
  }

  private static Optional<String> find(List<Word> known, String words) {
    return known.stream().filter(word -> words.contains(word.german())).map(Word::ours).findFirst();
  }

  private @Nullable Integer baseYear() {
    Matcher year = BASE_YEAR.matcher(words(head));
    return year.find() ? Integer.valueOf(year.group(1)) : null;
  }

  private Sheet body(List<String> headings) {
    return sheet.below(head.get(head.size() - 1), headings);
  }

  private Place place() {
    return Place.of(sheet.label());
  }

  /** The rows above the first that starts with a whole number. */
  private static List<Line> head(Sheet sheet) {
    return sheet.lines().stream().limit(20).takeWhile(l -> !l.text(0).matches("\\d+")).toList();
  }

  private static String words(List<Line> head) {
    return String.join(" ", head.stream().flatMap(line -> line.texts().stream()).toList())
        .toLowerCase(Locale.ROOT);
  }

  private static boolean holdsFactors(String words) {
    return words.contains("faktoren für selektionstafel");
  }
}
