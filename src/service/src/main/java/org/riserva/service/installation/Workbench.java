package org.riserva.service.installation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.riserva.close.Options;
import org.riserva.close.SmallHeapException;
import org.riserva.engine.parallel.Progress;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;

/**
 * Scratch folders for work on files, and a bound on how much of it runs at once. Reading a bundle
 * holds its policies' identifiers in memory, so callers wait their turn and the heap is not spent.
 * A caller is refused if too many wait already, and loses the place on leaving.
 */
public final class Workbench {

  /** What Payara and the application hold: 131 MB when idle, and more under requests. */
  private static final long SERVER_BYTES = 192L << 20;

  private final Path root;

  // Together these hold at most 72 of the domain's 128 HTTP threads.
  private final Turns checks = new Turns("checks of bundles", 2, 30);
  private final Turns analyses = new Turns("replays, comparisons and workings", 2, 8);
  private final Turns readings = new Turns("verifications, evidence packs and backups", 4, 26);

  /** Work in a folder that is removed afterwards. */
  @FunctionalInterface
  public interface Work<T> {
    T in(Path folder) throws IOException;
  }

  public Workbench(Installation installation) {
    this.root = installation.home().resolve("scratch");
  }

  /** How this server values anything. */
  public static Options options(Progress progress) {
    return Options.defaults().withProgress(progress).withHeapTaken(SERVER_BYTES);
  }

  /** Removes what a crash left behind. */
  public void clear() {
    try {
      remove(Files.createDirectories(root));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A new folder, which stays until the server's next start. */
  public Path lastingFolder() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(root), "");
  }

  /** Starts at once: for work that needs little memory, or that the queue bounds. */
  public <T> T use(Work<T> work) {
    try {
      Path folder = lastingFolder();
      try {
        return work.in(folder);
      } finally {
        remove(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Waits its turn among the checks of bundles, which a long analysis therefore does not hold up.
   */
  public <T> T check(Caller caller, Work<T> work) {
    return checks.take(caller.audience(), () -> use(work));
  }

  /** Waits its turn among replays, comparisons and workings. */
  public <T> T analyse(Caller caller, Work<T> work) {
    try {
      return analyses.take(caller.audience(), () -> use(work));
    } catch (SmallHeapException e) {
      throw Refusal.conflict(String.valueOf(e.getMessage()));
    }
  }

  /** Waits its turn among those who read many stored files from end to end. */
  public <T> T read(Caller caller, Supplier<T> work) {
    return readings.take(caller.audience(), work);
  }

  private static void remove(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
