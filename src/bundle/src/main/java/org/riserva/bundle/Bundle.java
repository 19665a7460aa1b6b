package org.riserva.bundle;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.portfolio.ControlTotal;
import org.riserva.bundle.portfolio.PolicySpool;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.filing.FilingInputs;
import org.riserva.engine.run.Inputs;

/**
 * All input of one entity at one date, after every row has been checked. Bad input is an ordinary
 * outcome, and there is nothing between: a bundle is valued whole or not at all.
 */
public sealed interface Bundle extends AutoCloseable {

  /** Reads a folder, a zip or a workbook. A path that does not exist is rejected like any fault. */
  static Bundle open(Path path) {
    return open(path, WhatIf.NONE);
  }

  /** The same, with changes for one run. */
  static Bundle open(Path path, WhatIf changes) {
    return open(path, changes, Runtime.getRuntime().availableProcessors());
  }

  /** The same on no more than this many threads, which changes nothing but the time. */
  static Bundle open(Path path, WhatIf changes, int threads) {
    return BundleReader.open(path, changes, threads);
  }

  /** Every setting and table that a bundle may hold. */
  static List<Subject> subjects() {
    return BundleReader.SUBJECTS;
  }

  /**
   * What the user should see, although it does not stop the close: first the warnings that may
   * change a figure, which the results repeat, and then the notes that cannot.
   */
  List<Problem> warnings();

  @Override
  void close();

  /** A bundle that cannot be valued, with every reason that was found. */
  record Rejected(List<Problem> problems, List<Problem> warnings) implements Bundle {
    public Rejected {
      problems = List.copyOf(problems);
      warnings = List.copyOf(warnings);
    }

    @Override
    public void close() {}
  }

  /** A bundle that can be valued until it is closed. */
  final class Accepted implements Bundle {
    private final Tables tables;
    private final PolicySpool policies;
    private final Inputs inputs;
    private final BundleSummary summary;
    private final List<ControlTotal> controlTotals;
    private final List<InputFile> files;
    private final @Nullable FilingInputs filing;

    Accepted(
        Tables tables,
        PolicySpool policies,
        Inputs inputs,
        BundleSummary summary,
        List<ControlTotal> controlTotals,
        @Nullable FilingInputs filing) {
      this.filing = filing;
      this.tables = tables;
      this.policies = policies;
      this.inputs = inputs;
      this.summary = summary;
      this.controlTotals = controlTotals;
      this.files =
          tables.files().stream()
              .filter(BundleFile::wasRead)
              .map(file -> new InputFile(file.label(), file.size(), file.sha256()))
              .toList();
    }

    public Inputs inputs() {
      return inputs;
    }

    /** Present if the bundle has the table filing, and its date ends a quarter. */
    public Optional<FilingInputs> filing() {
      return Optional.ofNullable(filing);
    }

    public BundleSummary summary() {
      return summary;
    }

    /** Those that the settings give, each of which the policies meet. */
    public List<ControlTotal> controlTotals() {
      return controlTotals;
    }

    /**
     * The files that were read or that a warning in the results names, in the order of their names.
     * Together they are the same bundle.
     */
    public List<InputFile> files() {
      return files;
    }

    /**
     * Copies one of the {@link #files}, and leaves the stream open.
     *
     * @throws IOException also if the file has changed since it was read
     */
    public void copy(InputFile input, OutputStream out) throws IOException {
      tables.files().stream()
          .filter(file -> file.label().equals(input.name()))
          .findFirst()
          .orElseThrow()
          .copyTo(out);
    }

    @Override
    public List<Problem> warnings() {
      return tables.problems().warningsAndNotes();
    }

    @Override
    public void close() {
      try (tables) {
        policies.close();
      }
    }
  }
}
