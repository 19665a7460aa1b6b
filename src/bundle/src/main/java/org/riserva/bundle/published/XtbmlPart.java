package org.riserva.bundle.published;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Xml;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;

/** One Table element of an XTbML file: values along one axis, or along a second within a first. */
final class XtbmlPart {
  private static final int MOST_VALUES = 100_000;
  private static final int FLAT = -1;

  private final String label;
  private final List<String> axes = new ArrayList<>();
  private final List<Integer> declaredEnds = new ArrayList<>();
  private final NavigableMap<Integer, Series> rows = new TreeMap<>();
  private String description = "";
  private int outer = FLAT;
  private int values;
  private int lastKey = FLAT;

  /** Reads the element that has just started. */
  XtbmlPart(Xml xml, String label) {
    this.label = label;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      Place place = new Place(label, xml.line());
      switch (xml.name()) {
        case "ScalingFactor" -> requireUnscaled(xml.text().strip(), place);
        case "TableDescription" -> description = xml.text().strip();
        case "AxisDef" -> axes.add(xml.attribute("id").toLowerCase(Locale.ROOT));
        case "MaxScaleValue" -> declaredEnds.add(whole(xml.text(), place));
        case "Axis" ->
            outer = xml.attribute("t").isEmpty() ? outer : whole(xml.attribute("t"), place);
        case "Y" -> add(whole(xml.attribute("t"), place), xml.text().strip(), place);
        default -> {}
      }
    }
  }

  /** Gives up unless it is a whole table by age. */
  private void check() {
    if (rows.isEmpty() || axes.isEmpty() || axes.size() > 2 || !axes.get(0).contains("age")) {
      throw refusal("has a table that is not by age, age and duration, or age and year");
    }
    int lastAge = isFlat() ? lastKey : rows.lastKey();
    if (!declaredEnds.isEmpty() && lastAge < declaredEnds.get(0)) {
      throw refusal("declares ages up to " + declaredEnds.get(0) + " but ends at " + lastAge);
    }
    if (lastAge > PlainTable.OLDEST) {
      throw refusal("has the age " + lastAge + ", above " + PlainTable.OLDEST);
    }
  }

  String description() {
    return description;
  }

  boolean isFlat() {
    return rows.containsKey(FLAT) && rows.size() == 1;
  }

  boolean isByAgeAnd(String axis) {
    return !rows.containsKey(FLAT) && axes.size() == 2 && axes.get(1).contains(axis);
  }

  /** The values by age of a flat table. */
  Series byAge() {
    check();
    return rows.firstEntry().getValue();
  }

  int firstAge() {
    return rows.firstKey();
  }

  /** For each consecutive age, its values along the second axis. */
  List<Series> rows() {
    check();
    if (rows.lastKey() - rows.firstKey() + 1 != rows.size()) {
      throw refusal("skips some ages between " + rows.firstKey() + " and " + rows.lastKey());
    }
    return List.copyOf(rows.values());
  }

  /** For each year of a table by age and year, its values by age. */
  NavigableMap<Integer, Series> byYear() {
    check();
    NavigableMap<Integer, Series> years = new TreeMap<>();
    rows.forEach(
        (age, row) ->
            row.transposeInto(
                age,
                year ->
                    years.computeIfAbsent(
                        year, y -> new Series("age", "the rate of " + y, Place.of(label)))));
    return years;
  }

  private void add(int key, String text, Place place) {
    if (++values > MOST_VALUES) {
      throw new BadInput(place, "has more than " + MOST_VALUES + " values in one table");
    }
    lastKey = Math.max(lastKey, key);
    String keyName = outer == FLAT || axes.size() < 2 ? "age" : axes.get(1);
    String name = outer == FLAT ? "the rate" : "the rate of age " + outer;
    rows.computeIfAbsent(outer, age -> new Series(keyName, name, Place.of(label)))
        .add(key, number(text, place), "the rate " + Names.quote(text), place);
  }

  private static @Nullable Double number(String text, Place place) {
    try {
      return text.isEmpty() ? null : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadInput(place, Names.quote(text) + " is not a number");
    }
  }

  private static int whole(String text, Place place) {
    if (!text.strip().matches("\\d{1,4}")) {
      throw new BadInput(place, Names.quote(text) + " is not an age, a duration or a year");
    }
    return Integer.parseInt(text.strip());
  }

  private static void requireUnscaled(String factor, Place place) {
    if (!factor.matches("0*(\\.0*)?")) {
      throw new BadInput(
          place, "has the scaling factor " + Names.quote(factor) + "; only 0 is read");
    }
  }

  private BadInput refusal(String cause) {
    return new BadInput(Place.of(label), cause);
  }
}
