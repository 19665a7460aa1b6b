package org.riserva.close.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.evidence.EngineId;

/**
 * A replay as programs read it, from the command line and from the server alike.
 *
 * @param verdict a {@link Verdict#code}
 * @param recordedBy null if the pack did not verify
 */
public record ReplayReport(
    String verdict,
    boolean reproduced,
    @Nullable EngineId recordedBy,
    EngineId replayedBy,
    List<String> problems,
    long differing,
    List<Difference> differences,
    List<Correction> corrections) {

  public static ReplayReport of(Replay replay) {
    return new ReplayReport(
        replay.verdict().code(),
        replay.verdict().reproduced(),
        replay.recordedBy(),
        replay.replayedBy(),
        replay.problems(),
        replay.differing(),
        replay.differences(),
        replay.corrections());
  }
}
