package org.riserva.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.riserva.report.document.Block;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Document;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;
import org.riserva.report.document.Text;
import org.riserva.report.pdf.Line.Bond;
import org.riserva.report.pdf.Template.Fitted;

/**
 * Turns a document into the template's records. A report has its first section on a page of its
 * own, then the contents, then the other sections, numbered. The last, the audit trail, starts a
 * page too. A document of one section is a letter.
 */
final class Flow {
  static final int CAPTION_WIDTH = 400;

  // What the template's bands take beyond their text.
  private static final int SECTION_SPACE = 27;
  private static final int HEADING_SPACE = 13;
  private static final int TEXT_SPACE = 6;
  private static final int CHART_SPACE = 200;
  private static final int ENTRY_HEIGHT = 21;

  private final Document document;
  private final Template template;
  private final List<Line> lines = new ArrayList<>();

  private Flow(Document document, Template template) {
    this.document = document;
    this.template = template;
  }

  static List<Line> of(Document document, Template template) {
    Flow flow = new Flow(document, template);
    List<Section> sections = document.sections();
    flow.section(sections.get(0), 0, Bond.WITH_NEXT);
    if (hasCover(document)) {
      flow.contents(sections);
    }
    for (int number = 1; number < sections.size(); number++) {
      boolean ownPage = number == 1 || number == sections.size() - 1;
      flow.section(sections.get(number), number, ownPage ? Bond.NEW_PAGE : Bond.WITH_NEXT);
    }
    return flow.lines;
  }

  static boolean hasCover(Document document) {
    return document.sections().size() > 1;
  }

  private void contents(List<Section> sections) {
    title("isSection", "section", "Contents", SECTION_SPACE, Bond.NEW_PAGE);
    for (int number = 0; number < sections.size(); number++) {
      Section section = sections.get(number);
      String name = template.fonts().printable(name(section, number));
      String text = section.computed() ? name : name + " (not computed)";
      add(Map.of("isEntry", true, "text", text, "anchor", name), ENTRY_HEIGHT, Bond.FREE);
    }
  }

  private static String name(Section section, int number) {
    return number == 0 ? section.title() : number + ". " + section.title();
  }

  private void section(Section section, int number, Bond bond) {
    title("isSection", "section", name(section, number), SECTION_SPACE, bond);
    int headings = 0;
    List<Block> blocks = section.blocks();
    for (int at = 0; at < blocks.size(); at++) {
      Block block = blocks.get(at);
      if (block instanceof Table table) {
        lines.addAll(TableLines.of(table, document, template, lines.size()));
      } else if (block instanceof Chart chart) {
        chart(chart);
      } else if (block instanceof Text text && text.role() == Text.Role.HEADING) {
        headings++;
        String prefix = number == 0 ? "" : number + "." + headings + " ";
        title("isHeading", "heading", prefix + text.text(), HEADING_SPACE, Bond.WITH_NEXT);
      } else if (block instanceof Text text) {
        // Opening words stay with what they introduce, and a note with what it is about.
        boolean opening = at == 0 || isRole(blocks.get(at - 1), Text.Role.HEADING);
        if (text.role() == Text.Role.NOTE) {
          lines.set(lines.size() - 1, lines.get(lines.size() - 1).tiedToNext());
        }
        text(text, opening && at + 1 < blocks.size());
      }
    }
  }

  private static boolean isRole(Block block, Text.Role role) {
    return block instanceof Text text && text.role() == role;
  }

  private void title(String flag, String style, String text, int space, Bond bond) {
    Fitted fitted = template.fit(text, style, template.width());
    String anchor = template.fonts().printable(text);
    add(Map.of(flag, true, "text", fitted.text(), "anchor", anchor), fitted.height() + space, bond);
  }

  private void text(Text text, boolean opening) {
    String style = text.role().name();
    Fitted fitted = template.fit(text.text(), style, template.width());
    String bullet = text.role() == Text.Role.BULLET ? "•" : "";
    add(
        Map.of("isText", true, "text", fitted.text(), "style", style, "bullet", bullet),
        fitted.height() + TEXT_SPACE,
        opening ? Bond.WITH_NEXT : Bond.FREE);
  }

  private void chart(Chart chart) {
    Fitted title = template.fit(chart.title(), "caption", CAPTION_WIDTH);
    String unit = chart.unit() == Cell.Kind.AMOUNT ? document.amountUnit() : "";
    ChartPicture picture = new ChartPicture(chart, document.scale(), template.fonts());
    add(
        Map.of("isChart", true, "title", title.text(), "unit", unit, "chart", picture),
        title.height() + CHART_SPACE,
        Bond.FREE);
  }

  private void add(Map<String, Object> fields, int height, Bond bond) {
    lines.add(new Line(lines.size(), fields, height, bond));
  }
}
