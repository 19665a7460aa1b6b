package org.riserva.bundle.file;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Spreadsheet formats that are recognised but not read, so that a message can name them. */
public enum ForeignFormat {
  XLS("an Excel 97-2003 workbook (.xls)", "", "xls"),
  XLSB("a binary Excel workbook (.xlsb)", "xl/workbook.bin", "xlsb"),
  ODS("an OpenDocument spreadsheet (.ods)", "content.xml", "f?ods"),
  NUMBERS("a Numbers document", "Index/Document.iwa", "numbers");

  private final String words;
  private final String zipEntry;
  private final String extensions;

  ForeignFormat(String words, String zipEntry, String extensions) {
    this.words = words;
    this.zipEntry = zipEntry;
    this.extensions = extensions;
  }

  /** The format that a file's name claims. */
  public static Optional<ForeignFormat> of(Grid grid) {
    return Arrays.stream(values())
        .filter(
            format ->
                grid instanceof BundleFile file && file.extension().matches(format.extensions))
        .findFirst();
  }

  /** The format that a zip's entries show, whatever its name. */
  static Optional<ForeignFormat> ofEntries(Set<String> names) {
    return Arrays.stream(values()).filter(format -> names.contains(format.zipEntry)).findFirst();
  }

  /** What to say of a file in this format. */
  public String advice() {
    return "is " + words + ", a format that is not read; save it as .xlsx";
  }
}
