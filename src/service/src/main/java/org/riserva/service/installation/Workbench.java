package org.riserva.service.installation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/**
 * Scratch folders for work on files, and a bound on how much of it runs at once. Reading a bundle
 * holds its policies' identifiers in memory, so callers wait their turn and the heap is not spent.
 */
public final class Workbench {
  private static final int AT_ONCE = 2;

  private final Path root;
  private final Semaphore checks = new Semaphore(AT_ONCE, true);
  private final Semaphore analyses = new Semaphore(AT_ONCE, true);

  /** Work in a folder that is removed afterwards. */
  @FunctionalInterface
  public interface Work<T> {
    T in(Path folder) throws IOException;
  }

  public Workbench(Installation installation) {
    this.root = installation.home().resolve("scratch");
  }

  /** Removes what a crash left behind. */
  public void clear() {
    try {
      remove(Files.createDirectories(root));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts at once: for work that needs little memory, or that the queue bounds. */
  public <T> T use(Work<T> work) {
    try {
      Path folder = Files.createTempDirectory(Files.createDirectories(root), "");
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
  public <T> T check(Work<T> work) {
    return inTurn(checks, work);
  }

  /** Waits its turn among replays, comparisons and workings. */
  public <T> T analyse(Work<T> work) {
    return inTurn(analyses, work);
  }

  private <T> T inTurn(Semaphore turns, Work<T> work) {
    turns.acquireUninterruptibly();
    try {
      return use(work);
    } finally {
      turns.release();
    }
  }

  private static void remove(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
