package org.riserva.report.pdf;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One weight of the typeface, with its measures at a size of one point. */
final class Face {
  private static final float SAMPLE_SIZE = 1000;
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private final Font font;
  private final double lineHeight;
  private final Map<Integer, Double> advances = new ConcurrentHashMap<>();

  Face(Font font) {
    this.font = font.deriveFont(SAMPLE_SIZE);
    lineHeight = this.font.getLineMetrics("x", UNHINTED).getHeight() / SAMPLE_SIZE;
  }

  Font font() {
    return font;
  }

  double lineHeight() {
    return lineHeight;
  }

  double advance(int codePoint) {
    return advances.computeIfAbsent(
        codePoint,
        c -> font.getStringBounds(Character.toString(c), UNHINTED).getWidth() / SAMPLE_SIZE);
  }
}
