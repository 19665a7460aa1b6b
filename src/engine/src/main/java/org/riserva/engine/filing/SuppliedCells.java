package org.riserva.engine.filing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.riserva.engine.filing.FilingInputs.Supplied;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;

/**
 * Puts the cells from elsewhere into a submission. Only one with a reason replaces a computed one.
 */
final class SuppliedCells {
  private final Draft draft;
  private final List<Submission.Replacement> replacements = new ArrayList<>();

  SuppliedCells(Draft draft) {
    this.draft = draft;
  }

  /** Applies those of some templates, and gives the cells that took them. */
  List<Cell> apply(Predicate<String> templates) {
    List<Cell> taken = new ArrayList<>();
    for (Supplied supplied : draft.filing().cells()) {
      boolean filedQuarterly =
          draft.annual() && InvestmentLists.TEMPLATES.contains(supplied.template());
      if (templates.test(supplied.template())
          && supplied.modules().contains(draft.sheets().module().code())
          && !filedQuarterly) {
        Sheet sheet = draft.sheets().get(supplied.template());
        Field field = requireNonNull(sheet.form().field(supplied.row(), supplied.column()));
        Cell cell =
            new Cell(
                field.listed() ? sheet.line(supplied.line(), supplied.place()) : sheet.own(),
                field);
        if (apply(supplied, cell)) {
          taken.add(cell);
        }
      }
    }
    return taken;
  }

  private boolean apply(Supplied supplied, Cell cell) {
    Object before = cell.value();
    String shownBefore = cell.shown();
    Source was = cell.source();
    cell.line().put(cell.field(), supplied.value(), Source.supplied(supplied.place()));
    boolean ours =
        before != null && (was.kind() == Source.Kind.COMPUTED || was.kind() == Source.Kind.STATED);
    if (!ours || Objects.equals(before, cell.value())) {
      return true;
    }
    if (supplied.reason().isEmpty()) {
      String message =
          cell
              + " is "
              + shownBefore
              + ", and "
              + cell.shown()
              + " is supplied without a reason. It was not replaced.";
      draft
          .findings()
          .add(
              Finding.Severity.BLOCKING,
              "",
              cell.field(),
              () -> Finding.of(Finding.Severity.BLOCKING, message, supplied.place(), cell));
      cell.line().put(cell.field(), before, was);
      return false;
    }
    replacements.add(
        new Submission.Replacement(
            cell.toString(), shownBefore, cell.shown(), supplied.reason(), supplied.place()));
    String source =
        supplied.place() + ", in place of " + shownBefore + " (" + supplied.reason() + ")";
    cell.line().put(cell.field(), supplied.value(), Source.supplied(source));
    return true;
  }

  List<Submission.Replacement> replacements() {
    return List.copyOf(replacements);
  }
}
