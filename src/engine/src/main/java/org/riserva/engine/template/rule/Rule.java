package org.riserva.engine.template.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riserva.engine.template.rule.Expression.Call;
import org.riserva.engine.template.rule.Expression.Operator;
import org.riserva.engine.template.taxonomy.EntryPoint;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;
import org.riserva.engine.template.taxonomy.TaxonomyTable;
import org.riserva.engine.template.taxonomy.TaxonomyTable.Entry;

/** A validation rule, for one row or column of its scope and in one module. */
public final class Rule {
  private static final Map<EntryPoint, List<Rule>> BY_MODULE = new ConcurrentHashMap<>();
  private static final Pattern TEMPLATE = Pattern.compile("\\{([A-Z]\\.\\d\\d\\.\\d\\d) ");

  final Expression assertion;
  final List<Expression> conditions;
  private final Entry entry;
  private final String text;
  private final List<Field> fields;

  private Rule(Entry entry, String text, Expression assertion, List<Expression> conditions) {
    this.entry = entry;
    this.text = text;
    this.assertion = assertion;
    this.conditions = conditions;
    fields =
        Stream.concat(Stream.of(claim(), assertion), conditions.stream())
            .flatMap(part -> Stream.concat(part.cells().stream(), part.columns().stream()))
            .distinct()
            .toList();
  }

  /** EIOPA's rules and Riserva's own, as far as the module has their cells. */
  public static List<Rule> of(EntryPoint module) {
    return BY_MODULE.computeIfAbsent(
        module,
        key ->
            Stream.of("rules", "own-rules")
                .flatMap(table -> TaxonomyTable.read(table).stream())
                .filter(
                    row ->
                        row.listAt(1).contains(module.code())
                            && !module.taxonomy().follows(row.at(3)))
                .flatMap(row -> read(row, module).stream())
                .toList());
  }

  /** One line of a table of rules gives a rule for each row or column of its scope. */
  static List<Rule> read(Entry entry, EntryPoint module) {
    String whole = entry.at(5);
    Matcher first = TEMPLATE.matcher(whole.substring(Math.max(0, whole.indexOf("then"))));
    Form form = first.find() ? module.form(first.group(1)).orElse(null) : null;
    if (form == null) {
      return List.of();
    }
    int end = whole.startsWith("[") ? whole.indexOf(']') : -1;
    String body = whole.substring(end + 1).strip();
    List<String> tokens = Parser.tokens(body);
    List<Rule> rules = new ArrayList<>();
    for (String scope : end < 0 ? List.of("") : Scopes.codes(whole.substring(1, end), form)) {
      Parser parser = new Parser(module, scope, tokens);
      Expression assertion = parser.assertion();
      List<Expression> conditions = parser.conditions();
      if (!parser.lacksCell()) {
        rules.add(
            new Rule(entry, scope.isEmpty() ? body : scope + ": " + body, assertion, conditions));
      }
    }
    return rules;
  }

  /** EIOPA's number, such as "BV320", or one of Riserva's own, which start with "RS". */
  public String id() {
    return entry.at(0);
  }

  /** Whether a failure keeps a filing from being ready. One of unknown severity does. */
  public boolean blocks() {
    return !entry.at(2).equals("warning");
  }

  public String description() {
    return entry.at(6);
  }

  /** The template that it is about. */
  public String template() {
    return fields.get(0).template();
  }

  /** The expression, in which cells of its own {@link #template} go by their row and column. */
  public String text() {
    return text.replace("{" + template() + " ", "{")
        .replaceAll("\\{([A-Z][^}]*)}", " $1 ")
        .replaceAll("([RC]\\d{4}|\\.\\d\\d) (?=E?[RC]\\d{4})", "$1/")
        .replaceAll(" +", " ")
        .replace("( ", "(")
        .replace(" )", ")")
        .replace(" ,", ",")
        .strip();
  }

  /** Every cell and column that it reads, those of its claim first. */
  public List<Field> fields() {
    return fields;
  }

  /** What it asserts once its conditions are met. */
  Expression claim() {
    return assertion instanceof Call call && call.operator() == Operator.IF
        ? call.part(1)
        : assertion;
  }

  /**
   * The cell that it states as a sum or difference of other cells, if it does no more than that.
   */
  public Optional<Field> total() {
    if (claim() instanceof Call call
        && call.operator() == Operator.EQUAL
        && call.part(0) instanceof Expression.Reference left
        && call.part(1) instanceof Call right
        && right.operator() == Operator.SUM
        && fields.stream()
            .allMatch(field -> field.template().equals(template()) && !field.listed())) {
      return Optional.of(left.field());
    }
    return Optional.empty();
  }
}
