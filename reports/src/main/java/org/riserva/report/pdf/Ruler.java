package org.riserva.report.pdf;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures and breaks text at one size, in points. Lines are broken here, before filling, because
 * JasperReports and its PDF library each break them slightly differently, and a word on which they
 * disagree falls out of its box.
 */
record Ruler(Face face, float size) {
  /** Room for the rounding of widths in the PDF. */
  static final double SLACK = 2;

  Font font() {
    return face.font().deriveFont(size);
  }

  double lineHeight() {
    return face.lineHeight() * size;
  }

  double width(String text) {
    double width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += face.advance(text.codePointAt(at));
    }
    return width * size;
  }

  double widestWord(String text) {
    double widest = 0;
    for (String word : text.split("\\s", -1)) {
      widest = Math.max(widest, width(word));
    }
    return widest;
  }

  /** Breaks at spaces, and inside a word only if it is wider than a line. */
  List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n", -1)) {
      String rest = paragraph;
      for (int end = fitting(rest, width); end < rest.length(); end = fitting(rest, width)) {
        int space = rest.lastIndexOf(' ', end);
        lines.add(rest.substring(0, space > 0 ? space : end));
        rest = rest.substring(space > 0 ? space + 1 : end);
      }
      lines.add(rest);
    }
    return lines;
  }

  /** One line, ending in an ellipsis if it had to be cut. */
  String shorten(String text, double width) {
    String line = text.replace('\n', ' ');
    return fitting(line, width) == line.length()
        ? line
        : line.substring(0, fitting(line, width - width("…"))) + "…";
  }

  /** How much of the text fits; at least one character, so that wrapping ends. */
  private int fitting(String text, double width) {
    double used = SLACK;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      used += face.advance(text.codePointAt(at)) * size;
      if (used > width + 1e-6 && at > 0) {
        return at;
      }
    }
    return text.length();
  }
}
