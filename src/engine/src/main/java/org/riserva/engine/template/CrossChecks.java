package org.riserva.engine.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the rules of {@code checks.txt}, whose first lines give its layout, on filled templates. */
final class CrossChecks {
  private static final Pattern RELATION = Pattern.compile("(.+?) (=|<=|>=|>|!=) (.+)");
  private static final Pattern CONDITION = Pattern.compile("if (.+) then (.+)");
  private static final Pattern TEMPLATE = Pattern.compile("S\\.\\d\\d\\.\\d\\d");
  private static final Pattern ROW = Pattern.compile("R\\d{4}");
  private static final Pattern COLUMN = Pattern.compile("C\\d{4}");

  private final Map<String, Double> cells = new HashMap<>();

  private CrossChecks(List<Template> tables) {
    for (Template table : tables) {
      for (Template.Row row : table.rows()) {
        row.cells()
            .forEach((column, value) -> cells.put(table.code() + row.code() + column, value));
      }
    }
  }

  static List<Check> run(List<Template> tables) {
    CrossChecks checks = new CrossChecks(tables);
    List<String> filled = tables.stream().map(Template::code).toList();
    List<Check> outcomes = new ArrayList<>();
    for (String line : rules()) {
      if (TEMPLATE.matcher(line).results().allMatch(code -> filled.contains(code.group()))) {
        String[] fields = line.split(" \\| ", -1);
        for (String scope : fields[2].split(" ", -1)) {
          checks.apply(fields[0], fields[1], scope, fields[3]).ifPresent(outcomes::add);
        }
      }
    }
    return outcomes;
  }

  /** The outcome, unless the rule has a condition that is not met. */
  private Optional<Check> apply(String id, String template, String scope, String rule) {
    ToDoubleFunction<String> cell =
        name -> {
          String all = name + " " + template + " " + scope;
          return cells.getOrDefault(
              first(TEMPLATE, all) + first(ROW, all) + first(COLUMN, all), 0.0);
        };
    Matcher condition = CONDITION.matcher(rule);
    boolean conditional = condition.matches();
    if (conditional && !Sides.of(condition.group(1), cell).hold()) {
      return Optional.empty();
    }
    Sides sides = Sides.of(conditional ? condition.group(2) : rule, cell);
    String shown = scope.equals("-") ? rule : scope + ": " + rule;
    return Optional.of(new Check(id, template, shown, sides.left(), sides.right(), sides.hold()));
  }

  /** The two sides of a relation. They are equal within half a cent and the noise of their sums. */
  private record Sides(double left, String sign, double right) {
    static Sides of(String relation, ToDoubleFunction<String> cell) {
      Matcher parts = RELATION.matcher(relation);
      if (!parts.matches()) {
        throw new IllegalArgumentException("Cannot read " + relation);
      }
      return new Sides(
          Expression.value(parts.group(1), cell),
          parts.group(2),
          Expression.value(parts.group(3), cell));
    }

    boolean hold() {
      boolean equal = Math.abs(left - right) <= 0.005 + 1e-12 * Math.abs(left);
      return switch (sign) {
        case "=" -> equal;
        case "!=" -> !equal;
        case "<=" -> equal || left < right;
        case ">=" -> equal || left > right;
        default -> left > right;
      };
    }
  }

  private static String first(Pattern code, String text) {
    return code.matcher(text).results().findFirst().orElseThrow().group();
  }

  private static List<String> rules() {
    try (InputStream in = CrossChecks.class.getResourceAsStream("checks.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
