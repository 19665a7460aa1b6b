package org.riserva.cli.estimate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.riserva.report.document.Figures;

/** The machine-readable forms of an estimate. */
final class Output {
  private Output() {}

  static String json(Object value) throws JsonProcessingException {
    return new ObjectMapper()
        .registerModule(new SimpleModule().addSerializer(LocalDate.class, new ToStringSerializer()))
        .writerWithDefaultPrettyPrinter()
        .writeValueAsString(value);
  }

  /** A line of CSV, with 15 significant digits. */
  static String line(double... values) {
    return Arrays.stream(values).mapToObj(Figures::plain).collect(Collectors.joining(","));
  }

  /** Writes a CSV file whole or not at all, in place of any earlier one. */
  static void write(Path file, String headings, List<String> lines) throws IOException {
    Path target = file.toAbsolutePath();
    Files.createDirectories(Objects.requireNonNullElse(target.getParent(), target));
    Path draft = target.resolveSibling("." + target.getFileName() + ".part");
    try {
      Files.writeString(draft, headings + "\n" + String.join("\n", lines) + "\n");
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
