package org.riserva.ear.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need. Where one is missing the test is skipped, but in CI it fails. */
final class Programs {
  private Programs() {}

  /** Finds the first of some names on the PATH. */
  static File require(String... names) {
    Optional<File> found =
        Stream.of(names)
            .flatMap(
                name ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent() || System.getenv("CI") != null, names[0] + " is not on the PATH");
    return found.orElseThrow(() -> new AssertionError(names[0] + " is not on the PATH"));
  }
}
