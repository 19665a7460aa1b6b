package org.riserva.engine.template.rule;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.rule.Expression.Call;
import org.riserva.engine.template.rule.Expression.Operator;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/**
 * Works out expressions on a submission. In arithmetic an empty cell is exactly zero; set against a
 * text or a member it is unequal; and it is neither before nor after a date.
 */
final class Evaluation {
  private static final int REMEMBERED = 5000;

  private final Sheets sheets;
  private final Validation.Accuracy accuracy;
  private final Map<Pattern, Map<String, Boolean>> matched = new HashMap<>();
  private final Map<Field, Map<Object, Line>> linesByKey = new HashMap<>();
  private List<Expression> conditions = List.of();
  private @Nullable Line line;
  private int figuresRead;
  private boolean emptyFactor;
  private Outcome.@Nullable Sides sides;

  Evaluation(Sheets sheets, Validation.Accuracy accuracy) {
    this.sheets = sheets;
    this.accuracy = accuracy;
  }

  /** Turns to a rule, and to the line that it is tested on if it reads a list. */
  void turnTo(Rule rule, @Nullable Line current) {
    conditions = rule.conditions;
    line = current;
  }

  /** The sides of the last relation between figures since this was last called. */
  Outcome.@Nullable Sides takeSides() {
    Outcome.Sides last = sides;
    sides = null;
    return last;
  }

  boolean holds(Expression expression) {
    if (expression instanceof Expression.Matches matches) {
      String text = Objects.toString(value(matches.text()), "");
      Pattern pattern = matches.pattern();
      // A long list has few distinct codes, and most rules ask about them.
      Map<String, Boolean> known = matched.computeIfAbsent(pattern, key -> new HashMap<>());
      Boolean found = known.get(text);
      if (found == null) {
        found = pattern.matcher(text).find();
        if (known.size() < REMEMBERED) {
          known.put(text, found);
        }
      }
      return found;
    }
    Call call = (Call) expression;
    return switch (call.operator()) {
      case IF -> !holds(call.part(0)) || holds(call.part(1));
      case AND -> !anyIs(false, call.parts());
      case OR -> anyIs(true, call.parts());
      case NOT -> !holds(call.part(0));
      case EMPTY -> value(call.part(0)) == null;
      default -> compare(call);
    };
  }

  boolean anyIs(boolean truth, List<Expression> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (holds(parts.get(i)) == truth) {
        return true;
      }
    }
    return false;
  }

  private boolean compare(Call relation) {
    Operator operator = relation.operator();
    if (!isFigure(relation.part(0))) {
      String left = (String) value(relation.part(0));
      String right = (String) value(relation.part(1));
      if (left == null || right == null) {
        return operator != Operator.EQUAL;
      }
      int order = left.endsWith(":" + right) && right.matches("x\\d+") ? 0 : left.compareTo(right);
      return satisfies(operator, order, order);
    }
    emptyFactor = false;
    int start = figuresRead;
    Interval left = figure(relation.part(0));
    boolean filled = figuresRead > start;
    start = figuresRead;
    Interval right = figure(relation.part(1));
    filled &= figuresRead > start || relation.part(1) instanceof Expression.Constant;
    sides =
        new Outcome.Sides(
            left.centre(), right.centre(), left.radius() + right.radius(), filled && !emptyFactor);
    return satisfies(
        operator, left.compare(right), (int) Math.signum(left.centre() - right.centre()));
  }

  /**
   * Figures that overlap are equal, but "more" and "less" go by the figures as they are written.
   */
  private static boolean satisfies(Operator relation, int loosely, int strictly) {
    return switch (relation) {
      case EQUAL -> loosely == 0;
      case UNEQUAL -> loosely != 0;
      case AT_MOST -> loosely <= 0;
      case AT_LEAST -> loosely >= 0;
      case LESS -> strictly < 0;
      case GREATER -> strictly > 0;
      default -> throw new IllegalArgumentException(relation + " is neither true nor false");
    };
  }

  private static boolean isFigure(Expression expression) {
    return !(expression instanceof Expression.Reference cell) || cell.field().type().numeric();
  }

  private Interval figure(Expression expression) {
    if (expression instanceof Expression.OverLines column) {
      return total(column.field());
    }
    if (expression instanceof Expression.Reference cell) {
      return figure(cell.field(), value(cell));
    }
    if (!(expression instanceof Call call)) {
      return (Interval) ((Expression.Constant) expression).value();
    }
    Interval result = call.parts().isEmpty() ? Interval.ZERO : operand(call, 0);
    for (int i = 1; i < call.parts().size(); i++) {
      Interval other = operand(call, i);
      result =
          switch (call.operator()) {
            case SUM -> result.plus(other);
            case TIMES -> result.times(other);
            case MIN, MAX -> extreme(call.operator() == Operator.MAX, result, other);
            default -> throw new IllegalArgumentException(call.operator() + " is not arithmetic");
          };
    }
    return switch (call.operator()) {
      case NEGATE -> result.negated();
      case ABS -> new Interval(Math.abs(result.centre()), result.radius());
      case ROOT -> result.root();
      default -> result;
    };
  }

  private Interval operand(Call call, int place) {
    int start = figuresRead;
    Interval value = figure(call.part(place));
    // Only such a factor is exactly zero with nothing read.
    emptyFactor |= call.operator() == Operator.TIMES && figuresRead == start && value.centre() == 0;
    return value;
  }

  /** The one that is chosen keeps its tolerance. */
  private static Interval extreme(boolean largest, Interval one, Interval other) {
    if (one.centre() == other.centre()) {
      return one.radius() > other.radius() ? one : other;
    }
    return (one.centre() > other.centre()) == largest ? one : other;
  }

  private Interval figure(Field field, @Nullable Object value) {
    if (value == null) {
      return Interval.ZERO;
    }
    figuresRead++;
    double centre = ((BigDecimal) value).doubleValue();
    return new Interval(centre, accuracy.radius(field, centre));
  }

  /** The conditions that are about the list choose its lines. */
  private Interval total(Field column) {
    List<Expression> filter =
        conditions.stream()
            .filter(
                each ->
                    each.cells().stream()
                        .anyMatch(cell -> cell.template().equals(column.template())))
            .toList();
    Line outer = line;
    BigDecimal sum = BigDecimal.ZERO;
    double radius = 0;
    for (Line each : sheets.get(column.template()).lines()) {
      line = each;
      if (each.value(column) instanceof BigDecimal value && !anyIs(false, filter)) {
        sum = sum.add(value);
        radius += figure(column, value).radius();
      }
    }
    line = outer;
    return new Interval(sum.doubleValue(), radius);
  }

  private @Nullable Object value(Expression expression) {
    if (expression instanceof Expression.Reference cell) {
      Line holder = lineOf(cell.field());
      return holder == null ? null : holder.value(cell.field());
    }
    return ((Expression.Constant) expression).value();
  }

  /** The line that a cell is read from. In another template's list it is one with the same key. */
  @Nullable Line lineOf(Field field) {
    Line current = line;
    if (current != null && field.listed() && current.form().template().equals(field.template())) {
      return current;
    }
    Sheet sheet = sheets.get(field.template());
    if (!field.listed() || current == null) {
      return field.listed() ? null : sheet.own();
    }
    for (Form.Part part : sheet.form().parts()) {
      for (Form.Axis axis : part.axes()) {
        Optional<Field> shared = current.form().key(axis.field().concept().name());
        if (axis.use() == Form.Use.MANDATORY && shared.isPresent()) {
          return linesByKey
              .computeIfAbsent(axis.field(), key -> index(sheet, key))
              .get(current.value(shared.get()));
        }
      }
    }
    return null;
  }

  private static Map<Object, Line> index(Sheet sheet, Field key) {
    Map<Object, Line> lines = new HashMap<>();
    for (Line each : sheet.lines()) {
      Object value = each.value(key);
      if (value != null) {
        lines.putIfAbsent(value, each);
      }
    }
    return lines;
  }
}
