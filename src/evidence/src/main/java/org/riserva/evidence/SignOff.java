package org.riserva.evidence;

import java.io.IOException;

/**
 * A person's decision on a run, stored as {@code sign-off.json}. It names the files that were
 * decided on, and a pack verifies only if it holds those very files.
 *
 * @param run the run's identifier in the archive
 * @param preparedBy who submitted or started it
 * @param decidedAt an instant in ISO 8601 form, in UTC
 * @param ledgerEntry the hash of the ledger entry that recorded the decision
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
    String ledgerEntry) {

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
