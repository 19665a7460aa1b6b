package org.riserva.close.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.riserva.evidence.Entries;
import org.riserva.evidence.Sha256;

/**
 * How the results in two folders differ. A file that was not recorded is not compared, and XBRL
 * instances are compared only on the engine that wrote them.
 *
 * @param largest those of each file, together and the largest first
 * @param count how many there are in all
 */
record Differences(Verdict verdict, List<Difference> largest, long count) {

  static Differences between(Path recorded, Path recomputed, Strictness strictness)
      throws IOException {
    boolean sameBytes = true;
    List<Difference> largest = new ArrayList<>();
    long count = 0;
    for (String name : List.of(Entries.RESULTS, Entries.POLICIES, Entries.CASH_FLOWS)) {
      if (!Files.exists(recorded.resolve(name))) {
        continue;
      }
      if (!Files.exists(recomputed.resolve(name))
          || Files.mismatch(recorded.resolve(name), recomputed.resolve(name)) >= 0) {
        sameBytes = false;
        Findings found = inFile(name, recorded.resolve(name), recomputed.resolve(name), strictness);
        largest.addAll(found.largest());
        count += found.count();
      }
    }
    for (String name : Entries.INSTANCES) {
      if (strictness == Strictness.SAME_ENGINE && Files.exists(recorded.resolve(name))) {
        Findings found = inFile(name, recorded.resolve(name), recomputed.resolve(name), strictness);
        sameBytes &= found.count() == 0;
        largest.addAll(found.largest());
        count += found.count();
      }
    }
    largest.sort(Comparator.comparingDouble(Difference::size).reversed());
    return new Differences(
        sameBytes ? Verdict.SAME_BYTES : verdict(count, strictness), largest, count);
  }

  private static Verdict verdict(long count, Strictness strictness) {
    if (strictness == Strictness.SAME_ENGINE) {
      return Verdict.DIFFERENT_UNDER_SAME_ENGINE;
    }
    return count == 0 ? Verdict.SAME_FIGURES : Verdict.DIFFERENT_UNDER_ANOTHER_ENGINE;
  }

  private static Findings inFile(String name, Path recorded, Path recomputed, Strictness strictness)
      throws IOException {
    if (!Files.exists(recomputed)) {
      Findings missing = new Findings();
      missing.add(new Difference(name, "", "the whole file", "a file", Difference.ABSENT, 0));
      return missing;
    }
    if (Entries.INSTANCES.contains(name)) {
      return InstanceDifferences.between(name, recorded, recomputed);
    }
    Findings found =
        switch (name) {
          case Entries.RESULTS -> ResultsDifferences.between(recorded, recomputed, strictness);
          case Entries.POLICIES -> CsvDifferences.ofPolicies(recorded, recomputed, strictness);
          default -> CsvDifferences.ofCashFlows(recorded, recomputed, strictness);
        };
    if (found.count() == 0 && strictness == Strictness.SAME_ENGINE) {
      found.add(
          new Difference(
              name, "", "layout alone (SHA-256)", Sha256.of(recorded), Sha256.of(recomputed), 0));
    }
    return found;
  }
}
