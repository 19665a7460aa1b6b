package org.riserva.close;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.Signer;
import org.riserva.evidence.Verification;

/**
 * A pack's results beside those that its inputs give today. A pack that does not verify is not
 * recomputed.
 *
 * @param recordedVersion the engine that made the pack; null if the pack did not verify
 * @param differences the first of them in each file
 * @param differing how many there are in all
 */
public record Replay(
    Verification verification,
    @Nullable String recordedVersion,
    String currentVersion,
    List<Difference> differences,
    long differing) {

  /** A figure as each side wrote it. */
  public record Difference(String file, String figure, String recorded, String recomputed) {
    @Override
    public String toString() {
      return file + ", " + figure + ": recorded " + recorded + ", recomputed " + recomputed;
    }
  }

  public Replay {
    differences = List.copyOf(differences);
  }

  /**
   * Verifies the pack, values its inputs again with its own overrides, and compares the bytes of
   * results.json and policies.csv.
   *
   * @throws BadInputException if this release refuses the pack's inputs
   */
  public static Replay of(Path pack, List<Signer> trusted, Options options) throws IOException {
    return of(pack, trusted, options, Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** The same, with the folder in which the pack's policy data is unpacked for the while. */
  public static Replay of(Path pack, List<Signer> trusted, Options options, Path workFolder)
      throws IOException {
    Verification verification = PackReader.verify(pack, trusted);
    RunRecord run = verification.run();
    if (run == null) {
      return new Replay(verification, null, Close.version(), List.of(), 0);
    }
    try (Scratch scratch = new Scratch(Files.createTempDirectory(workFolder, "riserva-replay"))) {
      Path recorded = scratch.folder().resolve("recorded");
      Path recomputed = Files.createDirectory(scratch.folder().resolve("recomputed"));
      PackReader.unpack(pack, verification, recorded);
      Close.recompute(
          recorded.resolve(bundle(verification)),
          recomputed,
          options.withOverrides(run.overrides()));
      Differences found = Differences.between(recorded, recomputed);
      return new Replay(
          verification, run.engineVersion(), Close.version(), found.listed(), found.count());
    }
  }

  private static String bundle(Verification verification) {
    return verification.hashes().keySet().stream()
        .filter(name -> name.startsWith(Entries.SUBMITTED))
        .findFirst()
        .orElse(Entries.INPUTS);
  }

  /** Whether the pack is intact and its results came out again to the bit. */
  public boolean identical() {
    return verification.intact() && differing == 0;
  }
}
