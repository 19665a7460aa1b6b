package org.riserva.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.riserva.report.document.Samples;

class WorkbooksTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Test
  void resultsKeepNumbersUnscaledAndTextAsText() throws IOException {
    Workbooks.writeResults(Samples.report(), out);
    assertSheets("summary", "reserves", "market", "audit");
  }

  @Test
  void templatesHoldOnlyTheirTables() throws IOException {
    Workbooks.writeTemplates(Samples.report(), out);
    assertSheets("S.02.01");
  }

  private void assertSheets(String... names) throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      assertThat(book.getSheets().map(Sheet::getName)).containsExactly(names);
      assertThat(book.getFirstSheet().read().get(1).getCellText(0)).isEqualTo(Samples.ENTITY);
      Row row =
          book.getFirstSheet().read().stream()
              .filter(candidate -> candidate.getCellText(0).equals("=1+1"))
              .findFirst()
              .orElseThrow();
      assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("12345678901.23");
      assertThat(row.getCellText(2)).isEqualTo("n/c");
    }
  }
}
