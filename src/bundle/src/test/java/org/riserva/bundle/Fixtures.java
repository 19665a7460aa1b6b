package org.riserva.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.riserva.bundle.problem.Problem;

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
}
