package org.riserva.bundle.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;

/**
 * An .xlsx workbook (ECMA-376), whose sheets are read as streams. It is read here, and not by a
 * spreadsheet library, so that every part goes through {@link Zip} and {@link Xml} and so stays
 * within the {@link Limits}.
 */
final class Workbook implements Closeable {
  private final String label;
  private final Zip zip;
  private final Runnable onRead;
  private final List<Grid> sheets = new ArrayList<>();
  private boolean countsFrom1904;
  private @Nullable String sharedTextPart;
  private @Nullable SharedText sharedText;

  Workbook(String label, Path path, Runnable onRead) throws IOException {
    this.label = label;
    this.onRead = onRead;
    this.zip = new Zip(label, path);
    try {
      zip.refuseForeignFormat(label);
      listSheets(partsById());
    } catch (BadInput e) {
      zip.close();
      throw e;
    }
  }

  private Map<String, String> partsById() {
    Map<String, String> parts = new HashMap<>();
    try (Xml xml = open("xl/_rels/workbook.xml.rels", label)) {
      while (xml.next()) {
        String target = xml.attribute("Target");
        String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        parts.put(xml.attribute("Id"), part);
        Limits.FILES.check(parts.size(), label, 0);
        if (xml.attribute("Type").endsWith("/sharedStrings")) {
          sharedTextPart = part;
        }
      }
    }
    return parts;
  }

  private void listSheets(Map<String, String> parts) {
    try (Xml xml = open("xl/workbook.xml", label)) {
      while (xml.next()) {
        if (xml.name().equals("workbookPr")) {
          countsFrom1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
        } else if (xml.name().equals("sheet")) {
          sheets.add(new Sheet(xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), "")));
          Limits.FILES.check(sheets.size(), label, 0);
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new BadInput(Place.of(label), "has no sheets");
    }
  }

  List<Grid> sheets() {
    return List.copyOf(sheets);
  }

  private Xml open(String part, String reportedAs) {
    try {
      return Xml.open(reportedAs, zip.read(entry(part, reportedAs)));
    } catch (IOException e) {
      throw BundleFile.unreadable(reportedAs, e);
    }
  }

  private ZipEntry entry(String part, String reportedAs) {
    for (Map.Entry<String, ZipEntry> entry : zip.entries().entrySet()) {
      if (entry.getKey().equalsIgnoreCase(part)) {
        return entry.getValue();
      }
    }
    throw new BadInput(
        Place.of(reportedAs),
        "is damaged or is not an .xlsx workbook: it lacks " + Names.quote(part));
  }

  private SharedText sharedText() {
    if (sharedText == null) {
      SharedText texts = new SharedText(label);
      if (sharedTextPart != null) {
        Limits.SHARED_TEXT.check(entry(sharedTextPart, label).getSize(), label, 0);
        try (Xml xml = open(sharedTextPart, label)) {
          texts.read(xml);
        }
      }
      sharedText = texts;
    }
    return sharedText;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private final class Sheet implements Grid {
    private final String name;
    private final String part;

    Sheet(String name, String part) {
      this.name = name;
      this.part = part;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String label() {
      return label + ", sheet " + name;
    }

    @Override
    public Cells cells() {
      onRead.run();
      SharedText texts = sharedText();
      return new SheetCells(label(), open(part, label()), texts, countsFrom1904);
    }
  }
}
