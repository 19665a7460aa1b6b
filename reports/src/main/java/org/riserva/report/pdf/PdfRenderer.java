package org.riserva.report.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRParameter;
import net.sf.jasperreports.engine.JRPrintAnchorIndex;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.export.SimpleExporterInput;
import net.sf.jasperreports.export.SimpleOutputStreamExporterOutput;
import net.sf.jasperreports.pdf.JRPdfExporter;
import net.sf.jasperreports.pdf.SimplePdfExporterConfiguration;
import net.sf.jasperreports.pdf.type.PdfaConformanceEnum;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Document;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/**
 * Writes a document as PDF/A-2b. Two renderings differ in their dates and font subsets' names, so a
 * PDF is archived as it was rendered.
 */
public final class PdfRenderer {
  private static final int RUNNING_ENTITY_WIDTH = 280;
  private static final int RUNNING_MARK_WIDTH = 380;

  /** It warns that links cannot be tagged, which PDF/A-2b does not ask for. */
  private static final Logger TAGGING =
      Logger.getLogger("net.sf.jasperreports.pdf.classic.ClassicPdfUtils");

  static {
    TAGGING.setLevel(Level.SEVERE);
  }

  private PdfRenderer() {}

  /** Renders the document and leaves the stream open. */
  public static void write(Document document, OutputStream out) throws IOException {
    Fonts fonts = Fonts.load();
    Template template = new Template(fonts);
    RenderingContext context = new RenderingContext(fonts.family());
    try {
      JasperPrint print =
          new Filler(context, template, Flow.of(document, template))
              .pages(parameters(document, template));
      numberContents(print);
      JRPdfExporter exporter = new JRPdfExporter(context);
      exporter.setExporterInput(new SimpleExporterInput(print));
      exporter.setExporterOutput(new SimpleOutputStreamExporterOutput(out));
      exporter.setConfiguration(archival(document, fonts));
      exporter.exportReport();
    } catch (JRException e) {
      throw new IOException("The PDF could not be written: " + e.getMessage(), e);
    }
  }

  /**
   * Renders a page and throws it away. Most of a first rendering goes on loading classes and fonts,
   * which another thread can do this way while the figures are still being computed.
   */
  public static void warmUp() throws IOException {
    Section section =
        Section.builder("sample", "Sample")
            .add(Table.builder("Table", "Label", "Amount").total("Row", Cell.amount(1.0)).build())
            .add(Chart.waterfall("Chart", List.of(Chart.Step.total("Bar", 1))))
            .build();
    write(
        new Document("", "", "2000-01-01", "EUR", Scale.UNITS, null, List.of(section)),
        OutputStream.nullOutputStream());
  }

  private static Map<String, Object> parameters(Document document, Template template) {
    Fonts fonts = template.fonts();
    String entity = fonts.printable(document.entity());
    Map<String, Object> parameters = new HashMap<>();
    parameters.put(JRParameter.REPORT_LOCALE, Locale.ENGLISH);
    parameters.put(JRParameter.REPORT_TIME_ZONE, TimeZone.getTimeZone(ZoneOffset.UTC));
    parameters.put("cover", Flow.hasCover(document));
    parameters.put("title", fonts.printable(document.title()));
    parameters.put("entity", template.fit(document.entity(), "entity", template.width()).text());
    parameters.put("shortEntity", template.ruler("quiet").shorten(entity, RUNNING_ENTITY_WIDTH));
    parameters.put("date", Figures.date(LocalDate.parse(document.date())));
    parameters.put("unit", fonts.printable(document.amountUnit()));
    if (document.mark() != null) {
      String mark = fonts.printable(document.mark());
      parameters.put("mark", mark);
      parameters.put("shortMark", template.ruler("head").shorten(mark, RUNNING_MARK_WIDTH));
    }
    return parameters;
  }

  private static void numberContents(JasperPrint print) {
    Map<String, JRPrintAnchorIndex> anchors = print.getAnchorIndexes();
    for (JRPrintPage page : print.getPages()) {
      for (JRPrintElement element : page.getElements()) {
        if (element instanceof JRPrintText text && "page".equals(text.getKey())) {
          int index = requireNonNull(anchors.get(text.getHyperlinkAnchor())).getPageIndex();
          text.setText(Integer.toString(index + 1));
        }
      }
    }
  }

  private static SimplePdfExporterConfiguration archival(Document document, Fonts fonts) {
    SimplePdfExporterConfiguration pdf = new SimplePdfExporterConfiguration();
    pdf.setPdfaConformance(PdfaConformanceEnum.PDFA_2B);
    pdf.setIccProfilePath(RenderingContext.COLOUR_PROFILE);
    pdf.setMetadataTitle(
        fonts.printable(document.title() + ": " + document.entity() + ", " + document.date()));
    pdf.setMetadataCreator("Riserva");
    pdf.setDisplayMetadataTitle(true);
    pdf.setTagLanguage("en-GB");
    return pdf;
  }
}
