package org.riserva.evidence;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a replay needs to know beyond the inputs, stored as {@code run.json}.
 *
 * @param valuationDate as yyyy-mm-dd
 * @param ruleSet the Solvency II rules in force at that date
 * @param overrides the changes of a what-if run; empty for a real close
 * @param engineBuild as in {@link EngineId}
 */
public record RunRecord(
    String entity,
    String valuationDate,
    String engineVersion,
    String ruleSet,
    SortedMap<String, String> overrides,
    @Nullable String engineBuild) {

  public RunRecord {
    requireNonNull(entity, "entity");
    requireNonNull(valuationDate, "valuationDate");
    requireNonNull(engineVersion, "engineVersion");
    requireNonNull(ruleSet, "ruleSet");
    overrides = Collections.unmodifiableSortedMap(new TreeMap<>(overrides));
  }

  public static RunRecord parse(byte[] json) throws IOException {
    return PackJson.readWithGaps(json, RunRecord.class);
  }

  public EngineId engine() {
    return new EngineId(engineVersion, engineBuild);
  }

  public byte[] json() throws IOException {
    return PackJson.write(this);
  }
}
