package org.riserva.engine.regulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** The built-in table {@code parameters.txt}, whose first lines give its layout. */
final class ParameterTable {
  private static final String NONE = "-";
  private static final List<Entry> ENTRIES = load();

  private ParameterTable() {}

  /**
   * A parameter under one regime.
   *
   * @param range the bounds of an override, as {@code low..high}, then any kind of key it may add
   */
  record Entry(Regime regime, Change change, Parameter parameter, String range) {

    Optional<String> objectionTo(String key, double value) {
      String name = "'" + parameter.name() + "'";
      if (parameter.values().isEmpty()) {
        return Optional.of(name + " is a method and has no number to override");
      }
      List<String> keys = parameter.values().stream().map(Parameter.Value::key).toList();
      boolean added =
          (range.endsWith(" currency") && key.matches("[A-Z]{3}"))
              || (range.endsWith(" maturity") && key.matches("[1-9][0-9]?"));
      if (!added && !keys.contains(key)) {
        return Optional.of(
            keys.contains("")
                ? name + " is a single number and takes no key"
                : name + " has no key '" + key + "'; its keys are " + String.join(", ", keys));
      }
      String[] bounds = range.split(" |\\.\\.", -1);
      return value >= number(bounds[0]) && value <= number(bounds[1])
          ? Optional.empty()
          : Optional.of(name + " must lie between " + bounds[0] + " and " + bounds[1]);
    }
  }

  static List<Entry> entries() {
    return ENTRIES;
  }

  static Optional<Entry> find(Regime regime, String name) {
    return ENTRIES.stream()
        .filter(entry -> entry.regime() == regime && entry.parameter().name().equals(name))
        .findFirst();
  }

  private static List<Entry> load() {
    List<Entry> entries = new ArrayList<>();
    for (String block : text().split("\\R\\R", -1)) {
      if (block.startsWith("#")) {
        continue;
      }
      List<String> lines = block.lines().map(String::strip).toList();
      String[] heading = lines.get(0).split(" \\| ", -1);
      List<Parameter.Value> values = values(String.join(" ", lines.subList(2, lines.size())));
      for (Regime regime : Regime.values()) {
        String mark = heading[regime == Regime.RULES_2016 ? 2 : 3];
        if (!mark.equals(NONE)) {
          var parameter =
              new Parameter(
                  heading[0], lines.get(1), heading[1], Mark.valueOf(constant(mark)), values);
          entries.add(
              new Entry(regime, Change.valueOf(constant(heading[5])), parameter, heading[4]));
        }
      }
    }
    return List.copyOf(entries);
  }

  private static List<Parameter.Value> values(String line) {
    List<Parameter.Value> values = new ArrayList<>();
    if (!line.equals(NONE)) {
      for (String pair : line.split(" ", -1)) {
        int sign = pair.indexOf('=');
        double value = number(pair.substring(sign + 1));
        values.add(new Parameter.Value(pair.substring(0, Math.max(0, sign)), value, value, null));
      }
    }
    return values;
  }

  private static double number(String text) {
    return text.endsWith("%")
        ? new BigDecimal(text.substring(0, text.length() - 1)).movePointLeft(2).doubleValue()
        : Double.parseDouble(text);
  }

  private static String constant(String word) {
    return word.replace('-', '_').toUpperCase(Locale.ROOT);
  }

  private static String text() {
    try (InputStream in = ParameterTable.class.getResourceAsStream("parameters.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
