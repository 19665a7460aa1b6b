package org.riserva.cli.estimate;

import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** The settings that say how a file is written, for commands whose input is no bundle. */
final class DialectOptions {
  @Option(
      names = "--set",
      paramLabel = "SETTING=VALUE",
      description =
          "A setting that a message asks for, such as decimal_mark=comma or date_order=day_first.")
  private Map<String, String> settings = new TreeMap<>();

  Map<String, String> settings() {
    return settings;
  }
}
