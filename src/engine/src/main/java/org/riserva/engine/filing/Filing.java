package org.riserva.engine.filing;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.filing.Finding.Severity;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.Aggregation;
import org.riserva.engine.template.Transcript;
import org.riserva.engine.template.rule.Rule;
import org.riserva.engine.template.rule.Validation;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.taxonomy.Field;

/** Prepares a close's submissions: the quarter's, and at the end of the year the annual one too. */
public final class Filing {
  /** The templates whose figures come from the valuation. */
  private static final Pattern VALUED =
      Pattern.compile("S\\.(02|12|13|22|23|25|26|28|31)\\.\\d\\d");

  private Filing() {}

  public static List<Submission> of(FilingInputs filing, Inputs inputs, Results results) {
    return prepare(filing, inputs, results);
  }

  /** The submissions before anything is valued, whose findings are those that the input shows. */
  public static List<Submission> check(FilingInputs filing, Inputs inputs) {
    return prepare(filing, inputs, null);
  }

  private static List<Submission> prepare(
      FilingInputs filing, Inputs inputs, @Nullable Results results) {
    boolean yearEnd = filing.yearEnd().equals(inputs.book().date());
    return (yearEnd ? Stream.of(false, true) : Stream.of(false))
        .map(annual -> prepare(new Draft(filing, inputs, results, annual)))
        .toList();
  }

  private static Submission prepare(Draft draft) {
    Sheets sheets = draft.sheets();
    Results results = draft.results();
    BasicInformation.fill(draft);
    if (results != null) {
      Transcript.copy(results.solvency2().templates().tables(), sheets);
    }
    InvestmentLists.fill(draft);
    if (draft.annual()) {
      ProductList.fill(draft);
      CounterpartyLists.fill(draft);
      MeasuresForms.fill(draft);
    }
    BookFigures.require(draft);
    SuppliedCells supplied = new SuppliedCells(draft);
    supplied.apply(template -> !template.equals(Contents.TEMPLATE));
    BookFigures.addUp(sheets);
    Set<String> excused = Contents.fill(draft, supplied);
    FundHoldings.check(draft, excused);
    Facts.share(sheets);
    draft.mandatory().stream()
        .filter(cell -> cell.value() == null && !excused.contains(cell.field().template()))
        .forEach(draft.findings()::missing);
    requireCapital(draft);
    List<Context> contexts = Facts.of(sheets, draft.findings());
    int rules = validate(draft);
    return new Submission(
        sheets,
        draft.filing().lei(),
        draft.date(),
        draft.inputs().currency(),
        draft.filing().resubmission(),
        contexts,
        draft.findings().list(),
        supplied.replacements(),
        rules);
  }

  private static void requireCapital(Draft draft) {
    Inputs inputs = draft.inputs();
    boolean linked =
        draft.filing().tariffs().stream().anyMatch(tariff -> tariff.product().linked());
    for (String input :
        Aggregation.lacking(inputs.solvency(), draft.date(), inputs.currency(), linked)) {
      draft
          .findings()
          .add(
              Finding.of(
                  Severity.MISSING,
                  "The balance sheet, own funds and requirements cannot all be computed.",
                  input));
    }
  }

  private static int validate(Draft draft) {
    Validation validation = new Validation(draft.sheets(), Validation.Accuracy.AS_FILED);
    List<Rule> rules =
        validation.applicable().stream()
            .filter(
                rule ->
                    draft.results() != null
                        || rule.fields().stream().noneMatch(Filing::awaitsValuation))
            .toList();
    validation.test(
        rules,
        outcome -> {
          if (!outcome.holds()) {
            draft.findings().failed(outcome);
          }
        });
    return rules.size();
  }

  private static boolean awaitsValuation(Field field) {
    return (isValued(field.template()) || field.template().equals(Contents.TEMPLATE))
        && !BookFigures.includes(field);
  }

  static boolean isValued(String template) {
    return VALUED.matcher(template).matches();
  }
}
