package org.riserva.report.pdf;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.renderers.AbstractRenderer;
import net.sf.jasperreports.renderers.Graphics2DRenderable;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Scale;

/** Hands a chart to JasperReports as a vector image. */
final class ChartPicture extends AbstractRenderer implements Graphics2DRenderable {
  private static final long serialVersionUID = 1L;

  private final transient Chart chart;
  private final transient Scale scale;
  private final transient Fonts fonts;

  ChartPicture(Chart chart, Scale scale, Fonts fonts) {
    this.chart = chart;
    this.scale = scale;
    this.fonts = fonts;
  }

  @Override
  public void render(JasperReportsContext context, Graphics2D graphics, Rectangle2D area) {
    graphics.translate(area.getX(), area.getY());
    new Plot(chart, scale, new Pen(graphics, fonts), area.getWidth(), area.getHeight()).draw();
  }
}
