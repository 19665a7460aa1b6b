package org.riserva.report.pdf;

import java.awt.AWTError;
import java.awt.Font;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Locale;
import net.sf.jasperreports.engine.JRStyle;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.fonts.FontFamily;
import net.sf.jasperreports.engine.fonts.SimpleFontFace;
import net.sf.jasperreports.engine.fonts.SimpleFontFamily;
import org.jspecify.annotations.Nullable;

/** The embedded typeface, Source Sans Pro, which covers Latin, Greek and Cyrillic. */
public final class Fonts {
  private static final String FILES = "fonts/ttf/SourceSansPro/SourceSansPro-";

  private static @Nullable Fonts loaded;

  private final SimpleFontFamily family;
  private final Face regular;
  private final Face bold;

  private Fonts(JasperReportsContext context) {
    family = new SimpleFontFamily(context);
    family.setName("Source Sans Pro");
    family.setNormalFace(face(context, "Regular"));
    family.setBoldFace(face(context, "SemiBold"));
    family.setPdfEncoding("Identity-H");
    family.setPdfEmbedded(true);
    regular = new Face(family.getNormalFace().getFont());
    bold = new Face(family.getBoldFace().getFont());
  }

  /**
   * Fails with one line if this machine cannot lay out text. Java needs the system's font libraries
   * and one system font even to measure a font that is embedded.
   */
  public static void check() throws IOException {
    load();
  }

  static synchronized Fonts load() throws IOException {
    if (loaded == null) {
      try {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        loaded = new Fonts(new RenderingContext());
      } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
        throw new IOException(
            "Java cannot load fonts, so no PDF can be made. It needs a temporary folder to write"
                + " in, and on Debian or Ubuntu: apt-get install fontconfig libfreetype6"
                + " libharfbuzz0b fonts-dejavu-core",
            e);
      }
    }
    return loaded;
  }

  private static SimpleFontFace face(JasperReportsContext context, String weight) {
    SimpleFontFace face = new SimpleFontFace(context);
    face.setTtf(FILES + weight + ".ttf");
    return face;
  }

  FontFamily family() {
    return family;
  }

  Ruler ruler(JRStyle style) {
    return ruler(style.isBold() != null && style.isBold(), style.getFontSize());
  }

  Ruler ruler(boolean strong, float size) {
    return new Ruler(strong ? bold : regular, size);
  }

  /**
   * Spells out each character that the typeface lacks, as [U+4E2D]. PDF/A forbids the empty box,
   * and dropping the character could make two names look alike.
   */
  String printable(String text) {
    if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      return text;
    }
    Font font = regular.font();
    StringBuilder shown = new StringBuilder();
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      if (c == '\t' || c == '\r') {
        shown.append(' ');
      } else if (c == '\n' || (font.canDisplay(c) && isVisible(c))) {
        shown.appendCodePoint(c);
      } else {
        shown.append(String.format(Locale.ROOT, "[U+%04X]", c));
      }
    }
    return shown.toString();
  }

  /** Java claims to display these in any font, by drawing nothing. */
  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.FORMAT -> false;
      case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> false;
      default -> true;
    };
  }
}
