package org.riserva.close.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.close.BadInputException;
import org.riserva.close.Options;
import org.riserva.close.Scratch;
import org.riserva.evidence.EngineId;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.Signer;
import org.riserva.evidence.Verification;

/**
 * A pack's results beside those that its inputs give again. A pack that does not verify is not
 * recomputed.
 *
 * @param problems why the pack does not verify, or why its inputs were refused
 * @param differences the largest of each file, the largest first
 * @param differing how many there are in all
 * @param corrections those between the two engines, if their figures differ
 */
public record Replay(
    Verification verification,
    Verdict verdict,
    EngineId replayedBy,
    List<String> problems,
    List<Difference> differences,
    long differing,
    List<Correction> corrections) {

  public Replay {
    problems = List.copyOf(problems);
    differences = List.copyOf(differences);
    corrections = List.copyOf(corrections);
  }

  /** Replays on the engine of this program, in the system's temporary folder. */
  public static Replay of(Path pack, List<Signer> trusted, Options options) throws IOException {
    return of(pack, trusted, ReplayEngine.RUNNING, options, Scratch.systemFolder());
  }

  /**
   * Verifies the pack, values its inputs again with its own overrides, and compares results.json,
   * policies.csv and, where the pack has them, cashflows.csv and the XBRL instances.
   *
   * @param workFolder where the pack's policy data is unpacked for the while
   */
  public static Replay of(
      Path pack, List<Signer> trusted, ReplayEngine engine, Options options, Path workFolder)
      throws IOException {
    Verification verification = PackReader.verify(pack, trusted);
    RunRecord run = verification.run();
    if (run == null) {
      return stopped(verification, Verdict.NOT_VERIFIED, engine, verification.faults());
    }
    try (Scratch scratch = new Scratch(Files.createTempDirectory(workFolder, "riserva-replay"))) {
      Path recorded = scratch.folder().resolve("recorded");
      Path recomputed = Files.createDirectory(scratch.folder().resolve("recomputed"));
      PackReader.unpack(pack, verification, recorded);
      engine.recompute(
          recorded.resolve(bundle(verification)),
          recomputed,
          options
              .withOverrides(run.overrides())
              .withResubmission(run.filing() != null && run.filing().resubmission()));
      Differences found =
          Differences.between(
              recorded,
              recomputed,
              run.engine().equals(engine.id())
                  ? Strictness.SAME_ENGINE
                  : Strictness.ANOTHER_ENGINE);
      return new Replay(
          verification,
          found.verdict(),
          engine.id(),
          List.of(),
          found.largest(),
          found.count(),
          found.verdict().reproduced() ? List.of() : corrections(run.engine(), engine.id()));
    } catch (BadInputException e) {
      return stopped(verification, Verdict.INPUTS_REFUSED, engine, e.problems());
    }
  }

  /** The engine that made the pack; null if the pack did not verify. */
  public @Nullable EngineId recordedBy() {
    RunRecord run = verification.run();
    return run == null ? null : run.engine();
  }

  /** The listed differences that none of the corrections may have caused. */
  public List<Difference> unexplained() {
    return differences.stream()
        .filter(found -> corrections.stream().noneMatch(correction -> correction.explains(found)))
        .toList();
  }

  private static Replay stopped(
      Verification verification, Verdict verdict, ReplayEngine engine, List<?> problems) {
    List<String> lines = problems.stream().map(Object::toString).toList();
    return new Replay(verification, verdict, engine.id(), lines, List.of(), 0, List.of());
  }

  private static List<Correction> corrections(EngineId one, EngineId other) throws IOException {
    return Correction.all().stream()
        .filter(correction -> correction.separates(one.version(), other.version()))
        .toList();
  }

  private static String bundle(Verification verification) {
    return verification.hashes().keySet().stream()
        .filter(name -> name.startsWith(Entries.SUBMITTED))
        .findFirst()
        .orElse(Entries.INPUTS);
  }
}
