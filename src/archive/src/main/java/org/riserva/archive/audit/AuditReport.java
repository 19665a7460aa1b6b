package org.riserva.archive.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an audit read and found.
 *
 * @param signer the fingerprint of the key that signed the checkpoint, if one was given and holds
 */
public record AuditReport(
    long entries, long files, @Nullable String signer, List<String> findings) {
  public AuditReport {
    findings = List.copyOf(findings);
  }

  public boolean intact() {
    return findings.isEmpty();
  }
}
