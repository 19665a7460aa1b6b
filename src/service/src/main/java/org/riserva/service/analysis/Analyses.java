package org.riserva.service.analysis;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.file.Content;
import org.riserva.archive.run.Run;
import org.riserva.close.BadInputException;
import org.riserva.close.Close;
import org.riserva.close.Comparison;
import org.riserva.close.Options;
import org.riserva.close.Workings;
import org.riserva.evidence.Entries;
import org.riserva.report.document.Document;
import org.riserva.report.document.DocumentJson;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.access.Texts;
import org.riserva.service.bundle.StoredBundle;
import org.riserva.service.installation.Workbench;

/**
 * Documents about finished runs: the archived report, and workings that are computed on request.
 */
@Dependent
public class Analyses {
  private final Archive archive;
  private final Workbench workbench;

  private record Basis(Run run, StoredBundle bundle) {
    Options options(Caller caller) {
      return Workbench.options(caller.audience()).withOverrides(run.origin().overrides());
    }

    /** Warns on what this engine has recomputed from a run of another. */
    Document marked(Document recomputed) {
      if (Close.engine().equals(run.engine())) {
        return recomputed;
      }
      String caution =
          "Run "
              + run.id()
              + " was made by engine "
              + run.engine()
              + ". These figures are by "
              + Close.engine()
              + " and may differ from its own.";
      return new Document(
          recomputed.title(),
          recomputed.entity(),
          recomputed.date(),
          recomputed.currency(),
          recomputed.scale(),
          recomputed.mark() == null ? caution : caution + " " + recomputed.mark(),
          recomputed.sections());
    }
  }

  @Inject
  public Analyses(Archive archive, Workbench workbench) {
    this.archive = archive;
    this.workbench = workbench;
  }

  /** What the run's PDF was rendered from. */
  public Document report(Caller caller, long runId) {
    Content content =
        archive.read(
            transaction ->
                transaction
                    .files()
                    .get(
                        new Access(transaction, caller).runWithResults(runId).subject(),
                        Entries.DOCUMENT));
    try (InputStream in = archive.files().open(content)) {
      return DocumentJson.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One policy's workings year by year, from the run's bundle. */
  public Document workings(
      Caller caller, long runId, @Nullable String policy, @Nullable Integer year) {
    Basis basis = basis(caller, runId);
    String identifier = Texts.required("The policy", policy);
    return analyse(
            caller,
            folder ->
                Workings.explain(
                    basis.bundle().copyInto(folder, archive),
                    identifier,
                    year,
                    basis.options(caller)))
        .map(basis::marked)
        .orElseThrow(() -> Refusal.notFound("such policy in run " + runId));
  }

  /** Two runs of one entity side by side, with the movement from the first to the second. */
  public Document compare(Caller caller, long earlierRunId, long laterRunId) {
    Basis earlier = basis(caller, earlierRunId);
    Basis later = basis(caller, laterRunId);
    requireComparable(earlier.run(), later.run());
    if (earlier.run().valuationDate().isAfter(later.run().valuationDate())) {
      return compare(caller, laterRunId, earlierRunId);
    }
    Document comparison =
        analyse(
            caller,
            folder ->
                Comparison.of(
                    earlier.bundle().copyInto(folder, archive), earlier.options(caller),
                    later.bundle().copyInto(folder, archive), later.options(caller)));
    return earlier.marked(later.marked(comparison));
  }

  /** Refuses two runs that {@link #compare} would refuse. */
  public static void requireComparable(Run one, Run other) {
    if (!one.entityId().equals(other.entityId())) {
      throw Refusal.invalid(
          "Runs " + one.id() + " and " + other.id() + " belong to different entities.");
    }
  }

  private Basis basis(Caller caller, long runId) {
    return archive.read(
        transaction -> {
          Run run = new Access(transaction, caller).runWithResults(runId);
          return new Basis(run, StoredBundle.of(transaction, run.bundle()));
        });
  }

  private <T> T analyse(Caller caller, Workbench.Work<T> work) {
    return workbench.analyse(
        caller,
        folder -> {
          try {
            return work.in(folder);
          } catch (BadInputException e) {
            throw Refusal.badBundle(e.problems());
          }
        });
  }
}
