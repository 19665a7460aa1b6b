package org.riserva.evidence;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What was found in a pack. The run and the sign-off are given only when there is no fault.
 *
 * @param hashes the manifest, as far as it could be read
 * @param signer the key that the pack carries, if it made the manifest's signature
 * @param signerTrusted whether that key was held against a trusted one and is it. Otherwise an
 *     intact pack shows only that it agrees with itself, since anyone can make a key.
 */
public record Verification(
    List<Fault> faults,
    SortedMap<String, String> hashes,
    @Nullable Signer signer,
    boolean signerTrusted,
    @Nullable RunRecord run,
    @Nullable SignOff signOff) {

  /** One thing wrong with one entry. */
  public record Fault(String entry, String problem) {
    @Override
    public String toString() {
      return entry + ": " + problem;
    }
  }

  public Verification {
    faults = List.copyOf(faults);
  }

  public boolean intact() {
    return faults.isEmpty();
  }
}
