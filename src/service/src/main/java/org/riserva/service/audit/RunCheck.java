package org.riserva.service.audit;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.close.replay.Replay;
import org.riserva.close.replay.ReplayReport;

/**
 * The outcome of verifying or replaying a run, with each thing that is wrong or differs.
 *
 * @param replay null unless the run's pack was replayed
 */
public record RunCheck(
    boolean passed, String summary, List<String> findings, @Nullable ReplayReport replay) {

  RunCheck(boolean passed, String summary, List<String> findings) {
    this(passed, summary, findings, null);
  }

  static RunCheck of(Replay replay, String note) {
    String finding =
        switch (replay.verdict()) {
          case SAME_BYTES -> "The results are the same to the bit.";
          case SAME_FIGURES -> "The figures are the same, to within rounding.";
          case DIFFERENT_UNDER_ANOTHER_ENGINE -> "The results differ under another engine.";
          case DIFFERENT_UNDER_SAME_ENGINE -> "The results differ under the engine that made them.";
          case INPUTS_REFUSED -> "This engine refuses the run's bundle.";
          case NOT_VERIFIED -> "The evidence pack does not verify.";
        };
    String engines =
        replay.recordedBy() == null
            ? ""
            : " The run was made by engine "
                + replay.recordedBy()
                + " and replayed by "
                + replay.replayedBy()
                + ".";
    return new RunCheck(
        replay.verdict().reproduced(),
        finding + engines + note,
        Stream.concat(replay.problems().stream(), replay.differences().stream())
            .map(Object::toString)
            .toList(),
        ReplayReport.of(replay));
  }
}
