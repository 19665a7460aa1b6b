package org.riserva.service.bundle;

import java.io.InputStream;
import java.util.function.Supplier;
import org.riserva.archive.Archive;
import org.riserva.archive.file.Content;

/**
 * A file on its way out.
 *
 * @param fileName plain ASCII, safe in a header
 * @param content may be opened after the use case has returned, once
 */
public record Download(
    String fileName, String mediaType, long size, String sha256, Supplier<InputStream> content) {
  /** An archived file, under its name with a prefix. */
  public static Download of(Archive archive, String prefix, String name, Content content) {
    return new Download(
        prefix + "-" + name,
        mediaType(name),
        content.size(),
        content.sha256(),
        () -> archive.files().open(content));
  }

  /** The media type that goes with a file's extension. */
  public static String mediaType(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "json" -> "application/json";
      case "csv" -> "text/csv;charset=UTF-8";
      case "pdf" -> "application/pdf";
      case "xbrl" -> "application/xml";
      case "zip" -> "application/zip";
      case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
      default -> "application/octet-stream";
    };
  }
}
