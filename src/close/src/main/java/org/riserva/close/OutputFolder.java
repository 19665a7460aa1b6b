package org.riserva.close;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.riserva.evidence.Entries;

/**
 * A run's files, drafted in a hidden folder and moved into place only once all are complete. A run
 * that fails leaves the target as it was.
 */
final class OutputFolder implements AutoCloseable {
  /** In the order of publishing: a folder that has results.json has all the rest. */
  static final List<String> FILES =
      List.of(
          Entries.RUN,
          Entries.POLICIES,
          Entries.CASH_FLOWS,
          Entries.DOCUMENT,
          Entries.REPORT,
          Entries.WORKBOOK,
          Entries.TEMPLATES,
          Entries.FORMS,
          Entries.PUBLIC_ANNEX,
          Entries.PUBLIC_WORKBOOK,
          Entries.FILING,
          Entries.ANNUAL_FILING,
          Close.EVIDENCE,
          Entries.RESULTS);

  private final Path target;
  private final Scratch draft;

  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  OutputFolder(Path out, Path bundle) throws IOException {
    target = out.toAbsolutePath();
    refuseToOverwriteInputs(out, bundle);
    // The nearest folder that exists is on the target's file system, so moves are renames.
    Path near = target;
    while (!Files.exists(near)) {
      near = requireNonNull(near.getParent());
    }
    if (!Files.isDirectory(near)) {
      throw new BadInputException(near, "is a file, but the results need a folder");
    }
    if (!Files.isWritable(near)) {
      throw new IOException(near + ": permission denied");
    }
    String name = ".riserva-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = new Scratch(Files.createDirectory(near.resolve(name)));
  }

  /** A bundle and a run both have a policies.csv. */
  private static void refuseToOverwriteInputs(Path out, Path bundle) throws IOException {
    boolean isBundle = Files.isDirectory(out) && Files.isSameFile(out, bundle);
    boolean holdsInputs =
        Files.exists(out.resolve(Entries.POLICIES))
            && !Files.exists(out.resolve(Entries.RUN))
            && !Files.exists(out.resolve(Entries.RESULTS));
    if (isBundle || holdsInputs) {
      throw new BadInputException(
          out, "holds inputs, which the results would overwrite; name another folder");
    }
  }

  Path draft() {
    return draft.folder();
  }

  void write(String name, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(draft().resolve(name)), 1 << 16)) {
      content.writeTo(out);
    }
  }

  /** Replaces all of an earlier run's files, so that none is left beside results not its own. */
  void publish() throws IOException {
    if (!Files.exists(target)) {
      Files.createDirectories(requireNonNull(target.getParent()));
      Files.move(draft(), target, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    for (int i = FILES.size() - 1; i >= 0; i--) {
      Files.deleteIfExists(target.resolve(FILES.get(i)));
    }
    for (String name : FILES) {
      if (Files.exists(draft().resolve(name))) {
        Files.move(draft().resolve(name), target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  @Override
  public void close() throws IOException {
    draft.close();
  }
}
