package org.riserva.evidence;

import java.io.IOException;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a replay needs to know beyond the inputs, stored as {@code run.json}.
 *
 * @param valuationDate as yyyy-mm-dd
 * @param ruleSet the Solvency II rules in force at that date
 * @param overrides the changes of a what-if run; empty for a real close
 */
public record RunRecord(
    String entity,
    String valuationDate,
    String engineVersion,
    String ruleSet,
    SortedMap<String, String> overrides) {

  public RunRecord {
    overrides = Collections.unmodifiableSortedMap(new TreeMap<>(overrides));
  }

  public static RunRecord parse(byte[] json) throws IOException {
    return PackJson.read(json, RunRecord.class);
  }

  public byte[] json() throws IOException {
    return PackJson.write(this);
  }
}
