package org.riserva.close.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.riserva.bundle.output.XbrlInstance;

/** Compares two XBRL files line by line, apart from the line that has the time of writing. */
final class InstanceDifferences {
  private static final int SHOWN = 300;

  private InstanceDifferences() {}

  static Findings between(String name, Path recorded, Path recomputed) throws IOException {
    Findings found = new Findings();
    // Every byte is a character in this encoding, so that no file is refused.
    try (BufferedReader was = Files.newBufferedReader(recorded, ISO_8859_1);
        BufferedReader is = Files.newBufferedReader(recomputed, ISO_8859_1)) {
      for (int line = 1; was.ready() || is.ready(); line++) {
        String before = requireNonNullElse(was.readLine(), Difference.ABSENT);
        String now = requireNonNullElse(is.readLine(), Difference.ABSENT);
        if (!timeless(before, line).equals(timeless(now, line))) {
          found.add(new Difference(name, "", "line " + line, shown(before), shown(now), 0));
        }
      }
    }
    if (found.count() == 0 && Files.size(recorded) != Files.size(recomputed)) {
      found.add(
          new Difference(
              name,
              "",
              "layout alone (bytes)",
              "" + Files.size(recorded),
              "" + Files.size(recomputed),
              0));
    }
    return found;
  }

  private static String timeless(String line, int number) {
    return number == 2 && line.startsWith(XbrlInstance.GENERATOR)
        ? line.replaceFirst(" creationdate=\"[^\"]*\"", "")
        : line;
  }

  private static String shown(String line) {
    String text = new String(line.getBytes(ISO_8859_1), UTF_8).strip();
    return text.length() <= SHOWN ? text : text.substring(0, SHOWN) + "…";
  }
}
