package org.riserva.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.cli.Riserva;

class InputCommandsTest {
  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  private int run(String command, Path path) {
    PrintWriter both = new PrintWriter(printed);
    return Riserva.run(both, both, command, path.toString());
  }

  @Test
  void theStarterWorkbookPassesTheCheckAndIsNeverOverwritten() throws IOException {
    Path workbook = folder.resolve("new/first.xlsx");
    assertThat(run("init", workbook)).isZero();
    assertThat(run("check", workbook)).isZero();
    assertThat(printed.toString())
        .contains("9 policy rows", "397,880.00 EUR", "MB of heap", "No problems.");

    Files.writeString(workbook, "mine");
    assertThat(run("init", workbook)).isEqualTo(2);
    assertThat(workbook).hasContent("mine");
  }

  @Test
  void problemsAndWarningsAreListedWithExitStatusTwo() throws IOException {
    assertThat(run("init", folder)).isZero();
    Files.writeString(
        folder.resolve("factors.csv"), "tariff,year,full,base,remark\nCOVER,1,50,1,x\n");

    assertThat(run("check", folder)).isEqualTo(2);

    assertThat(printed.toString())
        .contains("factors.csv, row 2: full \"50\"", "warning: factors.csv, row 1")
        .doesNotContain("keep one");
  }
}
