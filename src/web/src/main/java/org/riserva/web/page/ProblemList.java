package org.riserva.web.page;

import java.io.Serializable;
import java.util.List;
import org.riserva.bundle.output.CsvText;
import org.riserva.bundle.problem.Problem;

/** The faults of the last refused upload, kept so that they can be downloaded. */
record ProblemList(String csv) implements Serializable {
  static ProblemList of(List<Problem> problems) {
    // The byte order mark makes spreadsheets read the file as UTF-8.
    var csv = new StringBuilder("\uFEFFfile,row,cause\r\n");
    for (Problem problem : problems) {
      csv.append(text(problem.file()))
          .append(',')
          .append(problem.row() == 0 ? "" : problem.row())
          .append(',')
          .append(text(problem.message()))
          .append("\r\n");
    }
    return new ProblemList(csv.toString());
  }

  /** Always in quotes, and never a formula. */
  private static String text(String text) {
    String cell = CsvText.cell(text);
    return cell.startsWith("\"") ? cell : '"' + cell + '"';
  }
}
