package org.riserva.engine.template.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.rule.Expression.Call;
import org.riserva.engine.template.rule.Expression.Constant;
import org.riserva.engine.template.rule.Expression.Operator;
import org.riserva.engine.template.rule.Expression.Reference;
import org.riserva.engine.template.taxonomy.EntryPoint;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/**
 * Reads a rule in the syntax of EIOPA's list of validations, with a cell written as {@code {S.02.01
 * R0500 C0010}}. A grammar this small does not earn the engine a dependency.
 */
final class Parser {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|\\{[^}]*}|\\[[^]]*]|\\d+(\\.\\d+)?|x\\d+|[A-Za-z]+|[<>!]=|\\S");
  private static final Map<String, Operator> RELATIONS =
      Map.of(
          "=",
          Operator.EQUAL,
          "!=",
          Operator.UNEQUAL,
          "<=",
          Operator.AT_MOST,
          "le",
          Operator.AT_MOST,
          ">=",
          Operator.AT_LEAST,
          "ge",
          Operator.AT_LEAST,
          "<",
          Operator.LESS,
          "lt",
          Operator.LESS,
          ">",
          Operator.GREATER,
          "gt",
          Operator.GREATER);

  private final EntryPoint module;
  private final String scope;
  private final List<String> tokens;
  private int next;
  private boolean lacksCell;

  /**
   * Starts on a rule.
   *
   * @param scope the row or column of the cells that name none
   */
  Parser(EntryPoint module, String scope, List<String> tokens) {
    this.module = module;
    this.scope = scope;
    this.tokens = tokens;
  }

  static List<String> tokens(String rule) {
    return TOKEN.matcher(rule).results().map(found -> found.group()).toList();
  }

  /** Whether something that was read names a cell which the module does not have. */
  boolean lacksCell() {
    return lacksCell;
  }

  Expression assertion() {
    if (!take("if")) {
      return any();
    }
    Expression condition = any();
    expect("then");
    return new Call(Operator.IF, condition, any());
  }

  /**
   * What follows the assertion: the conditions under which it is tested, all of which must hold.
   */
  List<Expression> conditions() {
    Expression all = take("where") ? any() : new Call(Operator.AND);
    if (next < tokens.size()) {
      throw unreadable();
    }
    return all instanceof Call call && call.operator() == Operator.AND
        ? call.parts()
        : List.of(all);
  }

  private Expression any() {
    return joined("or", Operator.OR, () -> joined("and", Operator.AND, this::relation));
  }

  private Expression joined(String word, Operator operator, Supplier<Expression> operand) {
    List<Expression> parts = new ArrayList<>(List.of(operand.get()));
    while (take(word)) {
      parts.add(operand.get());
    }
    return parts.size() == 1 ? parts.get(0) : new Call(operator, parts);
  }

  private Expression relation() {
    Expression left = sum();
    Operator relation = next < tokens.size() ? RELATIONS.get(tokens.get(next)) : null;
    if (relation == null) {
      return left;
    }
    next++;
    return new Call(relation, left, sum());
  }

  private Expression sum() {
    List<Expression> terms = new ArrayList<>(List.of(product()));
    for (boolean plus = take("+"); plus || take("-"); plus = take("+")) {
      terms.add(plus ? product() : new Call(Operator.NEGATE, product()));
    }
    return terms.size() == 1 ? terms.get(0) : new Call(Operator.SUM, terms);
  }

  private Expression product() {
    return joined("*", Operator.TIMES, this::term);
  }

  private Expression term() {
    if (next == tokens.size()) {
      throw unreadable();
    }
    String token = tokens.get(next++);
    char first = token.charAt(0);
    if (Character.isDigit(first)) {
      return new Constant(new Interval(Double.parseDouble(token), 0));
    }
    return switch (first) {
      case '-' -> new Call(Operator.NEGATE, term());
      case '"', '[' -> new Constant(inner(token));
      case '{' -> cell(inner(token));
      case '(' -> closed(any());
      case 'x' -> new Constant(token);
      default -> function(token.toLowerCase(Locale.ROOT));
    };
  }

  private Expression function(String name) {
    expect("(");
    Expression first = any();
    List<Expression> all = new ArrayList<>(List.of(first));
    String word = "";
    while (take(",")) {
      word = tokens.get(next);
      if (name.equals("exdimval")) {
        next++;
      } else {
        all.add(any());
      }
    }
    return closed(
        switch (name) {
          case "not" -> new Call(Operator.NOT, all);
          case "empty", "nilled", "isfallback" -> new Call(Operator.EMPTY, all);
          case "sum" -> new Call(Operator.SUM, all);
          case "min" -> new Call(Operator.MIN, all);
          case "max" -> new Call(Operator.MAX, all);
          case "abs" -> new Call(Operator.ABS, all);
          case "exp" -> root(all);
          case "matches" -> new Expression.Matches(first, Pattern.compile(inner(word)));
          case "ftdv" -> key(first, inner(word));
          case "exdimval" -> key(first, "s2c_dim:" + word);
          default -> throw unreadable();
        });
  }

  /** The only power in the rules is {@code exp(x,1,2)}. */
  private Expression root(List<Expression> all) {
    List<Expression> half =
        List.of(new Constant(new Interval(1, 0)), new Constant(new Interval(2, 0)));
    if (!all.subList(1, all.size()).equals(half)) {
      throw unreadable();
    }
    return new Call(Operator.ROOT, all.get(0));
  }

  private Expression key(Expression cell, String dimension) {
    return reference(
        cell instanceof Reference of
            ? module.form(of.field().template()).flatMap(form -> form.key(dimension)).orElse(null)
            : null);
  }

  private Expression cell(String name) {
    List<String> words = List.of(name.split(" ", -1));
    Form form = module.form(words.get(0)).orElse(null);
    if (form == null) {
      return reference(null);
    }
    String row = code(words, "R");
    String column = code(words, "C");
    if (row.contains("-")) {
      List<Expression> range = new ArrayList<>();
      for (String each : Scopes.codes(row, form)) {
        Field field = form.field(each, column);
        if (field != null) {
          range.add(new Reference(field));
        }
      }
      return new Call(Operator.SUM, range);
    }
    Collection<Field> inRow = form.fieldsIn(row);
    Field field =
        column.isEmpty() && inRow.size() == 1 ? inRow.iterator().next() : form.field(row, column);
    return field != null && words.contains("SNNN")
        ? new Expression.OverLines(field)
        : reference(field);
  }

  /** The cell's own row or column, or else the scope's. */
  private String code(List<String> words, String letter) {
    return Stream.concat(words.stream().skip(1), Stream.of(scope))
        .filter(word -> word.startsWith(letter) || word.startsWith("E" + letter))
        .findFirst()
        .orElse("");
  }

  private Expression reference(@Nullable Field field) {
    lacksCell |= field == null;
    return field == null ? new Constant(Interval.ZERO) : new Reference(field);
  }

  private static String inner(String token) {
    return token.substring(1, token.length() - 1);
  }

  private Expression closed(Expression inside) {
    expect(")");
    return inside;
  }

  private void expect(String token) {
    if (!take(token)) {
      throw unreadable();
    }
  }

  private boolean take(String token) {
    boolean found = next < tokens.size() && tokens.get(next).equalsIgnoreCase(token);
    next += found ? 1 : 0;
    return found;
  }

  private IllegalArgumentException unreadable() {
    return new IllegalArgumentException(
        "Cannot read word " + next + " of " + String.join(" ", tokens));
  }
}
