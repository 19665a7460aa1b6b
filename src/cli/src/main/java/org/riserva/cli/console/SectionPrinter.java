package org.riserva.cli.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.riserva.report.document.Block;
import org.riserva.report.document.Row;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;
import org.riserva.report.document.Text;

/** Prints a report section as plain text, without its charts. */
public final class SectionPrinter {
  private SectionPrinter() {}

  public static void print(Section section, PrintWriter out) {
    for (Block block : section.blocks()) {
      if (block instanceof Text text) {
        String prefix = text.role() == Text.Role.WARNING ? "Warning: " : "";
        out.println(prefix + Printable.line(text.text()));
        if (text.role() == Text.Role.HEADING) {
          out.println("=".repeat(text.text().length()));
        }
        out.println();
      } else if (block instanceof Table table) {
        print(table, out);
      }
    }
  }

  private static void print(Table table, PrintWriter out) {
    List<List<String>> lines = new ArrayList<>(List.of(table.columns()));
    for (Row row : table.rows()) {
      List<String> line = new ArrayList<>();
      row.cells().forEach(cell -> line.add(cell.display(Scale.UNITS)));
      line.set(0, "  ".repeat(row.indent()) + line.get(0));
      lines.add(line);
    }
    int[] widths = new int[table.columns().size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    out.println(Printable.line(table.title()));
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        text.append("  ").append(table.numeric(i) ? padding + line.get(i) : line.get(i) + padding);
      }
      out.println(Printable.line(text).stripTrailing());
    }
    out.println();
  }
}
