package org.riserva.ear.release;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A built checkout: this one, or that of the last release. */
public record Checkout(Path root) {

  public static Checkout current() {
    return new Checkout(Path.of(System.getProperty("riserva.root")));
  }

  /** Skips the test unless it was given the folder that .ci/released prints. */
  public static Checkout released() {
    String folder = System.getProperty("riserva.released", "");
    assumeTrue(!folder.isBlank(), "needs -Driserva.released=$(.ci/released)");
    return new Checkout(Path.of(folder));
  }

  /** The command line's libraries, among which are the engine and the bundle. */
  List<Path> libraries() throws IOException {
    return jars("src/cli/target/lib", "");
  }

  /** All that the commands and the routes need in order to be loaded. */
  List<Path> classPath() throws IOException {
    List<Path> path = new ArrayList<>(libraries());
    for (String module : List.of("cli", "service", "web")) {
      path.add(root.resolve("src/" + module + "/target/classes"));
    }
    path.addAll(jars("src/web/target", "freemarker"));
    path.addAll(jars("ear/target/payara6/glassfish/modules", "jakarta."));
    return path;
  }

  private List<Path> jars(String folder, String prefix) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(folder))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .filter(file -> file.toString().endsWith(".jar"))
          .sorted()
          .toList();
    }
  }
}
