package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Xml;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ImprovementScale;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.mortality.Sex;

/**
 * A file of the Society of Actuaries' table service. It holds one or more tables: aggregate, select
 * and ultimate, by age and year, or improvement scales by age or by age and year.
 */
final class XtbmlFile {
  private static final Pattern MORTALITY = Pattern.compile("mortality|life table|cso|cet");

  /** A content type that holds death rates in some files and factors in others. */
  private static final String GROUP_LIFE = "group life";

  private static final Pattern NEAREST = Pattern.compile("(?i)age nearest|\\bANB\\b");
  private static final Pattern LAST = Pattern.compile("(?i)age last|\\bALB\\b");
  private static final int MOST_PARTS = 60;

  private final Place place;

  /** Each is one part, or a select part and the ultimate part after it. */
  private final List<List<XtbmlPart>> tables = new ArrayList<>();

  private String content = "";
  private String title = "";
  private String description = "";

  XtbmlFile(BundleFile file) {
    place = Place.of(file.label());
    try (Xml xml = Xml.open(file)) {
      if (!xml.next() || !xml.name().equalsIgnoreCase("XTbML")) {
        throw new BadInput(place, "is XML, but not an XTbML table");
      }
      while (xml.next()) {
        switch (xml.name()) {
          case "ContentType" -> content = xml.text().strip().toLowerCase(Locale.ROOT);
          case "TableName" -> title = xml.text().strip();
          case "TableDescription" -> description = xml.text();
          case "Table" -> add(new XtbmlPart(xml, file.label()));
          default -> {}
        }
      }
    }
    if (tables.isEmpty()) {
      throw new BadInput(place, "has no table");
    }
  }

  private void add(XtbmlPart part) {
    List<XtbmlPart> last = tables.isEmpty() ? List.of() : tables.get(tables.size() - 1);
    if (last.size() == 1 && last.get(0).isByAgeAnd("duration") && part.isFlat()) {
      last.add(part);
    } else if (tables.size() < MOST_PARTS) {
      tables.add(new ArrayList<>(List.of(part)));
    } else {
      throw new BadInput(place, "has more than " + MOST_PARTS + " tables");
    }
  }

  /** Offers its one table under the file's name, or its several as FILE:1, FILE:2 and so on. */
  void offer(String file, Catalogue catalogue) {
    boolean scales = content.contains("projection") || content.contains("improvement");
    List<String> choice = new ArrayList<>();
    for (List<XtbmlPart> parts : tables) {
      String name =
          tables.size() == 1 ? file : Catalogue.fullName(file, String.valueOf(choice.size() + 1));
      String about = tables.size() == 1 ? title : parts.get(0).description();
      choice.add(about.isEmpty() ? name : name + " (" + about + ")");
      if (scales) {
        ImprovementScale scale = scale(parts.get(0));
        catalogue.add(catalogue.improvements, name, new BySex<>(scale, scale), place);
      } else {
        String shown = about.equals(name) ? name : choice.get(choice.size() - 1);
        Source source = checked(source(shown, parts, catalogue.selectLayout)).forBothSexes();
        source.ageBasis = statedBasis(tables.size() == 1 ? "" : about);
        catalogue.add(catalogue.tables, name, source, place);
      }
    }
    if (!scales && choice.size() > 1) {
      String cause = "holds several tables; name one of " + String.join(", ", choice);
      catalogue.addAlias(catalogue.tables, file, Source.refused(place, cause), place);
    }
  }

  /** Lets the shape decide where the content type does not say that these are death rates. */
  private Source checked(Source source) {
    if (content.isEmpty() || MORTALITY.matcher(content).find()) {
      return source;
    }
    return new Source(
        source.layouts,
        (layout, doubts) -> {
          MortalityTable table = source.table(layout, doubts);
          if (!Shape.of(table, Sex.MALE).map(Shape::isMortality).orElse(false)) {
            throw new BadInput(
                place,
                "holds "
                    + Names.quote(content)
                    + ", and its numbers are not death rates: they do not rise with age as those do");
          }
          if (!content.equals(GROUP_LIFE)) {
            doubts.accept(
                "was read as death rates, though its file says that it holds "
                    + Names.quote(content));
          }
          return table;
        });
  }

  private Source source(String name, List<XtbmlPart> parts, @Nullable Layout setting) {
    XtbmlPart first = parts.get(0);
    String words = title + " " + description + " " + first.description();
    if (first.isFlat()) {
      return new Source(
          () -> {
            AgeRates rates = first.byAge().asDeathRates();
            return new PeriodTable(name + Series.remark(List.of(first.byAge())), rates, rates);
          });
    }
    if (first.isByAgeAnd("year")) {
      NavigableMap<Integer, Series> years = first.byYear();
      if (years.size() > 1 && years.lastKey() - years.firstKey() + 1 == years.size()) {
        return new YearColumns(years.firstKey(), List.copyOf(years.values()), words).source(name);
      }
    }
    if (parts.size() == 1) {
      return Source.refused(
          place,
          "has a table that is neither by age, nor by age and consecutive years, nor a select table"
              + " followed by its ultimate table");
    }
    Layout said = SelectRates.ATTAINED_NOTATION.matcher(words).find() ? Layout.ATTAINED_AGE : null;
    return new Source(
        SelectRates.LAYOUTS,
        (stated, doubts) -> {
          SelectRates rates = selectRates(first, parts.get(1));
          Layout claimed = setting != null ? setting : said;
          return rates.table(
              name, stated != null ? stated : SelectRates.settle(rates.verdict(), claimed, doubts));
        });
  }

  private static SelectRates selectRates(XtbmlPart select, XtbmlPart ultimate) {
    List<Series> rows = select.rows();
    // Most files count durations from 1, and some from 0.
    int origin = rows.stream().anyMatch(row -> !row.isEmpty() && row.first() == 0) ? 0 : 1;
    return new SelectRates(
        select.firstAge(),
        rows.stream().map(row -> select(row, origin)).toArray(double[][]::new),
        ultimate.byAge().asDeathRates());
  }

  private static double[] select(Series row, int origin) {
    if (row.isEmpty()) {
      return new double[0];
    }
    double[] given = row.within(0, 1, "a death rate between 0 and 1");
    double[] rates = new double[row.first() - origin + given.length];
    Arrays.fill(rates, Double.NaN);
    System.arraycopy(given, 0, rates, row.first() - origin, given.length);
    return rates;
  }

  private ImprovementScale scale(XtbmlPart part) {
    if (part.isFlat()) {
      Series byAge = part.byAge();
      double[][] rates =
          Arrays.stream(improvements(byAge))
              .mapToObj(s -> new double[] {s})
              .toArray(double[][]::new);
      return ImprovementScale.ofRates(byAge.first(), 0, rates);
    }
    if (!part.isByAgeAnd("year")) {
      throw new BadInput(place, "is not an improvement scale by age, or by age and year");
    }
    List<Series> rows = part.rows();
    Series model = rows.get(0);
    for (Series row : rows) {
      if (row.first() != model.first() || row.values().length != model.values().length) {
        throw new BadInput(place, row.name() + " covers other years than " + model.name());
      }
    }
    double[][] rates = rows.stream().map(XtbmlFile::improvements).toArray(double[][]::new);
    return ImprovementScale.ofRates(part.firstAge(), model.first(), rates);
  }

  private static double[] improvements(Series series) {
    return series.within(-0.5, 0.5, "a yearly improvement between -0.5 and 0.5");
  }

  private @Nullable AgeBasis statedBasis(String about) {
    String words = title + " " + description + " " + about;
    boolean nearest = NEAREST.matcher(words).find();
    if (nearest == LAST.matcher(words).find()) {
      return null;
    }
    return nearest ? AgeBasis.NEAREST_BIRTHDAY : AgeBasis.LAST_BIRTHDAY;
  }
}
