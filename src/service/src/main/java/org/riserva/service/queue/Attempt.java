package org.riserva.service.queue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.file.Content;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.run.Headline;
import org.riserva.archive.run.Run;
import org.riserva.close.Options;
import org.riserva.engine.parallel.Progress;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.service.analysis.PolicyIndex;
import org.riserva.service.bundle.StoredBundle;
import org.riserva.service.installation.Workbench;
import org.riserva.service.mail.Notices;
import org.riserva.service.run.RunFiles;

/**
 * One try at a run. It changes the run only while it still holds it, so an attempt that was
 * cancelled, or given up for dead by another node, can never archive a second result.
 */
final class Attempt implements Progress {
  private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(1);
  private static final int ARCHIVING_PERCENT = 95;

  private final Archive archive;
  private final Run run;
  private final BooleanSupplier stopping;
  private Instant nextReport = Instant.MIN;

  Attempt(Archive archive, Run run, BooleanSupplier stopping) {
    this.archive = archive;
    this.run = run;
    this.stopping = stopping;
  }

  /**
   * Values the bundle and stores the files, which the run's completion then takes in all at once.
   */
  boolean perform(Pipeline pipeline, Path folder) throws IOException {
    report("Reading the bundle", 0);
    Path bundle =
        archive
            .read(transaction -> StoredBundle.of(transaction, run.bundle()))
            .copyInto(folder, archive);
    Path out = folder.resolve("out");
    RunRecord record = pipeline.run(bundle, out, options(folder));
    report("Archiving", ARCHIVING_PERCENT);
    Headline headline = Headlines.read(out.resolve(Entries.RESULTS));
    PolicyIndex.write(out.resolve(Entries.POLICIES), out.resolve(RunFiles.POLICY_INDEX));
    var contents = new TreeMap<String, Content>();
    try (Stream<Path> files = Files.list(out)) {
      files.forEach(
          file -> contents.put(file.getFileName().toString(), archive.files().store(file)));
    }
    return ifStillHeld(
        (transaction, held) -> {
          held.complete(record.engine(), record.ruleSet(), headline, transaction.now());
          contents.forEach(
              (name, content) -> transaction.files().attach(held.subject(), name, content));
          transaction.ledger().append(Ledger.SYSTEM, Action.RUN_COMPLETED, held);
          Notices.completed(transaction, held, record.filing());
        });
  }

  /** Changes the run if this attempt still holds it, and tells whether it did. */
  boolean ifStillHeld(BiConsumer<Transaction, Run> change) {
    return archive.write(
        transaction -> {
          Optional<Run> held =
              transaction.runs().find(run.id()).filter(now -> now.isHeldBy(run.attempts()));
          held.ifPresent(now -> change.accept(transaction, now));
          return held.isPresent();
        });
  }

  @Override
  public void advanced(Phase phase, int done, int total) {
    if (stopping.getAsBoolean()) {
      throw new CancellationException();
    }
    if (archive.now().isBefore(nextReport) && done < total) {
      return;
    }
    Stage stage = Stage.of(phase, done, total);
    report(stage.phase(), stage.percent());
  }

  private void report(String phase, int percent) {
    if (!ifStillHeld(
        (transaction, held) -> held.progress(phase, Math.max(percent, held.percentDone())))) {
      throw new CancellationException();
    }
    nextReport = archive.now().plus(BETWEEN_REPORTS);
  }

  private Options options(Path folder) {
    boolean restates = archive.read(transaction -> transaction.runs().approvedFor(run).isPresent());
    Options options =
        Workbench.options(this).withOverrides(run.origin().overrides()).withResubmission(restates);
    return archive
        .read(this::previousResults)
        .map(
            results ->
                options.withPrevious(
                    archive.files().copy(results, folder.resolve("previous.json"))))
        .orElse(options);
  }

  private static String currency(Run run) {
    return run.bundle().summary().currency();
  }

  /** The report sets the previous period beside this one. Results never depend on it. */
  private Optional<Content> previousResults(Transaction transaction) {
    return transaction
        .runs()
        .standingByDate(run.bundle().entity())
        .headMap(run.valuationDate())
        .values()
        .stream()
        .max(Comparator.comparing(Run::valuationDate))
        .filter(previous -> currency(previous).equals(currency(run)))
        .map(previous -> transaction.files().get(previous.subject(), Entries.RESULTS));
  }
}
