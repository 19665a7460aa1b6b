package org.riserva.engine.template.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.riserva.engine.template.rule.Expression.Call;
import org.riserva.engine.template.rule.Expression.Operator;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.taxonomy.Field;

/** Runs rules on a submission. A rule applies if all its templates are filed. */
public final class Validation {
  /** How far a figure may be from the true one. */
  public enum Accuracy {
    /** Half a unit of the last decimal that the instance claims, as a portal reckons. */
    AS_FILED,
    /** Only the noise of sums, for figures that have not been rounded. */
    UNROUNDED;

    private static final double[] HALF_UNITS =
        IntStream.range(0, 16).mapToDouble(places -> 0.5 * StrictMath.pow(10, -places)).toArray();

    double radius(Field field, double value) {
      if (this == AS_FILED) {
        return HALF_UNITS[field.concept().decimals()] + 4 * Math.ulp(value);
      }
      return (field.type() == Field.Type.MONETARY ? 1e-4 : 0) + 0.5e-12 * Math.abs(value);
    }
  }

  private static final int BLOCK = 128;

  /**
   * A rule, with what is the same for each of its lines.
   *
   * @param needsValue whether it says nothing of cells that are all empty
   */
  private record Trial(
      Rule rule,
      List<Line> lines,
      List<Expression> premises,
      List<Field> claimed,
      boolean needsValue) {}

  private final Sheets sheets;
  private final Evaluation evaluation;

  public Validation(Sheets sheets, Accuracy accuracy) {
    this.sheets = sheets;
    evaluation = new Evaluation(sheets, accuracy);
  }

  public List<Rule> applicable() {
    Set<String> filed =
        sheets.filed().stream().map(sheet -> sheet.form().template()).collect(Collectors.toSet());
    return Rule.of(sheets.module()).stream()
        .filter(rule -> rule.fields().stream().allMatch(field -> filed.contains(field.template())))
        .toList();
  }

  /**
   * Tests a rule once, or on each line of the list that it reads. Nothing is reported where its
   * conditions are not met, where it compares only empty cells, or for a line that passes.
   */
  public void test(Rule rule, Consumer<Outcome> outcomes) {
    test(List.of(rule), outcomes);
  }

  /**
   * The same for many. All are run on a few lines at a time, which then stay in the processor's
   * cache.
   */
  public void test(List<Rule> rules, Consumer<Outcome> outcomes) {
    List<Trial> trials = rules.stream().map(this::trial).toList();
    int longest = trials.stream().mapToInt(trial -> trial.lines().size()).max().orElse(0);
    for (int from = 0; from < longest; from += BLOCK) {
      for (Trial trial : trials) {
        for (int at = from; at < Math.min(from + BLOCK, trial.lines().size()); at++) {
          test(trial, trial.lines().get(at), outcomes);
        }
      }
    }
  }

  private Trial trial(Rule rule) {
    Expression claim = rule.claim();
    List<Field> claimed = claim.cells();
    boolean sums = !rule.assertion.columns().isEmpty();
    boolean needsValue =
        claim.columns().isEmpty()
            && claim
                .all()
                .noneMatch(part -> part instanceof Call call && call.operator() == Operator.EMPTY);
    List<Expression> premises = new ArrayList<>(sums ? List.of() : rule.conditions);
    if (rule.assertion instanceof Call call && call.operator() == Operator.IF) {
      premises.add(call.part(0));
    }
    return new Trial(rule, lines(rule), premises, claimed, needsValue);
  }

  private void test(Trial trial, Line line, Consumer<Outcome> outcomes) {
    Rule rule = trial.rule();
    evaluation.turnTo(rule, line);
    if (evaluation.anyIs(false, trial.premises())
        || (trial.needsValue() && allEmpty(trial.claimed()))) {
      return;
    }
    evaluation.takeSides();
    boolean holds = evaluation.holds(rule.claim());
    if (!holds || line.name().isEmpty()) {
      outcomes.accept(
          new Outcome(
              rule,
              holds,
              cells(rule.fields()),
              cells(trial.claimed()).size(),
              evaluation.takeSides()));
    }
  }

  /** Those that report in a table which the rule reads line by line, or else one for the whole. */
  private List<Line> lines(Rule rule) {
    List<Field> listed = rule.assertion.cells().stream().filter(Field::listed).toList();
    if (listed.isEmpty()) {
      return List.of(sheets.get(rule.template()).own());
    }
    Field first = listed.get(0);
    Sheet sheet = sheets.get(first.template());
    if (first.row().isEmpty()) {
      return List.copyOf(sheet.lines());
    }
    return sheet.form().parts().stream()
        .filter(part -> part.cells().contains(first))
        .flatMap(part -> sheet.linesOf(part).stream())
        .toList();
  }

  private boolean allEmpty(List<Field> fields) {
    for (Field field : fields) {
      Line holder = evaluation.lineOf(field);
      if (holder != null && holder.value(field) != null) {
        return false;
      }
    }
    return true;
  }

  private List<Cell> cells(List<Field> fields) {
    List<Cell> cells = new ArrayList<>();
    for (Field field : fields) {
      Line holder = evaluation.lineOf(field);
      if (holder != null && field.listed() != holder.name().isEmpty()) {
        cells.add(new Cell(holder, field));
      }
    }
    return cells;
  }
}
