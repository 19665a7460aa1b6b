package org.riserva.bundle.solvency;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;

/**
 * Keeps one spelling of each issuer, so that a change of letter case does not split a name, and
 * warns of names that may be one: splitting a name lowers the concentration and default charges.
 */
final class Issuers {
  /** Letters that no decomposition strips, and what is written for them without accents. */
  private static final Map<String, String> PLAIN =
      Map.of("ø", "o", "ł", "l", "đ", "d", "æ", "ae", "œ", "oe");

  private static final Map<String, String> SPELT_OUT =
      Map.of("ä", "ae", "ö", "oe", "ü", "ue", "ø", "oe", "å", "aa");

  private final Codes<String> spellings = new Codes<>();
  private final Map<String, String> byLetters = new HashMap<>();

  /** The issuer that a filled cell names. */
  String spelling(Row row, Column<String> column) {
    String name = row.get(column);
    if (spellings.put(name, name)) {
      String bare = byLetters.putIfAbsent(letters(Names.key(name)), name);
      String speltOut = byLetters.putIfAbsent(letters(replace(Names.key(name), SPELT_OUT)), name);
      String other = bare != null ? bare : speltOut;
      if (other != null && !other.equals(name)) {
        row.warn(
            column,
            "differs from %s only in punctuation or accents, and counts as another name, which may lower the SCR; if they are one, spell them alike"
                .formatted(Names.quote(other)));
      }
    }
    return spellings.find(name).orElseThrow();
  }

  private static String letters(String key) {
    return Normalizer.normalize(replace(key, PLAIN), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  private static String replace(String text, Map<String, String> letters) {
    StringBuilder replaced = new StringBuilder();
    text.codePoints()
        .mapToObj(Character::toString)
        .forEach(c -> replaced.append(letters.getOrDefault(c, c)));
    return replaced.toString();
  }
}
