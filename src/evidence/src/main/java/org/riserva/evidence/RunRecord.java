package org.riserva.evidence;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
 * @param filing absent if the run files nothing
 */
public record RunRecord(
    String entity,
    String valuationDate,
    String engineVersion,
    String ruleSet,
    SortedMap<String, String> overrides,
    @Nullable String engineBuild,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Filed filing) {
  /**
   * What a run files.
   *
   * @param ready whether each instance is, by its name
   */
  public record Filed(String taxonomy, boolean resubmission, SortedMap<String, Boolean> ready) {
    public Filed {
      ready = Collections.unmodifiableSortedMap(new TreeMap<>(ready));
    }

    /** The instances that must not be submitted. */
    public List<String> notReady() {
      return ready.entrySet().stream()
          .filter(entry -> !entry.getValue())
          .map(Map.Entry::getKey)
          .toList();
    }
  }

  /** A run that files nothing. */
  public RunRecord(
      String entity,
      String valuationDate,
      String engineVersion,
      String ruleSet,
      SortedMap<String, String> overrides,
      @Nullable String engineBuild) {
    this(entity, valuationDate, engineVersion, ruleSet, overrides, engineBuild, null);
  }

  public RunRecord {
    requireNonNull(entity, "entity");
    requireNonNull(valuationDate, "valuationDate");
    requireNonNull(engineVersion, "engineVersion");
    requireNonNull(ruleSet, "ruleSet");
    overrides = Collections.unmodifiableSortedMap(new TreeMap<>(overrides));
  }

  public static RunRecord parse(byte[] json) throws IOException {
    return PackJson.read(json, RunRecord.class);
  }

  public EngineId engine() {
    return new EngineId(engineVersion, engineBuild);
  }

  public byte[] json() throws IOException {
    return PackJson.write(this);
  }
}
