package org.riserva.report.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.riserva.report.document.Block;
import org.riserva.report.document.Document;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/**
 * Writes a report for those who work on with its figures. Numbers are stored as numbers, unrounded
 * and unscaled, and text is stored as text, so nothing that a user wrote becomes a formula.
 */
public final class Workbooks {
  private Workbooks() {}

  /** One sheet for each section, named by its id. The stream stays open. */
  public static void writeResults(Document document, OutputStream out) throws IOException {
    Workbook workbook = open(out);
    for (Section section : document.sections()) {
      Sheet.write(workbook.newWorksheet(section.id()), document, section.title(), section.blocks());
    }
    workbook.finish();
  }

  public static boolean hasTemplates(Document document) {
    return !templates(document).isEmpty();
  }

  /** One sheet for each supervisory template; see {@link Table#sheet}. */
  public static void writeTemplates(Document document, OutputStream out) throws IOException {
    Workbook workbook = open(out);
    templates(document)
        .forEach(
            (name, tables) -> Sheet.write(workbook.newWorksheet(name), document, name, tables));
    workbook.finish();
  }

  private static Workbook open(OutputStream out) {
    return new Workbook(out, "Riserva", null);
  }

  private static Map<String, List<Block>> templates(Document document) {
    Map<String, List<Block>> sheets = new LinkedHashMap<>();
    for (Section section : document.sections()) {
      for (Block block : section.blocks()) {
        if (block instanceof Table table && table.sheet() != null) {
          sheets.computeIfAbsent(table.sheet(), name -> new ArrayList<>()).add(table);
        }
      }
    }
    return sheets;
  }
}
