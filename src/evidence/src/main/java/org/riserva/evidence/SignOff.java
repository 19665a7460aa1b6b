package org.riserva.evidence;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A person's decision on a run, stored as {@code sign-off.json}. It names the files that were
 * decided on, and a pack verifies only if it holds those very files.
 *
 * @param run the run's identifier in the archive
 * @param preparedBy who submitted or started it
 * @param decidedAt an instant in ISO 8601 form, in UTC
 * @param ledgerEntry the hash of the ledger entry that recorded the decision
 * @param filingSha256 of each XBRL instance, by its name
 */
public record SignOff(
    String run,
    Decision decision,
    String preparedBy,
    String decidedBy,
    String decidedAt,
    String comment,
    String reportSha256,
    String resultsSha256,
    String ledgerEntry,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) SortedMap<String, String> filingSha256) {
  /** A decision on a run that files nothing, as all of release 0.1.0 do, lacks the last part. */
  public SignOff {
    Stream.of(
            run,
            decision,
            preparedBy,
            decidedBy,
            decidedAt,
            comment,
            reportSha256,
            resultsSha256,
            ledgerEntry)
        .forEach(Objects::requireNonNull);
    filingSha256 =
        Collections.unmodifiableSortedMap(
            filingSha256 == null ? new TreeMap<>() : new TreeMap<>(filingSha256));
  }

  /** On a run that files nothing. */
  public SignOff(
      String run,
      Decision decision,
      String preparedBy,
      String decidedBy,
      String decidedAt,
      String comment,
      String reportSha256,
      String resultsSha256,
      String ledgerEntry) {
    this(
        run,
        decision,
        preparedBy,
        decidedBy,
        decidedAt,
        comment,
        reportSha256,
        resultsSha256,
        ledgerEntry,
        new TreeMap<>());
  }

  /** The outcome of a review. */
  public enum Decision {
    APPROVED,
    REJECTED
  }

  static SignOff parse(byte[] json) throws IOException {
    return PackJson.read(json, SignOff.class);
  }

  byte[] json() throws IOException {
    return PackJson.write(this);
  }
}
