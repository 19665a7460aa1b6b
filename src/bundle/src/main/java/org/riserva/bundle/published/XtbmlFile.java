package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
import org.riserva.engine.mortality.SelectTable;

/**
 * A table of the Society of Actuaries' table service: aggregate, select and ultimate, or an
 * improvement scale by age or by age and year.
 */
final class XtbmlFile {
  private static final Pattern MORTALITY = Pattern.compile("mortality|life table|cso|cet");
  private static final Pattern NEAREST = Pattern.compile("(?i)age nearest|\\bANB\\b");
  private static final Pattern LAST = Pattern.compile("(?i)age last|\\bALB\\b");

  private final Place place;
  private final List<XtbmlPart> parts = new ArrayList<>();
  private String content = "";
  private String title = "";
  private String description = "";

  XtbmlFile(BundleFile file) {
    place = Place.of(file.label());
    try (Xml xml = Xml.open(file)) {
      if (!xml.next() || !xml.name().equalsIgnoreCase("XTbML")) {
        throw new BadInput(place, "is XML, but not an XTbML table");
      }
      while (xml.next() && parts.size() <= 2) {
        switch (xml.name()) {
          case "ContentType" -> content = xml.text().strip().toLowerCase(Locale.ROOT);
          case "TableName" -> title = xml.text().strip();
          case "TableDescription" -> description = xml.text();
          case "Table" -> parts.add(new XtbmlPart(xml, file.label()));
          default -> {}
        }
      }
    }
  }

  void offer(String name, Catalogue catalogue) {
    if (content.contains("projection") || content.contains("improvement")) {
      ImprovementScale scale = scale();
      Catalogue.add(catalogue.improvements, name, new BySex<>(scale, scale), place);
      return;
    }
    if (!content.isEmpty() && !MORTALITY.matcher(content).find()) {
      throw new BadInput(place, "holds " + Names.quote(content) + ", not death rates");
    }
    String shown = title.isEmpty() || title.equals(name) ? name : name + " (" + title + ")";
    Source source = table(shown);
    source.ageBasis = statedBasis();
    Catalogue.add(catalogue.tables, name, source, place);
  }

  private Source table(String name) {
    if (parts.size() == 1 && parts.get(0).isFlat()) {
      AgeRates rates = parts.get(0).byAge().asDeathRates();
      return Source.ofOneSet(name, () -> rates);
    }
    if (parts.size() != 2 || !parts.get(0).isByAgeAnd("duration") || !parts.get(1).isFlat()) {
      throw new BadInput(
          place, "is neither one table by age, nor a select table followed by its ultimate table");
    }
    List<Series> rows = parts.get(0).rows();
    // Most files count durations from 1, and some from 0.
    int origin = rows.stream().anyMatch(row -> !row.isEmpty() && row.first() == 0) ? 0 : 1;
    double[][] select = rows.stream().map(row -> select(row, origin)).toArray(double[][]::new);
    var table =
        new SelectTable(name, parts.get(0).firstAge(), select, parts.get(1).byAge().asDeathRates());
    return Source.ofOneSet(() -> table);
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

  private ImprovementScale scale() {
    if (parts.size() == 1 && parts.get(0).isFlat()) {
      Series byAge = parts.get(0).byAge();
      double[][] rates =
          Arrays.stream(improvements(byAge))
              .mapToObj(s -> new double[] {s})
              .toArray(double[][]::new);
      return ImprovementScale.ofRates(byAge.first(), 0, rates);
    }
    if (parts.size() != 1 || !parts.get(0).isByAgeAnd("year")) {
      throw new BadInput(place, "is not an improvement scale by age, or by age and year");
    }
    List<Series> rows = parts.get(0).rows();
    Series model = rows.get(0);
    for (Series row : rows) {
      if (row.first() != model.first() || row.values().length != model.values().length) {
        throw new BadInput(place, row.name() + " covers other years than " + model.name());
      }
    }
    double[][] rates = rows.stream().map(XtbmlFile::improvements).toArray(double[][]::new);
    return ImprovementScale.ofRates(parts.get(0).firstAge(), model.first(), rates);
  }

  private static double[] improvements(Series series) {
    return series.within(-0.5, 0.5, "a yearly improvement between -0.5 and 0.5");
  }

  private @Nullable AgeBasis statedBasis() {
    String words = title + " " + description;
    boolean nearest = NEAREST.matcher(words).find();
    if (nearest == LAST.matcher(words).find()) {
      return null;
    }
    return nearest ? AgeBasis.NEAREST_BIRTHDAY : AgeBasis.LAST_BIRTHDAY;
  }
}
