package org.riserva.bundle.portfolio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/**
 * Finds policies that appear twice, in eight bytes of heap each. Sorted hashes point out the
 * suspects, and only those are compared as text, so a collision refuses nothing.
 */
final class RepeatedNames {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private final long[] hashes;
  private int count;

  private RepeatedNames(int size) {
    hashes = new long[size];
  }

  static void refuse(PolicySpool spool, String file, Problems problems) {
    Set<Long> suspects = new RepeatedNames(spool.size()).suspects(spool);
    if (suspects.isEmpty()) {
      return;
    }
    Map<String, Place> firstRows = new HashMap<>();
    spool.forEachName(
        (place, bytes, offset, length) -> {
          if (suspects.contains(hash(bytes, offset, length))) {
            String name = new String(bytes, offset, length, UTF_8);
            Place first = firstRows.putIfAbsent(name, place);
            if (first != null) {

              problems.refuse(
                  place,
                  "policy "
                      + Names.quote(name)
                      + " is repeated: it is also in "
                      + first.seenFrom(place));
            }
          }
        });
    if (suspects.size() > Problems.LISTED_PER_FILE) {
      problems.refuse(Place.of(file), "more policies are repeated than can be listed");
    }
  }

  private Set<Long> suspects(PolicySpool spool) {
    spool.forEachName(
        (place, bytes, offset, length) -> hashes[count++] = hash(bytes, offset, length));
    Arrays.sort(hashes);
    Set<Long> suspects = new HashSet<>();
    for (int i = 1; i < hashes.length && suspects.size() <= Problems.LISTED_PER_FILE; i++) {
      if (hashes[i] == hashes[i - 1]) {
        suspects.add(hashes[i]);
      }
    }
    return suspects;
  }

  /** FNV-1a. */
  private static long hash(byte[] bytes, int offset, int length) {
    long hash = FNV_OFFSET;
    for (int i = offset; i < offset + length; i++) {
      hash = (hash ^ (bytes[i] & 0xFF)) * FNV_PRIME;
    }
    return hash;
  }
}
