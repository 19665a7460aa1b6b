package org.riserva.engine.template;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.riserva.engine.template.rule.Outcome;
import org.riserva.engine.template.rule.Rule;
import org.riserva.engine.template.rule.Validation;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.taxonomy.Taxonomy;

/**
 * Runs the validation rules of the annual submission on the computed templates, before rounding.
 */
final class CrossChecks {
  private CrossChecks() {}

  /** Those that relate figures which are filled on both sides. A filing runs the others too. */
  static List<Check> run(List<Template> tables, Taxonomy taxonomy) {
    Sheets sheets = new Sheets(taxonomy.module(true, false));
    Transcript.copy(tables, sheets, BigDecimal::new);
    Transcript.markFiled(sheets);
    Validation validation = new Validation(sheets, Validation.Accuracy.UNROUNDED);
    List<Check> checks = new ArrayList<>();
    for (Rule rule : validation.applicable()) {
      validation.test(
          rule,
          outcome -> {
            Outcome.Sides sides = outcome.sides();
            if (sides != null && sides.filled()) {
              checks.add(
                  new Check(
                      rule.id(),
                      rule.template(),
                      rule.text(),
                      sides.left(),
                      sides.right(),
                      outcome.holds()));
            }
          });
    }
    checks.sort(Comparator.comparing(Check::template));
    return checks;
  }
}
