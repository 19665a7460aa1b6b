package org.riserva.report.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JRStyle;
import net.sf.jasperreports.engine.JasperReport;

/**
 * A private copy of the compiled template, which filling changes, and the measures of its styles.
 */
final class Template {
  private final JasperReport report;
  private final Fonts fonts;
  private final Map<String, Style> styles = new HashMap<>();

  private record Style(Ruler ruler, int sidePadding, int endPadding) {}

  /** Text with its line breaks, and the height that it takes. */
  record Fitted(String text, int height) {}

  Template(Fonts fonts) throws IOException {
    this.fonts = fonts;
    try (InputStream in = Template.class.getResourceAsStream("report.jasper");
        ObjectInputStream objects =
            new ObjectInputStream(requireNonNull(in, "The build did not compile the template"))) {
      report = (JasperReport) objects.readObject();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The template is of another JasperReports release", e);
    }
    for (JRStyle style : report.getStyles()) {
      if (style.getFontSize() != null) {
        JRLineBox box = style.getLineBox();
        int sides = box.getLeftPadding() + box.getRightPadding();
        int ends = box.getTopPadding() + box.getBottomPadding();
        styles.put(style.getName(), new Style(fonts.ruler(style), sides, ends));
      }
    }
  }

  JasperReport report() {
    return report;
  }

  Fonts fonts() {
    return fonts;
  }

  int width() {
    return report.getColumnWidth();
  }

  /** The room between a page's header and footer. */
  int bodyHeight() {
    return report.getPageHeight()
        - report.getTopMargin()
        - report.getBottomMargin()
        - report.getPageHeader().getHeight()
        - report.getPageFooter().getHeight();
  }

  Ruler ruler(String style) {
    return style(style).ruler();
  }

  Fitted fit(String text, String styleName, int width) {
    Style style = style(styleName);
    List<String> lines = style.ruler().wrap(fonts.printable(text), width - style.sidePadding());
    int height = (int) Math.ceil(lines.size() * style.ruler().lineHeight()) + style.endPadding();
    return new Fitted(String.join("\n", lines), height);
  }

  private Style style(String name) {
    return requireNonNull(styles.get(name), name);
  }
}
