package org.riserva.ear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the built command line did, run as a process of its own with the given environment. */
public record Command(int status, String out, String err) {

  public static Command run(Map<String, String> environment, Object... arguments)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String property : List.of("riserva.ear", "riserva.payara", "riserva.examples")) {
      line.add("-D" + property + "=" + System.getProperty(property));
    }
    line.add("-jar");
    line.add(System.getProperty("riserva.root") + "/src/cli/target/riserva-cli.jar");
    Stream.of(arguments).map(String::valueOf).forEach(line::add);

    Path out = Files.createTempFile("riserva", ".out");
    Path err = Files.createTempFile("riserva", ".err");
    try {
      var builder =
          new ProcessBuilder(line).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().clear();
      builder.environment().putAll(environment);
      builder.environment().remove("JAVA_TOOL_OPTIONS");
      return new Command(builder.start().waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The standard output of a command that must have succeeded. */
  public String succeeded() {
    if (status != 0) {
      throw new AssertionError("The command failed: " + this);
    }
    return out;
  }
}
