package org.riserva.archive.run;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Who asked for a run, and how.
 *
 * @param startedBy null for the scheduler
 * @param whatIf the changes to the base run's assumptions, one {@code name=value} a line
 */
@Embeddable
public record Origin(
    @Enumerated(EnumType.STRING) RunKind kind,
    @Nullable String startedBy,
    @Nullable String idempotencyKey,
    @Nullable Long baseRunId,
    @Nullable String whatIf) {
  public static final Origin SCHEDULE = new Origin(RunKind.SCHEDULED, null, null, null, null);

  /**
   * The origin of a what-if run. No name or value may hold a line break, nor a name an equals sign.
   */
  public static Origin whatIf(
      String startedBy, long baseRunId, SortedMap<String, String> overrides) {
    var lines = new StringJoiner("\n");
    overrides.forEach((name, value) -> lines.add(name + "=" + value));
    return new Origin(RunKind.WHAT_IF, startedBy, null, baseRunId, lines.toString());
  }

  /** The changes of a what-if run; none for any other. */
  public SortedMap<String, String> overrides() {
    var overrides = new TreeMap<String, String>();
    if (whatIf != null) {
      whatIf
          .lines()
          .map(line -> line.split("=", 2))
          .forEach(pair -> overrides.put(pair[0], pair[1]));
    }
    return overrides;
  }
}
