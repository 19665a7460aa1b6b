package org.riserva.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.riserva.bundle.file.Limits;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Table;

/** Holds the manual's reference to the settings, columns and limits that the reader declares. */
class ManualTest {
  private static final Path PAGE = Path.of(System.getProperty("riserva.root"), "docs", "bundle.md");
  private static final String MARKER = "-Driserva.writeDocs -->\n";

  @Test
  void theReferenceIsWhatTheReaderDeclares() throws IOException {
    String page = Files.readString(PAGE);
    String expected = page.substring(0, page.indexOf(MARKER) + MARKER.length()) + reference();
    if (System.getProperty("riserva.writeDocs") != null) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readAllLines(PAGE))
        .as("docs/bundle.md, whose comment gives the command that updates it")
        .containsExactlyElementsOf(expected.lines().toList());
  }

  @Test
  void noTwoDeclarationsCouldBeConfused() {
    List<Table> tables =
        Bundle.subjects().stream().flatMap(subject -> subject.tables().stream()).toList();
    assertThat(tables.stream().map(table -> Names.key(table.name()))).doesNotHaveDuplicates();
    assertDistinct(
        Bundle.subjects().stream().flatMap(subject -> subject.settings().stream()).toList());
    tables.forEach(table -> assertDistinct(table.columns()));
  }

  private static void assertDistinct(List<Column<?>> columns) {
    assertThat(columns.stream().map(column -> Names.key(column.name()))).doesNotHaveDuplicates();
    assertThat(columns).noneMatch(column -> column.description().isBlank());
  }

  private static String reference() {
    StringBuilder text = new StringBuilder("\n## Limits\n\n");
    text.append("Input past a limit is refused. A bundle may have at most:\n\n");
    for (Limits limit : Limits.values()) {
      text.append("- ").append(limit.describe()).append('\n');
    }
    for (Subject subject : Bundle.subjects()) {
      text.append("\n## ").append(subject.title()).append('\n');
      if (!subject.settings().isEmpty()) {
        rows(text, "Setting", subject.settings());
      }
      for (Table table : subject.tables()) {
        text.append("\n### `%s`\n\n%s\n".formatted(table.name(), table.description()));
        rows(text, "Column", table.columns());
      }
    }
    return text.toString();
  }

  private static void rows(StringBuilder text, String heading, List<Column<?>> columns) {
    text.append("\n| ").append(heading).append(" | Takes | Meaning |\n|---|---|---|\n");
    for (Column<?> column : columns) {
      boolean needed =
          column.isRequired() && columns.stream().noneMatch(c -> c.standsInFor(column));
      String takes = (needed ? "**required** " : "") + column.allowed();
      text.append(
          "| `%s` | %s | %s |\n"
              .formatted(column.name(), takes, column.description().replace("|", "\\|")));
    }
  }
}
