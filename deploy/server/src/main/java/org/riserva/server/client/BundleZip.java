package org.riserva.server.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs a small bundle for submission. The same files give the same bytes, whatever their dates.
 */
public final class BundleZip {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private BundleZip() {}

  /**
   * Zips a folder of plain CSV.
   *
   * @param settings new values for rows that its {@code settings.csv} has, such as {@code entity}
   */
  public static byte[] of(Path folder, Map<String, String> settings) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes);
        Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        var entry = new ZipEntry(folder.relativize(file).toString());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(
            file.endsWith("settings.csv") ? change(file, settings) : Files.readAllBytes(file));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] change(Path file, Map<String, String> settings) throws IOException {
    String text = Files.readString(file);
    for (var setting : settings.entrySet()) {
      String row = setting.getKey() + ",\"" + setting.getValue().replace("\"", "\"\"") + "\"";
      text = text.replaceFirst("(?m)^" + setting.getKey() + ",.*", Matcher.quoteReplacement(row));
    }
    return text.getBytes(UTF_8);
  }
}
