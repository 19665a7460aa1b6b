package org.riserva.bundle.solvency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.asset.Asset;

/** Reads a credit quality step, or the agencies' ratings that give it (Art. 4 to 6). */
final class Ratings {
  static final Column<Integer> CREDIT_STEP =
      Column.whole(
              "credit_step", "The credit quality step, 0 being the best. If empty, from rating.")
          .between(0, Asset.WORST_CREDIT_STEP);
  static final Column<String> RATING =
      Column.text(
          "rating",
          "Long-term ratings on the scale of S&P, Fitch or Moody's, such as AA-/Aa2. Of several, the second best counts. NR if there is none.");

  static final String UNSTATED =
      "neither credit_step nor rating is given, and a poor rating would be charged more than none; give one, or NR as the rating";

  private static final List<Pattern> STEPS =
      Stream.of(
              "AAA",
              "AA[-+123]?",
              "A[-+123]?",
              "BBB[-+]?|BAA[123]?",
              "BB[-+]?|BA[123]?",
              "B[-+123]?",
              "CCC[-+]?|CAA[123]?|CC|CA|C|[RS]?D")
          .map(Pattern::compile)
          .toList();
  private static final Set<String> NONE = Set.of("NR", "WR", "WD", "UNRATED");

  /** What parts two ratings, or marks that of a structured product. */
  private static final Pattern BETWEEN = Pattern.compile("[\\s/;,|]+|\\(?SF\\)?");

  private Ratings() {}

  /** Whether the row says anything of its rating, if only that there is none. */
  static boolean stated(Row row) {
    return row.has(CREDIT_STEP) || row.has(RATING);
  }

  /**
   * The step; null if unrated.
   *
   * @param least how many ratings it takes: two for a securitisation (Art. 6), or else one
   */
  static @Nullable Integer step(Row row, int least) {
    Integer given = row.find(CREDIT_STEP).orElse(null);
    if (!row.has(RATING)) {
      return given;
    }
    List<Integer> steps = new ArrayList<>();
    String cell = row.get(RATING).toUpperCase(Locale.ROOT).replace('−', '-').replace('–', '-');
    for (String rating : BETWEEN.split(cell, -1)) {
      OptionalInt step =
          IntStream.range(0, STEPS.size())
              .filter(i -> STEPS.get(i).matcher(rating).matches())
              .findFirst();
      step.ifPresent(steps::add);
      if (step.isEmpty() && !rating.isEmpty() && !NONE.contains(rating)) {
        String cause = "is not a long-term rating, such as AA- or Baa2, nor NR";
        if (given == null) {
          row.refuse(RATING, cause);
        } else {
          row.warn(RATING, cause + "; credit_step is used");
        }
        return given;
      }
    }
    Collections.sort(steps);
    Integer mapped = steps.size() < least ? null : steps.get(Math.min(1, steps.size() - 1));
    if (given != null && !given.equals(mapped)) {
      row.warn(
          RATING,
          (mapped == null ? "counts as unrated" : "means step " + mapped)
              + ", but "
              + row.quote(CREDIT_STEP)
              + " is used");
    } else if (mapped == null && !steps.isEmpty()) {
      row.warn(RATING, "is a single rating, so the securitisation counts as unrated (Art. 6)");
    }
    return given == null ? mapped : given;
  }
}
