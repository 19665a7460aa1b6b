package org.riserva.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.riserva.bundle.problem.Problem;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.PolicyOutput;

/** Zips and workbooks put together by hand, so that tests control every byte. */
public final class Fixtures {
  private Fixtures() {}

  public static byte[] zip(Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The parts of a workbook with one sheet, from the XML of its rows and of its shared texts. */
  public static Map<String, byte[]> workbook(
      String sheet, String properties, String rows, String texts) {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    parts.put("[Content_Types].xml", "<Types/>".getBytes(UTF_8));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='urn:r'>%s<sheets><sheet name='%s' r:id='a'/></sheets></workbook>"
            .formatted(properties, sheet)
            .getBytes(UTF_8));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        ("<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/one.xml'/>"
                + "<Relationship Id='b' Type='x/sharedStrings' Target='texts.xml'/></Relationships>")
            .getBytes(UTF_8));
    parts.put(
        "xl/one.xml",
        ("<worksheet><sheetData>" + rows + "</sheetData></worksheet>").getBytes(UTF_8));
    parts.put("xl/texts.xml", ("<sst>" + texts + "</sst>").getBytes(UTF_8));
    return parts;
  }

  public static List<String> lines(List<Problem> problems) {
    return problems.stream().map(Problem::toString).toList();
  }

  /** A workbook with a sheet for each CSV text, whose plain numbers are stored as numbers. */
  public static byte[] sheets(Map<String, String> texts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      texts.forEach((name, text) -> fill(book.newWorksheet(name), text.lines().toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The same from names and texts in turn. */
  public static byte[] sheets(String... namesAndTexts) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      texts.put(namesAndTexts[i], namesAndTexts[i + 1]);
    }
    return sheets(texts);
  }

  private static void fill(Worksheet sheet, List<String> lines) {
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
          sheet.value(row, column, new BigDecimal(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }

  /** Values a bundle that must be accepted. */
  public static Results value(Path path) {
    try (Bundle.Accepted bundle = SmallInsurer.accept(Bundle.open(path))) {
      return Engine.run(bundle.inputs(), Workers.SINGLE, PolicyOutput.NONE);
    }
  }
}
