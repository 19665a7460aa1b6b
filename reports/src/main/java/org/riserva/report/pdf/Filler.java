package org.riserva.report.pdf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRDataSource;
import net.sf.jasperreports.engine.JRElement;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRField;
import net.sf.jasperreports.engine.JRFrame;
import net.sf.jasperreports.engine.JRSection;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.fill.JRVerticalFiller;
import org.jspecify.annotations.Nullable;
import org.riserva.report.pdf.Line.Bond;
import org.riserva.report.pdf.Line.Span;

/**
 * Fills the template. A template's geometry is fixed, whereas each table has columns of its own, so
 * before each record this moves the cells, and says how much room the record needs on its page.
 */
final class Filler extends JRVerticalFiller {
  private static final int AFTER_TABLE = 9;

  private final List<Line> lines;
  private final int bodyHeight;
  private final List<JRElement> heads;
  private final List<JRElement> cells;
  private int at = -1;

  Filler(JasperReportsContext context, Template template, List<Line> lines) throws JRException {
    super(context, template.report());
    this.lines = lines;
    bodyHeight = template.bodyHeight();
    heads = elements(groups[0].getGroupHeaderSection(), "head");
    cells = elements(detailSection, "cell");
  }

  private static List<JRElement> elements(JRSection section, String prefix) {
    return Arrays.stream(section.getBands())
        .flatMap(band -> Arrays.stream(band.getElements()))
        .flatMap(
            e -> e instanceof JRFrame frame ? Arrays.stream(frame.getElements()) : Stream.of(e))
        .filter(element -> element.getKey() != null && element.getKey().startsWith(prefix))
        .toList();
  }

  JasperPrint pages(Map<String, Object> parameters) throws JRException {
    return fill(parameters, new Records());
  }

  private void prepare(Line line) {
    move(heads, line.heads());
    move(cells, line.cells());
    boolean opensBlock = at == 0 || lines.get(at - 1).block() != line.block();
    if (opensBlock && at > 0 && lines.get(at - 1).isRow()) {
      // As a band, this space could start a page, under a header with no rows.
      offsetY = Math.min(offsetY + AFTER_TABLE, columnFooterOffsetY);
    }
    int room = line.bond() == Bond.NEW_PAGE ? bodyHeight : room();
    jasperReport.getGroups()[0].setMinHeightToStartNewPage(opensBlock ? room : 0);
    // Under a repeated header less than a page is left, and asking for more would never end.
    jasperReport.getGroups()[1].setMinHeightToStartNewPage(
        opensBlock ? 0 : Math.min(room, bodyHeight / 4));
  }

  /** The height of a run of tied lines, asked for by its first; at most two thirds of a page. */
  private int room() {
    if (at > 0 && lines.get(at - 1).bond() != Bond.FREE) {
      return 0;
    }
    int room = AFTER_TABLE;
    for (Line line : lines.subList(at, lines.size())) {
      room += line.height();
      if (line.bond() == Bond.FREE) {
        break;
      }
    }
    return Math.min(room, bodyHeight * 2 / 3);
  }

  private static void move(List<JRElement> elements, List<Span> spans) {
    for (int i = 0; i < spans.size(); i++) {
      elements.get(i).setX(spans.get(i).x());
      elements.get(i).setWidth(spans.get(i).width());
    }
  }

  private final class Records implements JRDataSource {
    @Override
    public boolean next() {
      if (at + 1 == lines.size()) {
        return false;
      }
      at++;
      prepare(lines.get(at));
      return true;
    }

    @Override
    public @Nullable Object getFieldValue(JRField field) {
      return switch (field.getName()) {
        case "block" -> lines.get(at).block();
        case "line" -> at;
        default -> lines.get(at).fields().get(field.getName());
      };
    }
  }
}
