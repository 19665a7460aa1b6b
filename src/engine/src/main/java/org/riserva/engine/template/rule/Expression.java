package org.riserva.engine.template.rule;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riserva.engine.template.taxonomy.Field;

/** A rule, or a part of one, whose cells are those of one module. */
sealed interface Expression {
  /** The expressions directly inside it. */
  default List<Expression> parts() {
    return List.of();
  }

  /** A number, a text or a member. */
  record Constant(Object value) implements Expression {}

  /** A cell. */
  record Reference(Field field) implements Expression {}

  /** The total of a column over the lines that the rule's condition admits. */
  record OverLines(Field field) implements Expression {}

  /** Whether a text holds a pattern. */
  record Matches(Expression text, Pattern pattern) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(text);
    }
  }

  /** An operator or a function, with its arguments. */
  record Call(Operator operator, List<Expression> parts) implements Expression {
    Call(Operator operator, Expression... parts) {
      this(operator, List.of(parts));
    }

    Expression part(int place) {
      return parts.get(place);
    }
  }

  /** What a call does. Those through {@link #GREATER} compare. */
  enum Operator {
    EQUAL,
    UNEQUAL,
    AT_MOST,
    AT_LEAST,
    LESS,
    GREATER,
    IF,
    AND,
    OR,
    NOT,
    EMPTY,
    SUM,
    NEGATE,
    TIMES,
    MIN,
    MAX,
    ABS,
    ROOT;

    boolean compares() {
      return compareTo(GREATER) <= 0;
    }
  }

  /** It and all that is inside it, from left to right. */
  default Stream<Expression> all() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Expression::all));
  }

  /** The cells that it reads one at a time. */
  default List<Field> cells() {
    return all()
        .filter(Reference.class::isInstance)
        .map(part -> ((Reference) part).field())
        .distinct()
        .toList();
  }

  /** The columns that it adds up. */
  default List<Field> columns() {
    return all()
        .filter(OverLines.class::isInstance)
        .map(part -> ((OverLines) part).field())
        .toList();
  }
}
