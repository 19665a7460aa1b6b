package org.riserva.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.riserva.bundle.problem.Problem;

class ProblemListTest {
  @Test
  void usersTextStaysTextInASpreadsheet() {
    var list =
        ProblemList.of(
            List.of(
                new Problem("=1+1.csv", 0, "is not a table"),
                new Problem("policies.csv", 3, "term \"ten, or so\" is not a number")));

    assertThat(list.csv().lines())
        .containsExactly(
            "\uFEFFfile,row,cause",
            "\"'=1+1.csv\",,\"is not a table\"",
            "\"policies.csv\",3,\"term \"\"ten, or so\"\" is not a number\"");
  }

  @Test
  void aFullWidthSignStartsNoFormulaEither() {
    var list = ProblemList.of(List.of(new Problem("＝1+1.csv", 0, "is not a table")));

    assertThat(list.csv().lines()).endsWith("\"'＝1+1.csv\",,\"is not a table\"");
  }
}
