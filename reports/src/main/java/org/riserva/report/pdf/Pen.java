package org.riserva.report.pdf;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** Draws a chart's marks and labels, in points from its top left corner. */
final class Pen {
  static final Color INK = new Color(0x1D2630);
  static final Color QUIET = new Color(0x59636E);
  static final Color GRID = new Color(0xD9DEE4);
  static final Color LEVEL = new Color(0x16324F);
  static final Color RISE = new Color(0x3E9AA1);
  static final Color FALL = new Color(0xD69A3A);

  static final Color OUTER_BAND = new Color(0xE4EAF1);
  static final Color INNER_BAND = new Color(0xBFCCDB);

  // A label's anchor, as the share of its width that lies to the left.
  static final double START = 0;
  static final double MIDDLE = 0.5;
  static final double END = 1;

  private static final Color[] SERIES = {
    LEVEL, RISE, FALL, new Color(0x9AA7B4), new Color(0xA34A3C), new Color(0x6F5A9E)
  };

  /** Lines differ in their dashes too, for print without colour. */
  private static final float[][] DASHES = {{}, {5, 2}, {1.5f, 1.5f}, {6, 2, 1.5f, 2}, {3, 3}};

  private final Graphics2D graphics;
  private final Fonts fonts;
  private final Ruler ruler;

  Pen(Graphics2D graphics, Fonts fonts) {
    this.graphics = graphics;
    this.fonts = fonts;
    ruler = fonts.ruler(false, 7.5f);
  }

  static Color colour(int series) {
    return SERIES[series % SERIES.length];
  }

  Ruler ruler() {
    return ruler;
  }

  String printable(String text) {
    return fonts.printable(text);
  }

  void label(String text, double x, double baseline, double anchor, Color colour) {
    fill(outline(text, x - anchor * ruler.width(text), baseline), colour);
  }

  /** Writes centred, on a patch of paper that hides the grid. */
  void figure(String text, double x, double baseline) {
    double width = ruler.width(text) + 2;
    box(x - width / 2, baseline - 6, width, 7.5, Color.WHITE);
    label(text, x, baseline, MIDDLE, INK);
  }

  /** Writes upwards to the right, ending at the point. */
  void slantedLabel(String text, double x, double y) {
    Shape level = outline(text, x - ruler.width(text), y);
    fill(AffineTransform.getRotateInstance(-Math.PI / 4, x, y).createTransformedShape(level), INK);
  }

  private Shape outline(String text, double x, double baseline) {
    return ruler
        .font()
        .createGlyphVector(new FontRenderContext(null, true, true), text)
        .getOutline((float) x, (float) baseline);
  }

  void box(double x, double y, double width, double height, Color colour) {
    fill(new Rectangle2D.Double(x, y, width, height), colour);
  }

  void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  void rule(double left, double right, double y, Color colour) {
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(0.4f));
    graphics.draw(new Line2D.Double(left, y, right, y));
  }

  void trace(Shape path, int series) {
    float[] dashes = DASHES[series % DASHES.length];
    graphics.setColor(colour(series));
    graphics.setStroke(
        dashes.length == 0
            ? new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
            : new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(path);
  }
}
