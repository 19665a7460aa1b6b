package org.riserva.bundle.published;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.published.Sheet.Line;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.leecarter.LeeCarter;
import org.riserva.engine.leecarter.LeeCarterTable;
import org.riserva.engine.leecarter.Link;

/**
 * Given Lee-Carter parameters: a file NAME-ages with a and b and a file NAME-years with k, which
 * together are the table NAME.
 */
final class LeeCarterFiles {
  private static final Column<Double> A = Column.number("a", "").required().between(-30, 10);
  private static final Column<Double> B = Column.number("b", "").required().between(-100, 100);
  private static final Column<Link> LINK = Column.choice("link", "", Link.class);
  private static final Table AGES = Table.of("ages", "", PlainTable.AGE, A, B, LINK);
  private static final Column<Integer> YEAR =
      Column.whole("year", "").required().between(1500, 2500);
  private static final Column<Double> K = Column.number("k", "").required().between(-1e4, 1e4);

  private record Ages(String name, Place place, Link link, List<LeeCarter.Age> values) {}

  private record Years(Place place, List<LeeCarter.Year> values) {}

  private final Map<String, Ages> ages = new LinkedHashMap<>();
  private final Map<String, Years> years = new LinkedHashMap<>();

  /** Reads the sheet if it holds parameters, and says whether it does. */
  boolean read(Tables tables, String name, Sheet sheet) {
    String stem = name.replaceFirst("(?i)[\\s_.-]*(ages|years|ax[_-]bx|kt)$", "");
    Optional<Line> byAge = sheet.heading(l -> l.has("age") && l.has("a", "ax") && l.has("b", "bx"));
    Optional<Line> byYear = sheet.heading(line -> line.has("year") && line.has("k", "kt"));
    byAge.ifPresent(heading -> readAges(tables, stem, renamed(sheet, heading)));
    byYear.ifPresent(heading -> readYears(tables, stem, renamed(sheet, heading)));
    return byAge.isPresent() || byYear.isPresent();
  }

  /** Offers each pair as a table, once every file is read. */
  void offer(Catalogue catalogue) {
    years.forEach(
        (stem, index) -> {
          if (!ages.containsKey(stem)) {
            throw new BadInput(
                index.place(), "needs a file NAME-ages, with age, a and b, beside it");
          }
        });
    ages.forEach(
        (stem, given) -> {
          Years index = years.get(stem);
          if (index == null) {
            throw new BadInput(
                given.place(), "needs a file NAME-years, with year and k, beside it");
          }
          String shown =
              "%s (Lee-Carter, given parameters, %s link)"
                  .formatted(given.name(), given.link().name().toLowerCase(Locale.ROOT));
          var table =
              new LeeCarterTable(
                  shown, new LeeCarter(given.link(), given.values(), index.values()));
          catalogue.usage.enter(given.place());
          catalogue.add(
              catalogue.tables, given.name(), Source.ofOneSet(() -> table), given.place());
        });
  }

  /** Takes ax, bx and kt for a, b and k, and drops the ends of a forecast's interval. */
  private static Sheet renamed(Sheet sheet, Line heading) {
    return sheet.below(
        heading,
        heading.texts().stream()
            .map(text -> text.replaceFirst("(?i)^(?:([abk])[xt]|lower|upper)$", "$1"))
            .toList());
  }

  private void readAges(Tables tables, String stem, Sheet sheet) {
    Place place = Place.of(sheet.label());
    Series a = new Series("age", "a", place);
    Series b = new Series("age", "b", place);
    Link unstated = Names.key(stem).contains("logit") ? Link.LOGIT : Link.LOG;
    Set<Link> links = EnumSet.noneOf(Link.class);
    boolean sound =
        tables.read(
            AGES,
            sheet,
            row -> {
              a.add(row.get(PlainTable.AGE), row.get(A), row.quote(A), row.place());
              b.add(row.get(PlainTable.AGE), row.get(B), row.quote(B), row.place());
              if (links.add(row.get(LINK, unstated)) && links.size() > 1) {
                row.refuse(LINK, "differs from that of the rows above");
              }
            });
    if (sound) {
      double[] levels = a.values();
      double[] slopes = b.values();
      int first = a.first();
      List<LeeCarter.Age> values =
          IntStream.range(0, levels.length)
              .mapToObj(i -> new LeeCarter.Age(first + i, levels[i], slopes[i]))
              .toList();
      keep(ages, stem, new Ages(stem, place, links.iterator().next(), values), place);
    }
  }

  private void readYears(Tables tables, String stem, Sheet sheet) {
    Place place = Place.of(sheet.label());
    for (Series k : Series.read(tables, sheet, YEAR, List.of(K)).orElse(List.of())) {
      double[] index = k.values();
      if (index.length < 2) {
        throw new BadInput(place, "needs at least two years, so that the index has a drift");
      }
      int first = k.first();
      List<LeeCarter.Year> values =
          IntStream.range(0, index.length)
              .mapToObj(i -> new LeeCarter.Year(first + i, index[i]))
              .toList();
      keep(years, stem, new Years(place, values), place);
    }
  }

  private static <T> void keep(Map<String, T> byStem, String stem, T value, Place place) {
    if (byStem.putIfAbsent(Names.code(stem), value) != null) {
      throw new BadInput(place, "repeats the parameters of " + Names.quote(stem));
    }
  }
}
